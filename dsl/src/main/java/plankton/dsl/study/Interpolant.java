package plankton.dsl.study;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import plankton.dsl.study.Search.Probe;

/**
 * The polynomial through some probes, on axes that may each be linear, logarithmic or reciprocal. Metrics often follow
 * powers and exponentials, which the right axes make straight.
 */
record Interpolant(List<Probe> probes, Scale across, Scale up) {
    private static final int MOST_PROBES = 5;

    enum Scale {
        LINEAR,
        LOGARITHMIC,
        RECIPROCAL;

        /** It rises with the value, as long as that keeps its sign. */
        double of(double value) {
            return switch (this) {
                case LINEAR -> value;
                case LOGARITHMIC -> Math.signum(value) * StrictMath.log(Math.abs(value));
                case RECIPROCAL -> -1 / value;
            };
        }

        boolean suits(DoubleStream values) {
            DoubleSummaryStatistics all = values.summaryStatistics();
            return this == LINEAR || all.getMin() > 0 || all.getMax() < 0;
        }
    }

    /** @param doubt how far the place moves if the last probe is left out */
    record Guess(double x, double doubt) {}

    /**
     * Where a feature lies, on the axes for which one probe more or less matters least.
     *
     * @param probes the most telling first
     * @param fewest how many of them it takes to place the feature
     */
    static Guess guess(List<Probe> probes, int fewest, ToDoubleFunction<Interpolant> feature) {
        List<Probe> used = probes.subList(0, Math.min(MOST_PROBES, probes.size()));
        Guess best = new Guess(
                feature.applyAsDouble(new Interpolant(used, Scale.LINEAR, Scale.LINEAR)), Double.POSITIVE_INFINITY);
        for (Scale across : Scale.values()) {
            for (Scale up : Scale.values()) {
                if (used.size() > fewest
                        && across.suits(used.stream().mapToDouble(Probe::x))
                        && up.suits(used.stream().mapToDouble(Probe::value))) {
                    double x = feature.applyAsDouble(new Interpolant(used, across, up));
                    double without =
                            feature.applyAsDouble(new Interpolant(used.subList(0, used.size() - 1), across, up));
                    best = Math.abs(x - without) < best.doubt ? new Guess(x, Math.abs(x - without)) : best;
                }
            }
        }
        return best;
    }

    /** Lagrange's formula. The result is on the scale {@link #up}. */
    double at(double x) {
        double sum = 0;
        for (Probe probe : probes) {
            double term = up.of(probe.value());
            for (Probe other : probes) {
                if (other.x() != probe.x()) {
                    term *= (across.of(x) - across.of(other.x())) / (across.of(probe.x()) - across.of(other.x()));
                }
            }
            sum += term;
        }
        return sum;
    }

    /** Where it passes a level, between two places that lie on either side of that. */
    double crossing(double level, double from, double to) {
        double sign = Math.signum(at(to) - at(from));
        return turningPoint(from, to, x -> sign * (at(x) - up.of(level)) < 0);
    }

    /** Where it stops rising, between two places. */
    double peak(double from, double to) {
        double step = 1e-6 * (to - from);
        return turningPoint(from, to, x -> at(x + step) > at(x - step));
    }

    private static double turningPoint(double from, double to, DoublePredicate isBefore) {
        double before = from;
        double after = to;
        for (int i = 0; i < 40; i++) {
            double middle = (before + after) / 2;
            if (isBefore.test(middle)) {
                before = middle;
            } else {
                after = middle;
            }
        }
        return (before + after) / 2;
    }
}
