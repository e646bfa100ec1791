package plankton.dsl.validate.studies;

import java.util.Arrays;
import java.util.List;
import plankton.dsl.report.Plot;
import plankton.dsl.validate.Curve;
import plankton.dsl.validate.Plan;
import plankton.dsl.validate.Reading;
import plankton.dsl.validate.Run;
import plankton.dsl.validate.Study;
import plankton.engine.internal.text.Words;

/** Whether 48 spinning disks form a crystal: a finding, with no bar. A few of them also test the mean density. */
final class Rotors implements Study {
    private static final String ORDER = "hexatic order";

    /** Fixed, since a test for settling would stop on a plateau of disorder. It is some 320 turns of a disk. */
    private static final double SLOW_END = 2e5;
    /** Longer than the slow disks take to order. The fast ones come close, which shortens the step tenfold. */
    private static final double FAST_END = 8e4;

    private static final int STEPS = 20_000;

    @Override
    public void describe(Plan plan) {
        Run slow = describe(plan, "5.94", SLOW_END, "crystal: above 0.8");
        Run fast = describe(plan, "15.625", FAST_END, "disorder: below 0.5");
        plan.plot("rotors-order", List.of(slow, fast), () -> {
            Plot plot = new Plot("48 rotors", "t (s)", ORDER);
            draw(plot, "Re 5.94", slow);
            draw(plot, "Re 15.625", fast);
            return plot;
        });

        Run few = plan.run("rotors")
                .with("count", 7)
                .with("spacing", "6mm")
                .with("end", 5 * STEPS)
                .withNumerics("step-5", numerics -> numerics.withStep(5));
        plan.full("density")
                .check(
                        "steps with seven rotors",
                        few,
                        () -> Reading.atLeast(few.summary().steps(), STEPS))
                .check("mean density after them", few, () -> Reading.compare(
                                few.summary().numerics().meanDensity(),
                                few.summary().fluid().density(),
                                "its start")
                        .within(0.001));
    }

    private static Run describe(Plan plan, String reynolds, double end, String claim) {
        Run run = plan.run("rotors").with("reynolds", reynolds).with("end", end);
        plan.full("rotors-" + reynolds)
                .check(ORDER + ", mean of the last quarter", run, () -> Reading.of(Words.number(quarter(run, 4), 3))
                        .beside(claim, "Hu et al."))
                .check(
                        "its change from the quarter before",
                        run,
                        () -> Reading.of(Words.number(quarter(run, 4) - quarter(run, 3), 2)));
        plan.picture("rotors-" + reynolds, run, "speed");
        return run;
    }

    private static double quarter(Run run, int number) {
        double end = run.summary().time();
        Curve order = run.history(ORDER).between((number - 1) * end / 4, number * end / 4);
        return Arrays.stream(order.y()).average().orElse(Double.NaN);
    }

    private static void draw(Plot plot, String name, Run run) {
        if (run.isComplete()) {
            plot.line(name, run.history(ORDER).x(), run.history(ORDER).y());
        }
    }
}
