package plankton.dsl.validate.studies;

import static plankton.dsl.validate.Reading.compare;

import java.util.List;
import plankton.dsl.report.Plot;
import plankton.dsl.validate.Curve;
import plankton.dsl.validate.Plan;
import plankton.dsl.validate.Reference;
import plankton.dsl.validate.Run;
import plankton.dsl.validate.Study;

/** A cylinder in a channel with a free outflow: steady at Re 20 (2D-1), and shedding vortices at Re 100 (2D-2). */
final class SchaeferTurek implements Study {
    private static final String SOURCE = "FeatFlow";
    private static final double DIAMETER_OVER_SPEED = 0.1;

    /** The last seconds of the run, which hold six periods. */
    private static final double WINDOW = 2;

    @Override
    public void describe(Plan plan) {
        Reference published = plan.reference("published_benchmarks.csv");
        double drag = value(published, "cD [1]");
        double difference = value(published, "dP [Pa]");
        double peakDrag = value(published, "max cD [1]");
        double strouhal = value(published, "Strouhal [1]");
        Run steady = plan.run("schaefer-turek").with("end", 10);
        Run shedding = plan.run("schaefer-turek").with("shedding", "true");

        plan.full("turek-steady")
                .check("drag", steady, () -> compare(steady.metric("drag"), drag, SOURCE)
                        .within(0.01))
                .check("pressure difference", steady, () -> compare(
                                steady.metric("pressure difference"), difference, SOURCE)
                        .within(0.01));
        plan.full("turek-shedding")
                .check("Strouhal number", shedding, () -> compare(strouhal(shedding), strouhal, SOURCE)
                        .within(0.03))
                .check("peak drag", shedding, () -> compare(shedding.metric("peak drag"), peakDrag, SOURCE)
                        .within(0.03));
        plan.picture("turek-shedding", shedding, "vorticity");
        plan.plot("turek-lift", List.of(shedding), () -> new Plot("Schäfer-Turek 2D-2", "t (s)", "lift")
                .line(
                        "lift",
                        shedding.history("lift").x(),
                        shedding.history("lift").y()));
    }

    private static double value(Reference published, String quantity) {
        return published.where("quantity [unit]", quantity).number("published");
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
