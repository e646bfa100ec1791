package plankton.dsl.validate.studies;

import static plankton.dsl.validate.Reading.compare;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import plankton.dsl.report.Plot;
import plankton.dsl.validate.Curve;
import plankton.dsl.validate.Plan;
import plankton.dsl.validate.Reference;
import plankton.dsl.validate.Run;
import plankton.dsl.validate.Study;
import plankton.engine.plugin.RunView;

/** A cylinder in a channel with a free outflow: steady at Re 20 (2D-1), and shedding vortices at Re 100 (2D-2). */
final class SchaeferTurek implements Study {
    private static final String SOURCE = "FeatFlow";
    private static final double DIAMETER_OVER_SPEED = 0.1;
    private static final double LENGTH = 2.2;
    private static final double HEIGHT = 0.41;
    private static final double STEADY_INFLOW = 0.2;
    private static final String QUANTITY = "quantity [unit]";
    private static final String OUTFLOW = "outflow";

    /** The last seconds of the run, which hold six periods. */
    private static final double WINDOW = 2;

    @Override
    public void describe(Plan plan) {
        Reference published = plan.reference("published_benchmarks.csv");
        Run steady = plan.run("schaefer-turek").measuring(OUTFLOW, SchaeferTurek::meanOutflow);
        Run shedding = plan.run("schaefer-turek").with("shedding", "true");

        Plan.Part first = plan.full("turek-steady");
        check(first, "drag", published.where(QUANTITY, "cD [1]"), 0.003, steady, run -> run.metric("drag"));
        check(first, "lift", published.where(QUANTITY, "cL [1]"), 0.05, steady, run -> run.metric("lift"));
        check(
                first,
                "pressure difference",
                published.where(QUANTITY, "dP [Pa]"),
                0.01,
                steady,
                run -> run.metric("pressure difference"));
        Plan.Part second = plan.full("turek-shedding");
        check(
                second,
                "Strouhal number",
                published.where(QUANTITY, "Strouhal [1]"),
                0.03,
                shedding,
                SchaeferTurek::strouhal);
        check(second, "peak drag", published.where(QUANTITY, "max cD [1]"), 0.01, shedding, run -> peak(run, "drag"));
        check(second, "peak lift", published.where(QUANTITY, "max cL [1]"), 0.02, shedding, run -> peak(run, "lift"));
        plan.full("density").check("mean speed through the free outflow of 2D-1", steady, () -> compare(
                        steady.metric(OUTFLOW), STEADY_INFLOW, "the inflow")
                .within(0.001));
        plan.picture("turek-shedding", shedding, "vorticity");
        plan.plot("turek-lift", List.of(shedding), () -> new Plot("Schäfer-Turek 2D-2", "t (s)", "lift")
                .line(
                        "lift",
                        shedding.history("lift").x(),
                        shedding.history("lift").y()));
    }

    private static void check(
            Plan.Part part, String quantity, Reference row, double share, Run run, ToDoubleFunction<Run> measure) {
        part.against(row)
                .check(quantity, run, () -> compare(measure.applyAsDouble(run), row.number("published"), SOURCE)
                        .within(share));
    }

    /** In the last second, which holds three periods. */
    private static double peak(Run run, String metric) {
        double end = run.summary().time();
        return run.history(metric).between(end - 1, end).peak();
    }

    /** By the midpoint rule, whose error for a parabola is 1 / (2 n²) with n points. */
    private static double meanOutflow(RunView now) {
        int points = 200;
        return IntStream.range(0, points)
                .mapToDouble(
                        i -> now.velocityAt(LENGTH, (i + 0.5) * HEIGHT / points).x())
                .average()
                .orElseThrow();
    }

    /** From the times at which the lift rises through zero; NaN if it does not oscillate. */
    private static double strouhal(Run run) {
        double end = run.summary().time();
        Curve lift = run.history("lift").between(end - WINDOW, end);
        double[] rises = lift.risesThrough(0);
        int periods = rises.length - 1;
        return periods < 1 ? Double.NaN : DIAMETER_OVER_SPEED * periods / (rises[periods] - rises[0]);
    }
}
