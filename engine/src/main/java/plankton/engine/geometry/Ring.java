package plankton.engine.geometry;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A closed chain of sides, with the solid on its left. Side i runs from vertex i to the next, straight or along an arc.
 * A run of slight turns between straight sides stands for a curve, whose curvature is the turn per length.
 */
final class Ring implements Contour {
    private static final double CORNER = Math.toRadians(20.01);

    /** A side this many times longer than its neighbour is a flat that meets a curve. */
    private static final double FLAT_RATIO = 8;

    /** A straight side that is a smaller share of the ring is no face to rest on. */
    private static final double SHORTEST_FACE = 0.01;

    final double[] x;
    final double[] y;
    /** For each side its arc, or null if it is straight. */
    final Arc[] bends;

    final Bounds bounds;

    private final double[] arc;
    private final double[] sideLength;
    private final double[] turn;

    /** At each vertex; NaN where the two sides do not belong to one curve. */
    private final double[] curvature;

    Ring(double[] x, double[] y) {
        this(x, y, new Arc[x.length]);
    }

    Ring(double[] x, double[] y, Arc[] bends) {
        this.x = x;
        this.y = y;
        this.bends = bends;
        bounds = new Bounds(least(x), least(y), greatest(x), greatest(y));
        arc = new double[size() + 1];
        sideLength = new double[size()];
        turn = new double[size()];
        curvature = new double[size()];
        for (int i = 0; i < size(); i++) {
            Vec in = direction(previous(i), 1);
            Vec out = direction(i, 0);
            sideLength[i] = bends[i] == null ? out.length() : bends[i].length;
            arc[i + 1] = arc[i] + sideLength[i];
            turn[i] = StrictMath.atan2(in.cross(out).z(), in.dot(out));
        }
        for (int i = 0; i < size(); i++) {
            curvature[i] = curvatureAtVertex(i);
        }
    }

    /** A tangent, a fraction of the way along a side. That of a straight side is the side itself. */
    private Vec direction(int side, double fraction) {
        if (bends[side] == null) {
            return Vec.of(x[next(side)] - x[side], y[next(side)] - y[side]);
        }
        SurfacePoint point = new SurfacePoint();
        bends[side].fill(fraction, point);
        return Vec.of(-point.normalY, point.normalX);
    }

    private double curvatureAtVertex(int i) {
        double shorter = Math.min(sideLength[previous(i)], sideLength[i]);
        double longer = Math.max(sideLength[previous(i)], sideLength[i]);
        if (isCorner(i) || longer > FLAT_RATIO * shorter || bends[i] != null || bends[previous(i)] != null) {
            return Double.NaN;
        }
        boolean cutShort = isCorner(previous(i)) || isCorner(next(i));
        return turn[i] / (cutShort ? longer : (shorter + longer) / 2);
    }

    int size() {
        return x.length;
    }

    int next(int i) {
        return i + 1 == x.length ? 0 : i + 1;
    }

    private int previous(int i) {
        return (i == 0 ? x.length : i) - 1;
    }

    private boolean isCorner(int i) {
        return Math.abs(turn[i]) > CORNER;
    }

    double shortestSide() {
        return least(sideLength);
    }

    /** The largest distance from the origin. */
    double reach() {
        double farthest = 0;
        for (int i = 0; i < size(); i++) {
            farthest = Math.max(farthest, bends[i] == null ? Vec.of(x[i], y[i]).length() : bends[i].reach());
        }
        return farthest;
    }

    private static double least(double[] values) {
        return Arrays.stream(values).min().orElseThrow();
    }

    private static double greatest(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    /** For a ring of straight sides. */
    Ring mapped(Similarity map) {
        double[] newX = new double[size()];
        double[] newY = new double[size()];
        for (int i = 0; i < size(); i++) {
            newX[i] = map.mapX(x[i], y[i]);
            newY[i] = map.mapY(x[i], y[i]);
        }
        return new Ring(newX, newY);
    }

    @Override
    public double length() {
        return arc[size()];
    }

    @Override
    public void at(double arcLength, SurfacePoint out) {
        double s = arcLength - length() * Math.floor(arcLength / length());
        int found = Arrays.binarySearch(arc, s);
        int side = Math.max(0, Math.min(size() - 1, found >= 0 ? found : -found - 2));
        fillOnSide(side, (s - arc[side]) / sideLength[side], out);
        out.distance = 0;
    }

    @Override
    public double[] corners() {
        return arcLengthsWhere(this::isCorner);
    }

    @Override
    public double[] joints() {
        return arcLengthsWhere(i -> isCorner(i) || isFace(i) || isFace(previous(i)));
    }

    private boolean isFace(int side) {
        return bends[side] == null && sideLength[side] > SHORTEST_FACE * length();
    }

    private double[] arcLengthsWhere(IntPredicate vertex) {
        return IntStream.range(0, size())
                .filter(vertex)
                .mapToDouble(i -> arc[i])
                .toArray();
    }

    /** The point a fraction of the way along a side. */
    void fillOnSide(int side, double fraction, SurfacePoint out) {
        if (bends[side] != null) {
            bends[side].fill(fraction, out);
            return;
        }
        int end = next(side);
        double dx = x[end] - x[side];
        double dy = y[end] - y[side];
        out.x = x[side] + fraction * dx;
        out.y = y[side] + fraction * dy;
        out.normalX = dy / sideLength[side];
        out.normalY = -dx / sideLength[side];
        double first = Double.isNaN(curvature[side]) ? curvature[end] : curvature[side];
        double last = Double.isNaN(curvature[end]) ? first : curvature[end];
        out.curvature = Double.isNaN(first) ? 0 : first + fraction * (last - first);
    }

    /** A vertex, as the nearest point to a query at the given signed distance. */
    void fillAtVertex(int i, double queryX, double queryY, double distance, SurfacePoint out) {
        fillOnSide(previous(i), 1, out);
        double inNormalX = out.normalX;
        double inNormalY = out.normalY;
        fillOnSide(i, 0, out);
        double shorter = Math.min(sideLength[previous(i)], sideLength[i]);
        if (Math.abs(distance) > 1e-9 * shorter) {
            out.normalX = (queryX - x[i]) / distance;
            out.normalY = (queryY - y[i]) / distance;
        } else {
            double sumX = inNormalX + out.normalX;
            double sumY = inNormalY + out.normalY;
            double norm = Math.sqrt(sumX * sumX + sumY * sumY);
            if (norm > 0) {
                out.normalX = sumX / norm;
                out.normalY = sumY / norm;
            }
        }
        if (isCorner(i)) {
            out.curvature = Math.signum(turn[i]) / Math.max(Math.abs(distance), 1e-3 * shorter);
        }
    }
}
