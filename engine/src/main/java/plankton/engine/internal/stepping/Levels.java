package plankton.engine.internal.stepping;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import plankton.engine.internal.flow.Flow;

/**
 * The last few levels, newest first, and the polynomials in time through them.
 *
 * @param smooth how many of them lie after the last start or jump. Across one, a polynomial means nothing.
 */
public record Levels(List<Level> levels, int smooth) {
    static final int DEPTH = 3;

    /** A linear combination of the newest levels. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Blend(List<Level> levels, double[] weights) {
        public double[] of(Function<Level, double[]> part) {
            double[] sum = new double[part.apply(levels.get(0)).length];
            for (int j = 0; j < weights.length; j++) {
                double weight = weights[j];
                double[] values = part.apply(levels.get(j));
                for (int k = 0; k < sum.length; k++) {
                    sum[k] += weight * values[k];
                }
            }
            return sum;
        }

        public Flow flow() {
            return new Flow(of(Level::fields), of(Level::velocities), of(level -> level.flow()
                    .push()));
        }
    }

    /** A backward difference: the derivative of x at a later time is rate · x - past. */
    record Difference(double rate, Blend past) {}

    /** An integral over a step is gain · x + past, with x at its end. */
    @SuppressWarnings("ArrayRecordComponent")
    record Integral(double gain, double[] past) {}

    public static Levels startingAt(Level level, boolean isSmooth) {
        return new Levels(List.of(level), isSmooth ? 1 : 0);
    }

    public Level last() {
        return levels.get(0);
    }

    public Levels then(Level level) {
        return new Levels(
                Stream.concat(Stream.of(level), levels.stream()).limit(DEPTH).toList(), Math.min(DEPTH, smooth + 1));
    }

    public Levels afterJump() {
        return new Levels(levels, 0);
    }

    Levels beforeLast() {
        return new Levels(levels.subList(1, levels.size()), Math.max(0, smooth - 1));
    }

    /** The length of the last step; infinite before the first. */
    double lastStep() {
        return levels.size() < 2
                ? Double.POSITIVE_INFINITY
                : last().time() - levels.get(1).time();
    }

    /** The polynomial through the smooth levels, at a time ahead of them. */
    Blend extrapolated(double time) {
        return lagrange(time, Math.max(1, smooth));
    }

    /** The same within the last step. */
    public Blend interpolated(double time) {
        return lagrange(time, Math.min(levels.size(), Math.max(2, smooth)));
    }

    /** The formula of Curtiss and Hirschfelder for any steps, of this order if the smooth levels allow it. */
    Difference backward(double time, int order) {
        Blend through = lagrange(time, Math.max(1, Math.min(order, smooth)));
        double rate = 0;
        for (int j = 0; j < through.weights().length; j++) {
            double distance = time - levels.get(j).time();
            rate += 1 / distance;
            through.weights()[j] /= distance;
        }
        return new Difference(rate, through);
    }

    /**
     * The formula of Adams and Moulton for any steps: the integral of the polynomial through the smooth levels and a new
     * one. Two points of Gauss are exact for it.
     */
    Integral integral(double time, Function<Level, double[]> part) {
        double step = time - last().time();
        double[] weights = new double[smooth];
        double gain = 0;
        for (double side : new double[] {-1, 1}) {
            double node = last().time() + step * (1 + side / Math.sqrt(3)) / 2;
            double[] through = lagrange(node, smooth).weights();
            double ofNew = 1;
            for (int j = 0; j < smooth; j++) {
                double earlier = levels.get(j).time();
                weights[j] += step / 2 * through[j] * (node - time) / (earlier - time);
                ofNew *= (node - earlier) / (time - earlier);
            }
            gain += step / 2 * ofNew;
        }
        return new Integral(gain, new Blend(levels, weights).of(part));
    }

    private Blend lagrange(double time, int count) {
        double[] weights = new double[count];
        for (int j = 0; j < count; j++) {
            weights[j] = 1;
            for (int other = 0; other < count; other++) {
                double node = levels.get(other).time();
                weights[j] *= other == j ? 1 : (time - node) / (levels.get(j).time() - node);
            }
        }
        return new Blend(levels, weights);
    }
}
