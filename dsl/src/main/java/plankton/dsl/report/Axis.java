package plankton.dsl.report;

import java.util.ArrayList;
import java.util.List;
import plankton.engine.internal.text.Words;

/** A range of values, linear or logarithmic, with ticks at round numbers. */
public record Axis(double low, double high, boolean log) {
    private static final double MARGIN = 0.05;

    /** The range of the values that such an axis can show, with a margin. */
    static Axis around(List<double[]> columns, boolean log) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double[] column : columns) {
            for (double value : column) {
                double place = log ? Math.log10(value) : value;
                if (Double.isFinite(place)) {
                    low = Math.min(low, place);
                    high = Math.max(high, place);
                }
            }
        }
        if (low > high) {
            return new Axis(log ? 1 : 0, log ? 10 : 1, log);
        }
        double margin = MARGIN * (high - low);
        if (margin <= 1e-10 * Math.abs(high)) {
            margin = log || high == 0 ? 0.5 : MARGIN * Math.abs(high);
        }
        return log
                ? new Axis(Math.pow(10, low - margin), Math.pow(10, high + margin), true)
                : new Axis(low - margin, high + margin, false);
    }

    public double span() {
        return high - low;
    }

    Axis widenedTo(double span) {
        return new Axis((low + high - span) / 2, (low + high + span) / 2, log);
    }

    /** 0 at the low end and 1 at the high end; not finite for a value that the axis cannot show. */
    public double fraction(double value) {
        if (high == low) {
            return Double.isFinite(value) ? 0.5 : Double.NaN;
        }
        return log ? Math.log(value / low) / Math.log(high / low) : (value - low) / span();
    }

    /** At most about {@code most} round values within the range. */
    public List<Double> ticks(int most) {
        if (log && high > 5 * low) {
            return decadeTicks(most);
        }
        if (!(span() > 1e-12 * Math.abs(high))) {
            return List.of(low);
        }
        double power = Math.pow(10, Math.floor(Math.log10(span() / most)));
        double ratio = span() / most / power;
        double step = power * (ratio <= 1.001 ? 1 : ratio <= 2.001 ? 2 : ratio <= 5.001 ? 5 : 10);
        List<Double> ticks = new ArrayList<>();
        for (long k = (long) Math.ceil(low / step - 1e-9); k <= high / step + 1e-9; k++) {
            ticks.add(k * step);
        }
        return ticks;
    }

    private List<Double> decadeTicks(int most) {
        double decades = Math.log10(high / low);
        int stride = (int) Math.ceil(decades / most);
        int[] leads =
                3 * decades <= most + 1 ? new int[] {1, 2, 5} : 2 * decades <= most ? new int[] {1, 3} : new int[] {1};
        List<Double> ticks = new ArrayList<>();
        for (int exponent = (int) Math.floor(Math.log10(low)); exponent <= Math.log10(high); exponent++) {
            for (int lead : leads) {
                double tick = lead * Math.pow(10, exponent);
                if (exponent % stride == 0 && tick >= low && tick <= high) {
                    ticks.add(tick);
                }
            }
        }
        return ticks;
    }

    static String label(double tick) {
        return Words.number(tick, 12);
    }
}
