package plankton.dsl.report;

import java.util.Locale;
import java.util.PriorityQueue;
import plankton.engine.internal.results.Frame;

/** What particles can be coloured by. */
public enum Field {
    SPEED("m/s", Colours.RISING),
    PRESSURE("Pa", Colours.SIGNED),
    VORTICITY("1/s", Colours.SIGNED),
    SPACING("m", Colours.RISING);

    /** The share of the fluid that lies beyond a signed scale. Corners are singular, and would take all of it. */
    private static final double OUTLIERS = 0.005;

    /** The top speed is left beyond the scale if it is this many times that of all but the outliers, as in a narrow gap. */
    private static final double JET = 3;

    /** Spacings that differ by more than this get a logarithmic scale. */
    private static final double LOG_RATIO = 20;

    public final String unit;
    public final Colours colours;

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

    /** The range of the colour bar, for values of particles with these spacings, or with null of equal areas. */
    public Axis scale(double[] values, double[] spacings) {
        if (colours == Colours.SIGNED) {
            double limit = sizeBelowOutliers(values, spacings);
            return new Axis(-limit, limit, false);
        }
        Axis extent = extent(values);
        if (this == SPEED) {
            double most = sizeBelowOutliers(values, spacings);
            return new Axis(0, most > 0 && extent.high() > JET * most ? most : extent.high(), false);
        }
        return new Axis(extent.low(), extent.high(), extent.low() > 0 && extent.high() > LOG_RATIO * extent.low());
    }

    /**
     * Outliers count by their area, or the crowd of small particles in a gap would leave all else white. The heap holds
     * the largest sizes so far, and few values enter it.
     */
    private static double sizeBelowOutliers(double[] values, double[] spacings) {
        double room = 0;
        for (int i = 0; i < values.length; i++) {
            room += Double.isFinite(values[i]) ? OUTLIERS * area(spacings, i) : 0;
        }
        PriorityQueue<Outlier> largest = new PriorityQueue<>();
        double limit = 0;
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i]) && Math.abs(values[i]) > limit) {
                largest.add(new Outlier(Math.abs(values[i]), area(spacings, i)));
                room -= area(spacings, i);
                while (room < 0 && !largest.isEmpty()) {
                    Outlier least = largest.remove();
                    room += least.area;
                    limit = least.size;
                }
            }
        }
        return limit;
    }

    private static double area(double[] spacings, int i) {
        return spacings == null ? 1 : spacings[i] * spacings[i];
    }

    private record Outlier(double size, double area) implements Comparable<Outlier> {
        @Override
        public int compareTo(Outlier other) {
            return Double.compare(size, other.size);
        }
    }

    /** From the least finite value to the greatest. A spread that is only rounding counts as none. */
    public static Axis extent(double[] values) {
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
