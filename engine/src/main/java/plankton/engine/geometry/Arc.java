package plankton.engine.geometry;

/** A stretch of an ellipse along which neither x nor y turns back. It runs clockwise where it bounds a hollow. */
final class Arc {
    private static final int SAMPLES = 8;

    final double length;

    private final Ellipse ellipse;
    private final EllipseContour contour;
    private final double startLength;
    /** 1 if it runs anticlockwise, else -1. */
    private final int sense;

    private final double startCos;
    private final double startSin;
    private final double endCos;
    private final double endSin;

    /** Between two values of the ellipse's parameter. */
    Arc(Ellipse ellipse, double from, double to) {
        this.ellipse = ellipse;
        contour = ellipse.contour();
        sense = to > from ? 1 : -1;
        startLength = contour.lengthTo(from);
        length = sense * (contour.lengthTo(to) - startLength);
        startCos = StrictMath.cos(from);
        startSin = StrictMath.sin(from);
        endCos = StrictMath.cos(to);
        endSin = StrictMath.sin(to);
    }

    /** Whether it holds the point whose parameter has a cosine and a sine in this ratio. */
    boolean holds(double cos, double sin) {
        return sense * (startCos * sin - startSin * cos) >= 0 && sense * (cos * endSin - sin * endCos) >= 0;
    }

    /** The point a fraction of the way along. */
    void fill(double fraction, SurfacePoint out) {
        contour.at(startLength + sense * fraction * length, out);
        orient(out);
    }

    /**
     * The signed distance to the nearest point between the ends, or NaN if the distance has no minimum there. Fills in
     * the point too, unless {@code out} is null.
     */
    double project(double x, double y, SurfacePoint out) {
        double distance = sense * ellipse.projectOn(this, x, y, out);
        if (out != null) {
            orient(out);
        }
        return distance;
    }

    /** Whether it passes to the right of a point whose y lies between those of its ends. */
    boolean isRightOf(double x, double y, boolean rises) {
        return x < ellipse.crossingX(y, rises == (sense > 0));
    }

    /** The largest distance from the origin: the best of some samples, again and again round the last best. */
    double reach() {
        SurfacePoint point = new SurfacePoint();
        double best = 0.5;
        double farthest = 0;
        for (double stride = 0.5 / SAMPLES; stride > 1e-9; stride /= SAMPLES) {
            double middle = best;
            for (int k = -SAMPLES; k <= SAMPLES; k++) {
                double fraction = Math.max(0, Math.min(1, middle + k * stride));
                fill(fraction, point);
                double distance = Math.sqrt(point.x * point.x + point.y * point.y);
                best = distance > farthest ? fraction : best;
                farthest = Math.max(farthest, distance);
            }
        }
        return farthest;
    }

    private void orient(SurfacePoint out) {
        out.normalX *= sense;
        out.normalY *= sense;
        out.curvature *= sense;
    }
}
