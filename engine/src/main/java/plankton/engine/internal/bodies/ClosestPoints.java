package plankton.engine.internal.bodies;

import plankton.engine.geometry.Contour;
import plankton.engine.geometry.SurfacePoint;

/** Finds where a body is closest to another solid: at once for a circle, and otherwise by walking its outline. */
final class ClosestPoints {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int REFINEMENTS = 24;

    private final double shortestStride;
    private final SurfacePoint onFirst = new SurfacePoint();
    private final SurfacePoint onSecond = new SurfacePoint();
    private RigidBody first;
    private Solid second;
    private double offsetX;
    private double offsetY;

    ClosestPoints(double shortestStride) {
        this.shortestStride = shortestStride;
    }

    /** Fills in the gap, given the offset of its first solid's centroid from its second's. */
    void find(Gap gap, double firstFromSecondX, double firstFromSecondY) {
        first = gap.first;
        second = gap.second;
        offsetX = firstFromSecondX;
        offsetY = firstFromSecondY;
        if (first.isCircle) {
            second.nearest(offsetX, offsetY, onSecond);
            first.nearest(-onSecond.normalX * first.reach, -onSecond.normalY * first.reach, onFirst);
        } else if (second instanceof RigidBody other && other.isCircle) {
            first.nearest(-offsetX, -offsetY, onFirst);
        } else {
            walkOutline();
        }
        // Asked again from across the gap, each surface gives its curvature as the gap sees it, also at a corner.
        second.nearest(offsetX + onFirst.x, offsetY + onFirst.y, onSecond);
        gap.width = onSecond.distance;
        gap.normalX = onSecond.normalX;
        gap.normalY = onSecond.normalY;
        gap.firstArmX = onFirst.x;
        gap.firstArmY = onFirst.y;
        gap.secondArmX = onSecond.x;
        gap.secondArmY = onSecond.y;
        gap.secondCurvature = onSecond.curvature;
        first.nearest(onSecond.x - offsetX, onSecond.y - offsetY, onFirst);
        gap.firstCurvature = onFirst.curvature;
        gap.anchor();
    }

    /** The distance changes no faster than the arc length, so the walk may skip ahead by its excess over the least. */
    private void walkOutline() {
        Contour best = null;
        double bestArc = 0;
        double least = Double.POSITIVE_INFINITY;
        for (Contour contour : first.shape.contours()) {
            for (double arc = 0; arc < contour.length(); ) {
                double distance = distanceAt(contour, arc);
                if (distance < least) {
                    least = distance;
                    best = contour;
                    bestArc = arc;
                }
                arc += Math.max(shortestStride, distance - least);
            }
            for (double corner : contour.corners()) {
                double distance = distanceAt(contour, corner);
                if (distance < least) {
                    least = distance;
                    best = contour;
                    bestArc = corner;
                }
            }
        }
        double refined = refine(best, bestArc - shortestStride, bestArc + shortestStride);
        if (distanceAt(best, refined) > least) {
            distanceAt(best, bestArc);
        }
    }

    private double refine(Contour contour, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < REFINEMENTS; i++) {
            double left = high - GOLDEN * (high - low);
            double right = low + GOLDEN * (high - low);
            if (distanceAt(contour, left) < distanceAt(contour, right)) {
                high = right;
            } else {
                low = left;
            }
        }
        return (low + high) / 2;
    }

    private double distanceAt(Contour contour, double arc) {
        contour.at(arc, onFirst);
        first.turnToWorld(onFirst);
        second.nearest(offsetX + onFirst.x, offsetY + onFirst.y, onSecond);
        return onSecond.distance;
    }
}
