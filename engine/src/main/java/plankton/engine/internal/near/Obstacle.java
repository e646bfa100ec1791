package plankton.engine.internal.near;

import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;

/** A solid at a place. */
public sealed interface Obstacle permits Figure, Obstacle.HalfPlane {
    /** Fills in the nearest point of its surface. */
    void nearest(double x, double y, SurfacePoint out);

    /** All that lies behind a side of the box, whose normal points to the fluid. */
    record HalfPlane(Vec point, Vec normal) implements Obstacle {
        @Override
        public void nearest(double x, double y, SurfacePoint out) {
            out.distance = (x - point.x()) * normal.x() + (y - point.y()) * normal.y();
            out.x = x - out.distance * normal.x();
            out.y = y - out.distance * normal.y();
            out.normalX = normal.x();
            out.normalY = normal.y();
            out.curvature = 0;
        }
    }
}
