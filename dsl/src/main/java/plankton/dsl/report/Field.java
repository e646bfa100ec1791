package plankton.dsl.report;

import java.util.Locale;
import java.util.PriorityQueue;
import plankton.engine.internal.results.Frame;

/** What particles can be coloured by. */
enum Field {
    SPEED("m/s", Colours.RISING),
    PRESSURE("Pa", Colours.SIGNED),
    VORTICITY("1/s", Colours.SIGNED),
    SPACING("m", Colours.RISING);

    /** The share of particles beyond each end of a signed scale. Corners are singular, and would take all of it. */
    private static final double OUTLIERS = 0.005;

    final String unit;
    final Colours colours;

    Field(String unit, Colours colours) {
        this.unit = unit;
        this.colours = colours;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    double[] values(Frame frame) {
        return switch (this) {
            case SPEED -> speeds(frame);
            case PRESSURE -> frame.pressure();
            case VORTICITY -> frame.vorticity();
            case SPACING -> frame.spacing();
        };
    }

    private static double[] speeds(Frame frame) {
        double[] u = frame.u();
        double[] v = frame.v();
        double[] speeds = new double[u.length];
        for (int i = 0; i < speeds.length; i++) {
            speeds[i] = Math.sqrt(u[i] * u[i] + v[i] * v[i]);
        }
        return speeds;
    }

    /** The range of the colour bar. */
    Axis scale(double[] values) {
        if (colours == Colours.RISING) {
            Axis extent = extent(values);
            return this == SPEED ? new Axis(0, extent.high(), false) : extent;
        }
        double limit = sizeBelowOutliers(values);
        return new Axis(-limit, limit, false);
    }

    /** Keeps the largest sizes in a heap, which few values enter. */
    private static double sizeBelowOutliers(double[] values) {
        int kept = 1 + (int) (OUTLIERS * values.length);
        PriorityQueue<Double> largest = new PriorityQueue<>();
        double least = 0;
        for (double value : values) {
            if (Double.isFinite(value) && Math.abs(value) > least) {
                largest.add(Math.abs(value));
                least = largest.size() == kept ? largest.remove() : least;
            }
        }
        return least;
    }

    /** From the least finite value to the greatest. A spread that is only rounding counts as none. */
    static Axis extent(double[] values) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (Double.isFinite(value)) {
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
        }
        return low > high
                ? new Axis(0, 0, false)
                : new Axis(high - low < 1e-6 * Math.abs(high) ? high : low, high, false);
    }
}
