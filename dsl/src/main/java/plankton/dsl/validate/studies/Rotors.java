package plankton.dsl.validate.studies;

import java.util.Arrays;
import java.util.List;
import plankton.dsl.report.Plot;
import plankton.dsl.validate.Curve;
import plankton.dsl.validate.Plan;
import plankton.dsl.validate.Reading;
import plankton.dsl.validate.Run;
import plankton.dsl.validate.Study;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.text.Words;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.RunView;

/** Whether 48 spinning disks form a crystal. A few of them also test that a periodic box keeps its momentum. */
final class Rotors implements Study {
    private static final String ORDER = "hexatic order";
    private static final String CHANGE = "its change from the quarter before";

    /** Fixed, since a test for settling would stop on a plateau of disorder. It is some 320 turns of a disk. */
    private static final double SLOW_END = 2e5;
    /** Longer than the slow disks take to order. The fast ones come close, which shortens the step tenfold. */
    private static final double FAST_END = 8e4;

    /** Our own line between a crystal, whose order is 1, and random points, whose order is under 0.4. */
    private static final double CRYSTAL = 0.8;

    private static final String DRIFT = "box speed";
    private static final double RIM_SPEED = 0.01 * 0.0125;

    @Override
    public void describe(Plan plan) {
        Run slow = run(plan, "5.94", SLOW_END);
        Run fast = run(plan, "15.625", FAST_END);
        String mean = ORDER + ", mean of the last quarter";
        plan.full("rotors-5.94")
                .check(mean, slow, () -> Reading.atLeast(quarter(slow, 4), CRYSTAL)
                        .beside("a crystal", "our bar"))
                .check(CHANGE, slow, () -> change(slow));
        plan.full("rotors-15.625")
                .check(mean, fast, () -> Reading.finding(
                                Words.number(quarter(fast, 4), 3),
                                "disorder is also what a poor solver gives, so a bar on it would prove nothing.")
                        .beside("disorder", "Hu et al."))
                .check(CHANGE, fast, () -> change(fast));
        plan.plot("rotors-order", List.of(slow, fast), () -> {
            Plot plot = new Plot("48 rotors", "t (s)", ORDER);
            draw(plot, "Re 5.94", slow);
            draw(plot, "Re 15.625", fast);
            return plot;
        });

        Run few = plan.run("rotors")
                .with("count", 7)
                .with("spacing", "6mm")
                .with("end", 2e4)
                .measuring(DRIFT, Rotors::boxSpeed);
        plan.full("momentum")
                .check("top mean velocity of a box of seven rotors, over the rim speed", few, () -> Reading.deviation(
                                few.history(DRIFT).largestDifference(time -> 0) / RIM_SPEED, "no outside force")
                        .within(0.01));
    }

    private static Run run(Plan plan, String reynolds, double end) {
        Run run = plan.run("rotors").with("reynolds", reynolds).with("end", end);
        plan.picture("rotors-" + reynolds, run, "speed");
        return run;
    }

    /** The momentum of fluid and disks over their mass. The box is 0.36 by 0.24 √3 m for 48, and grows with the count. */
    private static double boxSpeed(RunView now) {
        double box = 0.36 * 0.24 * Math.sqrt(3) * now.bodies().size() / 48;
        Vec mean = now.superficialVelocity();
        for (BodyView disk : now.bodies()) {
            mean = mean.plus(disk.velocity().multiply(disk.area() / box));
        }
        return mean.length();
    }

    private static Reading change(Run run) {
        return Reading.finding(
                Words.number(quarter(run, 4) - quarter(run, 3), 2),
                "the change of the order only shows whether it has settled, and has no reference.");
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
