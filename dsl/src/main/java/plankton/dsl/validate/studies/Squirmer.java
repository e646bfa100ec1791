package plankton.dsl.validate.studies;

import static plankton.dsl.validate.Reading.compare;

import plankton.dsl.validate.Plan;
import plankton.dsl.validate.Run;
import plankton.dsl.validate.Study;

/** A squirming disk makes B1 / 2 alone, and B1 / 2 (1 - phi) among periodic images of area fraction phi. */
final class Squirmer implements Study {
    private static final double B1 = 1e-4;
    private static final double AREA_FRACTION = Math.PI * Math.pow(0.01 / 0.2, 2);

    @Override
    public void describe(Plan plan) {
        Run run = plan.run("squirmer");
        plan.quick("squirmer")
                .check("speed", run, () -> compare(run.metric("speed"), B1 / 2 * (1 - AREA_FRACTION), "B1/2 (1 - phi)")
                        .within(0.02));
    }
}
