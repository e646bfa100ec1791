package plankton.dsl.validate.studies;

import static plankton.dsl.validate.Reading.deviation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import plankton.dsl.report.Plot;
import plankton.dsl.validate.Plan;
import plankton.dsl.validate.Reading;
import plankton.dsl.validate.Run;
import plankton.dsl.validate.Study;
import plankton.engine.internal.results.Frame;

/** Channel flow from rest, against its exact series, with the coarsest particles 1, 2 and 4 times the finest. */
final class Poiseuille implements Study {
    private static final double WIDTH = 0.1454;
    private static final double G = 2e-4;
    private static final double NU = 1e-4;
    /** With fewer than 40 across, the grading has no room to reach a size ratio of 4. */
    private static final List<Integer> ACROSS = List.of(40, 56, 80);

    private static final List<Integer> SIZE_RATIOS = List.of(1, 2, 4);

    /** The operators are exact for a parabola, but for weights stored as floats. Errors below this have no order. */
    private static final double ROUNDING = 1e-5;

    /**
     * The step is stated, and shrinks with the spacing. The error of an automatic one is as large as that of the particles
     * and of the other sign, and what is left of the two has no order.
     */
    private static final int STEPS_PER_PARTICLE_ACROSS = 10;

    @Override
    public void describe(Plan plan) {
        describe(plan, "start-up", 20);
        describe(plan, "steady", 300);
    }

    private static void describe(Plan plan, String phase, double end) {
        List<List<Run>> ladders = new ArrayList<>();
        for (int ratio : SIZE_RATIOS) {
            List<Run> runs =
                    ACROSS.stream().map(across -> run(plan, ratio, across, end)).toList();
            ladders.add(runs);
            String quantity = phase + ", size ratio " + ratio + ": L2 error at ";
            plan.quick("poiseuille-coarse")
                    .check(quantity + ACROSS.get(1) + " across", runs.subList(0, 2), () -> order(runs, 1));
            plan.full("poiseuille-fine")
                    .check(quantity + ACROSS.get(2) + " across", runs.subList(1, 3), () -> order(runs, 2));
        }
        plan.plot("poiseuille-" + phase, ladders.stream().flatMap(List::stream).toList(), () -> plot(phase, ladders));
    }

    /** The size ratio of {@code refine n} is sqrt(2 n² - 1). */
    private static Run run(Plan plan, int ratio, int across, double end) {
        return plan.run("poiseuille")
                .with("across", across)
                .with("refine", Math.round(100 * Math.sqrt((ratio * ratio + 1) / 2.0)) / 100.0)
                .with("end", end)
                .withNumerics("stepped", numerics -> numerics.withStep(end / (STEPS_PER_PARTICLE_ACROSS * across)));
    }

    private static Reading order(List<Run> runs, int finer) {
        double coarse = error(runs.get(finer - 1));
        double fine = error(runs.get(finer));
        Reading.Difference reading = deviation(fine, "exact series");
        if (Math.max(coarse, fine) < ROUNDING) {
            return reading.judged("exact to rounding", true);
        }
        double order = Math.log(coarse / fine) / Math.log((double) ACROSS.get(finer) / ACROSS.get(finer - 1));
        return reading.judged("order 1.8", order >= 1.8).withOrder(order);
    }

    /** Relative, over all particles, each weighted by its area. */
    private static double error(Run run) {
        Frame last = run.lastFrame();
        double difference = 0;
        double size = 0;
        for (int i = 0; i < last.x().length; i++) {
            double area = last.spacing()[i] * last.spacing()[i];
            double exact = exact(last.y()[i], last.time());
            difference += area * (Math.pow(last.u()[i] - exact, 2) + Math.pow(last.v()[i], 2));
            size += area * exact * exact;
        }
        return Math.sqrt(difference / size);
    }

    /** u = g y (W - y) / 2 nu - the sum over odd n of 4 g / (nu W k³) sin(k y) exp(-nu k² t), with k = n pi / W. */
    private static double exact(double y, double time) {
        double u = G * y * (WIDTH - y) / (2 * NU);
        for (int n = 1; n < 100; n += 2) {
            double k = n * Math.PI / WIDTH;
            u -= 4 * G / (NU * WIDTH * k * k * k) * Math.sin(k * y) * Math.exp(-NU * k * k * time);
        }
        return u;
    }

    private static Plot plot(String phase, List<List<Run>> ladders) {
        Plot plot = new Plot("Poiseuille flow, " + phase, "particles across", "relative L2 error")
                .logX()
                .logY();
        double[] across = ACROSS.stream().mapToDouble(count -> count).toArray();
        IntStream.range(0, ladders.size())
                .forEach(i -> plot.linePoints(
                        "size ratio " + SIZE_RATIOS.get(i),
                        across,
                        ladders.get(i).stream()
                                .mapToDouble(run -> run.isComplete() ? error(run) : Double.NaN)
                                .toArray()));
        return plot;
    }
}
