package plankton.engine.internal.operators;

import plankton.engine.internal.bodies.Surface;
import plankton.engine.internal.particles.Neighbours;

/**
 * The sector of fluid round a convex corner, where the stress is singular. It runs anticlockwise from a point on the
 * edge before the corner to one on the edge after it, and holds no other surface. Reusable.
 */
final class Corner {
    /** The cosine of the least turn that counts as a corner: 30 degrees. */
    private static final double SHARP = 0.866;
    /** The radius in spacings. Below the least, the arc would be no better resolved than the surface. */
    private static final double LARGEST_RADIUS = 4.5;

    private static final double LEAST_RADIUS = 1.2;
    /** The share of the way to another surface that the sector may reach. */
    private static final double ROOM = 0.7;
    /** The sine of the angle by which an edge may bend into the sector. */
    private static final double BEND = 0.3;

    /** The surface point just before the corner. */
    int point;
    /** The corner's offset from the centroid. */
    double armX;

    double armY;
    /** The ends of the arc, as offsets from the corner. */
    double startX;

    double startY;
    double endX;
    double endY;
    /** The area between the edges and their chords from the corner; positive where they bulge into the fluid. */
    double bulge;
    /** The length of surface inside the sector. */
    double coveredLength;

    static boolean follows(Surface surface, int point) {
        int next = surface.next[point];
        return next >= 0
                && isSharp(surface, point, next)
                && surface.normalX[point] * surface.normalY[next] > surface.normalY[point] * surface.normalX[next];
    }

    /** Fits the sector to the corner after a surface point, and marks the points inside. False if there is no room. */
    boolean fit(Layout layout, int before, Neighbours scratch, boolean[] covered) {
        Surface surface = layout.surface;
        point = before;
        armX = surface.armX[point] - surface.normalY[point] * surface.length[point] / 2;
        armY = surface.armY[point] + surface.normalX[point] * surface.length[point] / 2;
        double spacing = layout.particles.size[surface.nearestParticle[point]];
        double radius = clearRadius(layout, LARGEST_RADIUS * spacing, scratch);
        radius = edgeLength(surface, point, surface.previous, 2 * radius) / 2;
        radius = edgeLength(surface, surface.next[point], surface.next, 2 * radius) / 2;
        if (radius < LEAST_RADIUS * spacing) {
            return false;
        }
        bulge = 0;
        coveredLength = 0;
        cover(surface, point, -1, radius, covered);
        startX = endX;
        startY = endY;
        cover(surface, surface.next[point], 1, radius, covered);
        return true;
    }

    double x(Surface surface) {
        return surface.x[point] + armX - surface.armX[point];
    }

    double y(Surface surface) {
        return surface.y[point] + armY - surface.armY[point];
    }

    private static boolean isSharp(Surface surface, int first, int second) {
        return surface.normalX[first] * surface.normalX[second] + surface.normalY[first] * surface.normalY[second]
                < SHARP;
    }

    /** Whatever lies behind both edges is out of the sector's way. */
    private double clearRadius(Layout layout, double most, Neighbours near) {
        Surface surface = layout.surface;
        int after = surface.next[point];
        double radius = most;
        layout.surfaceGrid.gather(x(surface), y(surface), most / ROOM, near);
        for (int k = 0; k < near.count; k++) {
            double distance = Math.sqrt(near.squaredDistance(k));
            double height = Math.max(
                    near.dx[k] * surface.normalX[point] + near.dy[k] * surface.normalY[point],
                    near.dx[k] * surface.normalX[after] + near.dy[k] * surface.normalY[after]);
            if (height > BEND * distance || surface.solid[near.index[k]] != surface.solid[point]) {
                radius = Math.min(radius, ROOM * distance);
            }
        }
        return radius;
    }

    /** The length of an edge up to its next corner or its end, but at most a limit. */
    private static double edgeLength(Surface surface, int from, int[] onward, double most) {
        double length = surface.length[from];
        for (int at = from; length < most && onward[at] >= 0 && !isSharp(surface, at, onward[at]); at = onward[at]) {
            length += surface.length[onward[at]];
        }
        return Math.min(length, most);
    }

    /** Walks along an edge, forwards or backwards, and leaves in (endX, endY) where it stopped. */
    private void cover(Surface surface, int from, int direction, double radius, boolean[] covered) {
        int[] onward = direction > 0 ? surface.next : surface.previous;
        endX = 0;
        endY = 0;
        double length = 0;
        for (int at = from;
                at >= 0 && !covered[at] && length + surface.length[at] <= radius * (1 + 1e-9);
                at = onward[at]) {
            double stepX = -direction * surface.normalY[at] * surface.length[at];
            double stepY = direction * surface.normalX[at] * surface.length[at];
            bulge += direction * (endX * stepY - endY * stepX) / 2;
            endX += stepX;
            endY += stepY;
            length += surface.length[at];
            covered[at] = true;
        }
        coveredLength += length;
    }
}
