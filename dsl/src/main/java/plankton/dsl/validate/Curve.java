package plankton.dsl.validate;

import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import plankton.engine.geometry.Vec;

/** Points joined by straight lines: a path or, where x rises, a function of x. */
public final class Curve {
    private final double[] x;
    private final double[] y;

    public Curve(double[] x, double[] y) {
        this.x = x.clone();
        this.y = y.clone();
    }

    public double[] x() {
        return x.clone();
    }

    public double[] y() {
        return y.clone();
    }

    public int size() {
        return x.length;
    }

    public Vec point(int index) {
        return Vec.of(x[index], y[index]);
    }

    public Vec last() {
        return point(size() - 1);
    }

    /** The points from one index up to, and not including, another. */
    public Curve slice(int from, int to) {
        return new Curve(Arrays.copyOfRange(x, from, to), Arrays.copyOfRange(y, from, to));
    }

    /** The points whose x is in a range, ends included. */
    public Curve between(double low, double high) {
        int[] kept = indices().filter(i -> x[i] >= low && x[i] <= high).toArray();
        return new Curve(
                Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> y[i]).toArray());
    }

    public Curve scaled(double factor) {
        return new Curve(
                Arrays.stream(x).map(value -> factor * value).toArray(),
                Arrays.stream(y).map(value -> factor * value).toArray());
    }

    /** The y at an x, by linear interpolation. Beyond either end it keeps the value there. */
    public double at(double place) {
        int found = Arrays.binarySearch(x, place);
        int above = found >= 0 ? found : -found - 1;
        if (above == 0 || above == size()) {
            return y[Math.min(above, size() - 1)];
        }
        return y[above - 1] + (y[above] - y[above - 1]) * (place - x[above - 1]) / (x[above] - x[above - 1]);
    }

    /** Each x at which y rises through a level. */
    public double[] risesThrough(double level) {
        return IntStream.range(1, size())
                .filter(i -> y[i - 1] < level && y[i] >= level)
                .mapToDouble(i -> x[i - 1] + (x[i] - x[i - 1]) * (level - y[i - 1]) / (y[i] - y[i - 1]))
                .toArray();
    }

    /** The largest difference in y from a function, at the points of this curve. */
    public double largestDifference(DoubleUnaryOperator function) {
        return indices()
                .mapToDouble(i -> Math.abs(function.applyAsDouble(x[i]) - y[i]))
                .max()
                .orElse(Double.NaN);
    }

    /** The same, with each difference as a share of the y of this curve. */
    public double largestRelativeDifference(DoubleUnaryOperator function) {
        return indices()
                .mapToDouble(i -> Math.abs(function.applyAsDouble(x[i]) / y[i] - 1))
                .max()
                .orElse(Double.NaN);
    }

    /** The top of the parabola through the highest point and its neighbours, as samples straddle a smooth peak. */
    public double peak() {
        int top = indices().reduce((best, i) -> y[i] > y[best] ? i : best).orElse(-1);
        if (top <= 0 || top == size() - 1) {
            return top < 0 ? Double.NaN : y[top];
        }
        double rise = (y[top] - y[top - 1]) / (x[top] - x[top - 1]);
        double fall = (y[top + 1] - y[top]) / (x[top + 1] - x[top]);
        double bend = (fall - rise) / (x[top + 1] - x[top - 1]);
        double slope = rise + bend * (x[top] - x[top - 1]);
        return y[top] - slope * slope / (4 * bend);
    }

    /** How far the point of this path that strays most lies from another path. */
    public double largestDistanceTo(Curve other) {
        return indices().mapToDouble(i -> other.distanceTo(x[i], y[i])).max().orElse(Double.NaN);
    }

    private double distanceTo(double px, double py) {
        return IntStream.range(1, size())
                .mapToDouble(i -> Line2D.ptSegDist(x[i - 1], y[i - 1], x[i], y[i], px, py))
                .min()
                .orElse(Double.NaN);
    }

    public double length() {
        return IntStream.range(1, size())
                .mapToDouble(i -> point(i).minus(point(i - 1)).length())
                .sum();
    }

    /** The path with each segment in so many pieces, on cubics through four points. They must be even in time. */
    public Curve subdivided(int pieces) {
        return new Curve(subdivide(x, pieces), subdivide(y, pieces));
    }

    private static double[] subdivide(double[] values, int pieces) {
        double[] fine = new double[(values.length - 1) * pieces + 1];
        for (int i = 0; i < fine.length; i++) {
            int first = Math.max(0, Math.min(i / pieces - 1, values.length - 4));
            double s = (double) i / pieces - first;
            fine[i] = -values[first] * (s - 1) * (s - 2) * (s - 3) / 6
                    + values[first + 1] * s * (s - 2) * (s - 3) / 2
                    - values[first + 2] * s * (s - 1) * (s - 3) / 2
                    + values[first + 3] * s * (s - 1) * (s - 2) / 6;
        }
        return fine;
    }

    private IntStream indices() {
        return IntStream.range(0, size());
    }
}
