package plankton.dsl.validate.studies;

import static plankton.dsl.validate.Reading.atLeast;
import static plankton.dsl.validate.Reading.atMost;
import static plankton.dsl.validate.Reading.compare;
import static plankton.dsl.validate.studies.ArrayParticles.RADIUS;
import static plankton.dsl.validate.studies.ArrayParticles.SIDE;
import static plankton.dsl.validate.studies.CylinderArray.VELOCITY;

import java.util.List;
import plankton.dsl.validate.Curve;
import plankton.dsl.validate.Plan;
import plankton.dsl.validate.Run;
import plankton.dsl.validate.Study;

/** The cylinder array at Re 10, where the fluid streams through the refined zone and must not carry it off. */
final class DrivenArray implements Study {
    @Override
    public void describe(Plan plan) {
        Run driven = plan.run("cylinder-array").with("acceleration", 8.5e-3).with("end", 30);
        Run run = driven.with("spacing", "2.5mm");
        Run finer = driven.with("spacing", "1.75mm");

        plan.full("array-driven")
                .check("Reynolds number", run, () -> atLeast(reynolds(run), 10))
                .check("crossings of the box", run, () -> atLeast(crossings(run.history(VELOCITY)), 5))
                .check("finest tenth from the cylinder, in R", run, () -> particles(run)
                        .finestAtCylinder())
                .check(
                        "largest void, in spacings",
                        run,
                        () -> atMost(particles(run).largestVoid(), 1.5))
                .check(
                        "particles in the cylinder",
                        run,
                        () -> atMost((double) particles(run).insideCylinder(), 0))
                .check(VELOCITY, List.of(run, finer), () -> compare(
                                run.metric(VELOCITY), finer.metric(VELOCITY), "ours at 1.75 mm")
                        .within(0.01));
        plan.picture("array-driven", run, "spacing");
    }

    private static ArrayParticles particles(Run run) {
        return new ArrayParticles(run.lastFrame());
    }

    private static double reynolds(Run run) {
        return run.metric(VELOCITY) * 2 * RADIUS / run.summary().fluid().kinematicViscosity();
    }

    private static double crossings(Curve velocity) {
        double distance = 0;
        for (int i = 1; i < velocity.size(); i++) {
            double interval = velocity.point(i).x() - velocity.point(i - 1).x();
            distance +=
                    interval * (velocity.point(i).y() + velocity.point(i - 1).y()) / 2;
        }
        return distance / SIDE;
    }
}
