package plankton.engine.internal.near;

import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;

/**
 * A place where two surfaces come close. Each curvature is as the gap sees it, also at a corner.
 *
 * @param normal from the second surface to the first
 * @param width negative where they overlap
 */
public record Approach(Vec onFirst, Vec normal, double width, double firstCurvature, double secondCurvature) {
    /** From a point of the first surface to the nearest of the second. */
    static Approach from(Vec point, Obstacle first, Obstacle second) {
        SurfacePoint across = new SurfacePoint();
        SurfacePoint back = new SurfacePoint();
        second.nearest(point.x(), point.y(), across);
        first.nearest(across.x, across.y, back);
        return new Approach(
                point, Vec.of(across.normalX, across.normalY), across.distance, back.curvature, across.curvature);
    }

    public Vec onSecond() {
        return onFirst.minus(normal.multiply(width));
    }

    public Vec middle() {
        return onFirst.minus(normal.multiply(width / 2));
    }

    Approach reversed() {
        return new Approach(onSecond(), normal.negative(), width, secondCurvature, firstCurvature);
    }
}
