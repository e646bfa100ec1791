package plankton.engine.internal.near;

import plankton.engine.geometry.Contour;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;

/**
 * A shape at a place, turned by an angle with this cosine and sine.
 *
 * @param shape with its centroid at the origin
 */
public record Figure(Shape shape, Vec centre, double cos, double sin) implements Obstacle {
    public static Figure of(Shape shape, Vec centre, double angle) {
        return shape.isCircle()
                ? new Figure(shape, centre, 1, 0)
                : new Figure(shape, centre, StrictMath.cos(angle), StrictMath.sin(angle));
    }

    public Figure movedTo(Vec place) {
        return new Figure(shape, place, cos, sin);
    }

    /** No part of it is further than this from its centre. */
    public double reach() {
        return shape.reach();
    }

    @Override
    public void nearest(double x, double y, SurfacePoint out) {
        double dx = x - centre.x();
        double dy = y - centre.y();
        shape.nearest(cos * dx + sin * dy, cos * dy - sin * dx, out);
        place(out);
    }

    /** Fills in the point at an arc length along one of the shape's contours. */
    void at(Contour contour, double arcLength, SurfacePoint out) {
        contour.at(arcLength, out);
        place(out);
    }

    private void place(SurfacePoint point) {
        double x = point.x;
        double normalX = point.normalX;
        point.x = centre.x() + cos * x - sin * point.y;
        point.y = centre.y() + sin * x + cos * point.y;
        point.normalX = cos * normalX - sin * point.normalY;
        point.normalY = sin * normalX + cos * point.normalY;
    }
}
