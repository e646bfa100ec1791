package plankton.dsl.validate.studies;

import static plankton.dsl.validate.Reading.compare;
import static plankton.dsl.validate.Reading.deviation;

import java.util.Arrays;
import java.util.List;
import plankton.dsl.report.Plot;
import plankton.dsl.validate.Curve;
import plankton.dsl.validate.Plan;
import plankton.dsl.validate.Reading;
import plankton.dsl.validate.Reference;
import plankton.dsl.validate.Run;
import plankton.dsl.validate.Study;
import plankton.engine.model.NoSlip;
import plankton.engine.model.Scheme;

/** Creeping flow through a periodic array of cylinders, against finite elements. */
final class CylinderArray implements Study {
    static final String VELOCITY = "superficial velocity";

    private static final String FEM = "FEM";
    private static final String MODES = "Stokes modes";

    @Override
    public void describe(Plan plan) {
        Reference steady = plan.reference("array_steady.csv");
        Reference flow = steady.where("quantity", VELOCITY + " (Navier-Stokes)");
        Reference load = steady.where("quantity", "drag");
        double velocity = flow.number("value");
        Run array = plan.run("cylinder-array");
        Run uniform = array.with("refine", 1).with("spacing", "2.5mm");

        uniformOrder(plan, uniform, velocity);
        papersResolution(plan, "error", flow, load);
        papersResolution(plan, "distance", flow, load);
        startUp(plan, array, array.with("criterion", "distance").with("spacing", "2.5mm"), velocity);
        papersMethod(plan, uniform, velocity);
        plan.quick("array-error")
                .waive(
                        "the four other rows of array_steady.csv",
                        steady.where(
                                "quantity",
                                VELOCITY + " (Stokes)",
                                "mean velocity over the fluid (Navier-Stokes)",
                                "g*L^2/(nu*U) (Stokes)",
                                "Reynolds number U*2R/nu"),
                        "they restate the superficial velocity, in other units or without inertia, which changes it by 1e-5.");
    }

    private static void uniformOrder(Plan plan, Run coarse, double velocity) {
        Run fine = coarse.with("spacing", "1.25mm");
        plan.quick("array-uniform").check(VELOCITY + ", from 2.5 to 1.25 mm", List.of(coarse, fine), () -> {
            double coarseError = Math.abs(coarse.metric(VELOCITY) / velocity - 1);
            double fineError = Math.abs(fine.metric(VELOCITY) / velocity - 1);
            double order = Math.log(coarseError / fineError) / Math.log(2);
            return compare(fine.metric(VELOCITY), velocity, FEM)
                    .judged("order 1.75, or both 0.1%", order >= 1.75 || Math.max(coarseError, fineError) < 0.001)
                    .withOrder(order);
        });
    }

    private static void papersResolution(Plan plan, String criterion, Reference flow, Reference load) {
        double velocity = flow.number("value");
        double drag = load.number("value");
        Run run = plan.run("cylinder-array").with("criterion", criterion);
        Reference profiles = plan.reference("array_profiles.csv");
        Curve gap = profiles.curve("y [m]", "u at x=0.05 [m/s]");
        Curve edge = profiles.curve("y [m]", "u at x=0.1 [m/s]");
        double peak = Arrays.stream(gap.y()).max().orElseThrow();

        plan.quick("array-" + criterion)
                .against(flow)
                .check(VELOCITY, run, () -> compare(run.metric(VELOCITY), velocity, FEM)
                        .within(0.003))
                .against(load)
                .check("drag", run, () -> compare(run.metric("drag"), drag, FEM).within(0.01))
                .against(profiles)
                .check("profile in the gap, over the peak speed", run, () -> profile(run.profile("gap"), gap, peak))
                .check("profile at the edge, over the peak speed", run, () -> profile(run.profile("edge"), edge, peak))
                .check("finest tenth from the cylinder, in R", run, () -> new ArrayParticles(run.lastFrame())
                        .finestAtCylinder());
        plan.picture("array-spacing-" + criterion, run, "spacing");
        plan.plot("array-profiles-" + criterion, List.of(run), () -> new Plot(
                        "Cylinder array, refined by " + criterion + ": points, and FEM lines", "y (m)", "u (m/s)")
                .line("x = 0.05 m", gap.x(), gap.y())
                .points("x = 0.05 m", run.profile("gap").x(), run.profile("gap").y())
                .line("x = 0.1 m", edge.x(), edge.y())
                .points(
                        "x = 0.1 m",
                        run.profile("edge").x(),
                        run.profile("edge").y()));
    }

    private static Reading profile(Curve ours, Curve reference, double peak) {
        return deviation(reference.largestDifference(ours::at) / peak, FEM).within(0.01);
    }

    private static void startUp(Plan plan, Run shipped, Run coarse, double velocity) {
        Reference modes = plan.reference("array_transient.csv");
        Curve flow = modes.curve("t [s]", VELOCITY + " [m/s]");
        Curve drag = modes.curve("t [s]", "drag [N/m]");

        plan.quick("array-coarse")
                .check(VELOCITY + ", 2.5 mm by distance", coarse, () -> compare(coarse.metric(VELOCITY), velocity, FEM)
                        .within(0.003))
                .check("start-up, over the steady value", coarse, () -> deviation(
                                flow.largestDifference(coarse.history(VELOCITY)::at) / velocity, MODES)
                        .within(0.02));
        plan.quick("array-start-up")
                .against(modes)
                .check(VELOCITY + ", at the worst time", shipped, () -> atEachTime(flow, shipped.history(VELOCITY)))
                .check("drag, at the worst time", shipped, () -> atEachTime(drag, shipped.history("drag")));
    }

    private static Reading atEachTime(Curve reference, Curve ours) {
        return deviation(reference.largestRelativeDifference(ours::at), MODES).within(0.01);
    }

    private static void papersMethod(Plan plan, Run longStep, double velocity) {
        Run shortStep = longStep.withNumerics(
                "predictor-corrector", numerics -> numerics.withScheme(Scheme.PREDICTOR_CORRECTOR));
        Run ghosts = shortStep.withNumerics("ghosts", numerics -> numerics.withNoSlip(NoSlip.GHOSTS));

        plan.full("array-schemes")
                .check(VELOCITY + ", predictor-corrector", List.of(longStep, shortStep), () -> compare(
                                shortStep.metric(VELOCITY), longStep.metric(VELOCITY), "our default")
                        .within(0.003));
        plan.full("array-ghosts").check(VELOCITY + ", the method of Hu et al.", ghosts, () -> compare(
                        ghosts.metric(VELOCITY), velocity, FEM)
                .within(0.02));
    }
}
