package plankton.engine.geometry;

import java.util.Arrays;

/** An ellipse by arc length: a table of the elliptic integral, inverted by Newton's method. */
final class EllipseContour implements Contour {
    private static final double GAUSS_NODE = Math.sqrt(0.6);

    private final Ellipse ellipse;
    private final double interval;
    private final double[] arc;

    EllipseContour(Ellipse ellipse) {
        this.ellipse = ellipse;
        int intervals = ellipse.isCircle() ? 1 : 64 * (int) Math.min(256, Math.ceil(ellipse.a / ellipse.b));
        interval = 2 * Math.PI / intervals;
        arc = new double[intervals + 1];
        for (int i = 0; i < intervals; i++) {
            arc[i + 1] = arc[i] + lengthBetween(i * interval, (i + 1) * interval);
        }
    }

    @Override
    public double length() {
        return arc[arc.length - 1];
    }

    @Override
    public void at(double arcLength, SurfacePoint out) {
        double s = arcLength - length() * Math.floor(arcLength / length());
        int found = Arrays.binarySearch(arc, s);
        int i = Math.max(0, Math.min(arc.length - 2, found >= 0 ? found : -found - 2));
        double t = interval * (i + (s - arc[i]) / (arc[i + 1] - arc[i]));
        for (int pass = 0; pass < 2 && !ellipse.isCircle(); pass++) {
            t -= (arc[i] + lengthBetween(i * interval, t) - s) / speed(t);
        }
        ellipse.fill(Math.cos(t), Math.sin(t), out);
    }

    @Override
    public double[] corners() {
        return new double[0];
    }

    /** The arc length at a value of the parameter, whole turns counted. */
    double lengthTo(double t) {
        double turns = Math.floor(t / (2 * Math.PI));
        double rest = t - 2 * Math.PI * turns;
        int i = Math.max(0, Math.min(arc.length - 2, (int) (rest / interval)));
        return turns * length() + arc[i] + lengthBetween(i * interval, rest);
    }

    private double lengthBetween(double from, double to) {
        double middle = (from + to) / 2;
        double half = (to - from) / 2;
        double ends = speed(middle - GAUSS_NODE * half) + speed(middle + GAUSS_NODE * half);
        return half * (8 * speed(middle) + 5 * ends) / 9;
    }

    private double speed(double t) {
        double sin = Math.sin(t);
        return Math.sqrt(ellipse.b * ellipse.b + (ellipse.a - ellipse.b) * (ellipse.a + ellipse.b) * sin * sin);
    }
}
