package plankton.engine.internal.operators;

import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.NearbySolids;
import plankton.engine.internal.bodies.Surface;
import plankton.engine.internal.parallel.Workers;

/**
 * A closed curve a few spacings out from each body, on which its load is taken. Where there is no room, as in a gap or
 * a concave corner, it comes down to the surface.
 */
final class OffsetContour {
    /** In spacings. The fits no longer lean on the wall there, and a corner or a jump in a slip is smoothed out. */
    private static final double HEIGHT = 2.5;
    /**
     * The rows do not conserve momentum exactly, and round a corner, a tip or a jump in a slip their error falls only as √dx. The
     * load leaves out what is inside the curve, so it stays this share of a radius out, however fine the cloud. A plain
     * circle has no such places.
     */
    private static final double PAST_SINGULARITIES = 0.5;

    /** Lower than this, the curve would be no better resolved than the surface. */
    private static final double LEAST_HEIGHT = 1;
    /** A point of the curve is at least this share of its height from any solid. */
    private static final double ROOM = 0.85;
    /** The cosine of the least turn that the curve rounds by an arc: 30 degrees. */
    private static final double SHARP = 0.866;

    private static final int BISECTIONS = 6;

    private final Layout layout;
    private final Surface surface;
    private final double[] leastHeights;

    /** At the start of each element. */
    private double[] heights = new double[0];

    OffsetContour(Layout layout) {
        this.layout = layout;
        surface = layout.surface;
        leastHeights = layout.solids.bodies.stream()
                .mapToDouble(body -> body.isCircle && !body.slides() ? 0 : PAST_SINGULARITIES * body.radius)
                .toArray();
    }

    void lay(Workers workers) {
        heights = new double[surface.count];
        workers.forRanges(surface.count, 128, (from, to) -> {
            NearbySolids nearby = new NearbySolids();
            for (int point = from; point < to; point++) {
                boolean onBody = surface.solid[point] < layout.solids.bodies.size();
                heights[point] = onBody && surface.previous[point] >= 0 ? roomAbove(point, nearby) : 0;
            }
        });
        // The curve is no steeper than 45 degrees. The second round carries that past the start of a closed one.
        for (int round = 0; round < 2; round++) {
            for (int point = 0; point < surface.count; point++) {
                int before = surface.previous[point];
                heights[point] = before < 0 ? 0 : Math.min(heights[point], heights[before] + surface.length[before]);
            }
            for (int point = surface.count - 1; point >= 0; point--) {
                heights[point] = Math.min(heights[point], endHeight(point) + surface.length[point]);
            }
        }
    }

    boolean isLifted(int point) {
        return heights[point] > 0 || endHeight(point) > 0;
    }

    double startHeight(int point) {
        return heights[point];
    }

    /** From the start of an element to the curve. */
    Vec startOffset(int point) {
        return heights[point] == 0 ? Vec.ZERO : direction(point, point).multiply(heights[point]);
    }

    Vec endOffset(int point) {
        return endHeight(point) == 0
                ? Vec.ZERO
                : direction(surface.next[point], point).multiply(endHeight(point));
    }

    /** Whether an element starts at a convex corner. */
    boolean startsAtCorner(int point) {
        int before = surface.previous[point];
        return before >= 0
                && surface.normal(before).dot(surface.normal(point)) < SHARP
                && surface.normal(before).cross(surface.normal(point)).z() > 0;
    }

    private double endHeight(int point) {
        return surface.next[point] < 0 ? 0 : heights[surface.next[point]];
    }

    /** The way out from the start of an element: at a corner the normal of one side, and else between the two. */
    private Vec direction(int point, int side) {
        return startsAtCorner(point) ? surface.normal(side) : bisector(point);
    }

    private Vec bisector(int point) {
        return surface.normal(surface.previous[point])
                .plus(surface.normal(point))
                .unit();
    }

    private double roomAbove(int point, NearbySolids nearby) {
        double spacing = layout.particles.size[surface.nearestParticle[point]];
        double low = LEAST_HEIGHT * spacing;
        double high =
                Math.min(Math.max(HEIGHT * spacing, leastHeights[surface.solid[point]]), layout.solids.searchRange);
        if (high < low || !isClear(point, low, nearby)) {
            return 0;
        }
        if (isClear(point, high, nearby)) {
            return high;
        }
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (low + high) / 2;
            if (isClear(point, middle, nearby)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean isClear(int point, double height, NearbySolids nearby) {
        return isClear(point, bisector(point), height, nearby)
                && (!startsAtCorner(point)
                        || (isClear(point, surface.normal(point), height, nearby)
                                && isClear(point, surface.normal(surface.previous[point]), height, nearby)));
    }

    private boolean isClear(int point, Vec direction, double height, NearbySolids nearby) {
        Vec place = surface.place(point, surface.start(point).plus(direction.multiply(height)));
        return layout.solids.clearance(place.x(), place.y(), height, nearby) >= ROOM * height;
    }
}
