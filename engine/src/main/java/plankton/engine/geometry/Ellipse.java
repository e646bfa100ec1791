package plankton.engine.geometry;

import java.util.List;

/** An exact ellipse, or a circle when its semi-axes are equal. */
final class Ellipse implements Shape, Curve {
    private static final int SIDES = 2048;

    /** The semi-axes, with a >= b. */
    final double a;

    final double b;

    private final Vec centre;
    private final double angle;
    private final double cos;
    private final double sin;
    private volatile List<Contour> contours;

    Ellipse(double first, double second, Vec centre, double angleOfFirst) {
        Numbers.requirePositive("The size of a shape", first);
        Numbers.requirePositive("The size of a shape", second);
        this.a = Math.max(first, second);
        this.b = Math.min(first, second);
        this.centre = centre;
        this.angle = first >= second ? angleOfFirst : angleOfFirst + Math.PI / 2;
        this.cos = StrictMath.cos(angle);
        this.sin = StrictMath.sin(angle);
    }

    @Override
    public Shape moved(double x, double y) {
        return new Ellipse(a, b, Similarity.shift(x, y).map(centre), angle);
    }

    @Override
    public Shape rotated(double turn) {
        return new Ellipse(a, b, Similarity.turn(turn).map(centre), angle + turn);
    }

    @Override
    public Shape scaled(double factor) {
        Vec newCentre = Similarity.enlargement(factor).map(centre);
        return new Ellipse(a * factor, b * factor, newCentre, angle);
    }

    @Override
    public Ellipse mapped(Similarity map) {
        return new Ellipse(a * map.scale(), b * map.scale(), map.map(centre), angle + map.angle());
    }

    @Override
    public double area() {
        return Math.PI * a * b;
    }

    @Override
    public Vec centroid() {
        return centre;
    }

    @Override
    public double polarMoment() {
        return area() * (a * a + b * b) / 4;
    }

    @Override
    public Bounds bounds() {
        double x = isCircle() ? a : Math.hypot(a * cos, b * sin);
        double y = isCircle() ? a : Math.hypot(a * sin, b * cos);
        return new Bounds(centre.x() - x, centre.y() - y, centre.x() + x, centre.y() + y);
    }

    @Override
    public double reach() {
        if (isCircle() || centre.length() <= 1e-12 * a) {
            return centre.length() + a;
        }
        // The farthest point is in the quadrant opposite the origin, where the distance has one maximum.
        double u = Math.abs(cos * centre.x() + sin * centre.y());
        double v = Math.abs(cos * centre.y() - sin * centre.x());
        double low = 0;
        double high = Math.PI / 2;
        for (int i = 0; i < 60; i++) {
            double t = (low + high) / 2;
            if ((v + b * Math.sin(t)) * b * Math.cos(t) > (u + a * Math.cos(t)) * a * Math.sin(t)) {
                low = t;
            } else {
                high = t;
            }
        }
        return Math.hypot(u + a * Math.cos(low), v + b * Math.sin(low));
    }

    @Override
    public double thickness() {
        return 2 * b;
    }

    @Override
    public boolean isCircle() {
        return a == b;
    }

    @Override
    public double distance(double x, double y) {
        double dx = x - centre.x();
        double dy = y - centre.y();
        return isCircle() ? Math.sqrt(dx * dx + dy * dy) - a : projectOn(null, x, y, null);
    }

    @Override
    public void nearest(double x, double y, SurfacePoint out) {
        double dx = x - centre.x();
        double dy = y - centre.y();
        if (!isCircle()) {
            out.distance = projectOn(null, x, y, out);
            return;
        }
        double r = Math.sqrt(dx * dx + dy * dy);
        out.normalX = r == 0 ? 1 : dx / r;
        out.normalY = r == 0 ? 0 : dy / r;
        out.x = centre.x() + a * out.normalX;
        out.y = centre.y() + a * out.normalY;
        out.curvature = 1 / a;
        out.distance = r - a;
    }

    /**
     * The signed distance to the nearest point. If an arc is given, only a minimum of the distance on that arc counts, and
     * the result is NaN if there is none. Fills in the point too, unless {@code out} is null.
     */
    double projectOn(Arc arc, double x, double y, SurfacePoint out) {
        double u = cos * (x - centre.x()) + sin * (y - centre.y());
        double v = cos * (y - centre.y()) - sin * (x - centre.x());
        if (isCircle()) {
            if ((arc != null && !arc.holds(u, v)) || (u == 0 && v == 0)) {
                return Double.NaN;
            }
            double r = Math.sqrt(u * u + v * v);
            if (out != null) {
                fill(u / r, v / r, out);
            }
            return r - a;
        }
        double distance = project(u, v, 1, arc, out);
        return Double.isNaN(distance) && arc != null ? project(u, v, -1, arc, out) : distance;
    }

    /**
     * The signed distance of (u, v), given along the axes. The nearest point is (a c, b s), with c = a u / (w + a^2 -
     * b^2) and s = b v / w for the w > 0 at which c^2 + s^2 = 1. Newton's method on 1 / sqrt(c^2 + s^2), which is
     * concave and nearly linear in w, climbs to that root without overshooting.
     *
     * @param side -1 for the second minimum, across the long axis, which only points near that axis have. Its w is
     *     negative.
     */
    private double project(double u, double v, int side, Arc arc, SurfacePoint out) {
        double focal = (a - b) * (a + b);
        double c;
        double s;
        if (Math.abs(v) <= 1e-14 * b) {
            c = Math.max(-1, Math.min(1, a * u / focal));
            s = side * Math.sqrt(1 - c * c);
        } else {
            double w = side < 0 ? -b * Math.abs(v) : Math.max(b * Math.abs(v), a * Math.abs(u) - focal);
            int iterations = 0;
            double excess;
            do {
                c = a * u / (w + focal);
                s = b * v / w;
                double square = c * c + s * s;
                double slope = c * c / (w + focal) + s * s / w;
                if (side < 0 && !(w + focal > 0 && slope < 0)) {
                    return Double.NaN;
                }
                excess = Math.sqrt(square) - 1;
                w += excess * square / slope;
            } while (excess > 1e-15 && ++iterations < 100);
        }
        if (arc != null && !arc.holds(c, s)) {
            return Double.NaN;
        }
        if (out != null) {
            fill(c, s, out);
        }
        return ((u - a * c) * b * c + (v - b * s) * a * s) / Math.sqrt(b * b * c * c + a * a * s * s);
    }

    /** The surface point whose parameter has cosine c and sine s. */
    void fill(double c, double s, SurfacePoint out) {
        double speed = Math.sqrt(b * b * c * c + a * a * s * s);
        out.x = centre.x() + cos * a * c - sin * b * s;
        out.y = centre.y() + sin * a * c + cos * b * s;
        out.normalX = (cos * b * c - sin * a * s) / speed;
        out.normalY = (sin * b * c + cos * a * s) / speed;
        out.curvature = a * b / (speed * speed * speed);
        out.distance = 0;
    }

    /** The parameter t of a point of the surface, which is (a cos t, b sin t) along the axes. */
    double parameterOf(Vec point) {
        Vec offset = point.minus(centre);
        return StrictMath.atan2(a * (cos * offset.y() - sin * offset.x()), b * (cos * offset.x() + sin * offset.y()));
    }

    /** The parameters at which x and y are greatest. */
    double[] extremes() {
        return new double[] {StrictMath.atan2(-b * sin, a * cos), StrictMath.atan2(b * cos, a * sin)};
    }

    /** The greater or the lesser x at which the surface has a y. */
    double crossingX(double y, boolean greater) {
        double dy = y - centre.y();
        double top = a * a * sin * sin + b * b * cos * cos;
        double half = a * b * Math.sqrt(Math.max(0, top - dy * dy));
        return centre.x() + ((a - b) * (a + b) * sin * cos * dy + (greater ? half : -half)) / top;
    }

    EllipseContour contour() {
        return (EllipseContour) contours().get(0);
    }

    @Override
    public List<Contour> contours() {
        if (contours == null) {
            contours = List.of(new EllipseContour(this));
        }
        return contours;
    }

    /** The inscribed polygon, with a vertex at each end of each axis, and more sides if the tips are sharp. */
    Polygon divided() {
        int sides = SIDES * (int) Math.min(16, Math.ceil(a / b / 20));
        double[] x = new double[sides];
        double[] y = new double[sides];
        SurfacePoint point = new SurfacePoint();
        for (int i = 0; i < sides; i++) {
            double t = 2 * Math.PI * i / sides;
            fill(StrictMath.cos(t), StrictMath.sin(t), point);
            x[i] = point.x;
            y[i] = point.y;
        }
        return new Polygon(List.of(List.of(new Ring(x, y))));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Ellipse && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        String text = isCircle() ? "circle(" + Numbers.text(a, 15) + ")" : "ellipse" + Numbers.point(a, b, 15);
        if (angle != 0 && !isCircle()) {
            text += ".rotated(" + Numbers.text(angle, 15) + ")";
        }
        return centre.equals(Vec.ZERO) ? text : text + ".moved" + Numbers.point(centre.x(), centre.y(), 15);
    }
}
