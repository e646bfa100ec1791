package plankton.engine.geometry;

import java.util.List;

/**
 * The region that a solid fills. It may have holes and several parts.
 *
 * <p>Shapes are immutable and thread-safe, and {@code toString()} identifies one: equal text means an equal shape.
 * Circles and ellipses stay exact when moved, rotated or scaled, and so do their arcs in a union or a difference, whose
 * area and moments are right to a few parts in a million. Senseless input throws an {@link IllegalArgumentException} whose message can be shown to a user.
 */
public sealed interface Shape permits Composite, Ellipse, Polygon {
    /** A circle about the origin. */
    static Shape circle(double radius) {
        Numbers.requirePositive("The radius of a circle", radius);
        return new Ellipse(radius, radius, Vec.ZERO, 0);
    }

    /** An ellipse about the origin, with semi-axis {@code a} along x and {@code b} along y. */
    static Shape ellipse(double a, double b) {
        Numbers.requirePositive("The first semi-axis of an ellipse", a);
        Numbers.requirePositive("The second semi-axis of an ellipse", b);
        return new Ellipse(a, b, Vec.ZERO, 0);
    }

    /** A rectangle about the origin. */
    static Shape rectangle(double width, double height) {
        Numbers.requirePositive("The width of a rectangle", width);
        Numbers.requirePositive("The height of a rectangle", height);
        double x = width / 2;
        double y = height / 2;
        return new Polygon(List.of(List.of(new Ring(new double[] {-x, x, x, -x}, new double[] {-y, -y, y, y}))));
    }

    /** A polygon of either winding, closed or not. Repeated points are dropped; it must not cross itself. */
    static Shape polygon(List<Vec> points) {
        return Rings.polygon(points);
    }

    /** The union. */
    default Shape plus(Shape other) {
        return Divided.of(this).overlaid(Divided.of(other), true);
    }

    /** The difference. */
    default Shape minus(Shape other) {
        return Divided.of(this).overlaid(Divided.of(other), false);
    }

    Shape moved(double x, double y);

    default Shape moved(Vec offset) {
        return moved(offset.x(), offset.y());
    }

    /** Turned anticlockwise about the origin, by an angle in radians. */
    Shape rotated(double angle);

    /** Enlarged about the origin. */
    Shape scaled(double factor);

    double area();

    Vec centroid();

    /** The integral of r^2 over the area, about the centroid. Times the density, it is the moment of inertia. */
    double polarMoment();

    Bounds bounds();

    /** The largest distance of any of its points from the origin. */
    double reach();

    /** The diameter of the largest circle that fits inside; with several parts, inside the thinnest of them. */
    double thickness();

    boolean isCircle();

    /** The distance to the surface, negative inside. Allocates nothing. */
    double distance(double x, double y);

    /**
     * Fills in the nearest point of the surface. Allocates nothing.
     *
     * <p>Where that is a corner, the normal lies along the line to the query, and the curvature is that of the circle
     * about the corner through the query, but at most 1000 over the shorter side.
     */
    void nearest(double x, double y, SurfacePoint out);

    /** The surface: outer contours run anticlockwise, and those of holes clockwise. */
    List<Contour> contours();

    default double getArea() {
        return area();
    }

    default Vec getCentroid() {
        return centroid();
    }

    default double getPolarMoment() {
        return polarMoment();
    }

    default Bounds getBounds() {
        return bounds();
    }

    default double getThickness() {
        return thickness();
    }
}
