package plankton.engine.geometry;

import java.util.Arrays;
import java.util.List;

/**
 * The sides of some rings in a tree of bounding boxes, for queries in logarithmic time. Consecutive sides lie close
 * together, so the tree simply halves their sequence. Node k has children 2k and 2k + 1, and the root is 1.
 */
final class SideTree {
    private static final int LEAF_SIZE = 8;
    private static final double ROUNDING = 1e-12;

    private final Ring[] ringOf;
    private final int[] indexInRing;
    /** For each side its arc, which its ends bound, or null. */
    private final Arc[] bends;

    /** For each side: x and y of its start, then of its end. */
    private final double[] ends;

    /** For each node: least x and y, then greatest x and y. */
    private final double[] boxes;

    private final int firstLeaf;

    /** One side of a ring, at a distance from a point. */
    record Side(Ring ring, int index, double distance) {}

    SideTree(List<Ring> rings) {
        int count = 0;
        for (Ring ring : rings) {
            count += ring.size();
        }
        ringOf = new Ring[count];
        indexInRing = new int[count];
        bends = new Arc[count];
        ends = new double[4 * count];
        firstLeaf = Integer.highestOneBit(2 * ((count + LEAF_SIZE - 1) / LEAF_SIZE) - 1);
        boxes = new double[8 * firstLeaf];
        for (int at = 0; at < boxes.length; at += 4) {
            Arrays.fill(boxes, at, at + 2, Double.POSITIVE_INFINITY);
            Arrays.fill(boxes, at + 2, at + 4, Double.NEGATIVE_INFINITY);
        }
        int side = 0;
        for (Ring ring : rings) {
            for (int i = 0; i < ring.size(); i++, side++) {
                ringOf[side] = ring;
                indexInRing[side] = i;
                bends[side] = ring.bends[i];
                addEnd(side, 0, ring.x[i], ring.y[i]);
                addEnd(side, 2, ring.x[ring.next(i)], ring.y[ring.next(i)]);
            }
        }
        for (int node = 2 * firstLeaf - 1; node > 1; node--) {
            include(node / 2, boxes[4 * node], boxes[4 * node + 1], boxes[4 * node + 2], boxes[4 * node + 3]);
        }
    }

    private void addEnd(int side, int offset, double x, double y) {
        ends[4 * side + offset] = x;
        ends[4 * side + offset + 1] = y;
        include(firstLeaf + side / LEAF_SIZE, x, y, x, y);
    }

    private void include(int node, double minX, double minY, double maxX, double maxY) {
        boxes[4 * node] = Math.min(boxes[4 * node], minX);
        boxes[4 * node + 1] = Math.min(boxes[4 * node + 1], minY);
        boxes[4 * node + 2] = Math.max(boxes[4 * node + 2], maxX);
        boxes[4 * node + 3] = Math.max(boxes[4 * node + 3], maxY);
    }

    Bounds bounds() {
        return new Bounds(boxes[4], boxes[5], boxes[6], boxes[7]);
    }

    Side nearest(double x, double y) {
        int side = nearestSide(x, y);
        return new Side(ringOf[side], indexInRing[side], Math.sqrt(squaredDistance(side, x, y)));
    }

    /** The signed distance to the nearest side. Fills in the point too, unless {@code out} is null. */
    double project(double x, double y, SurfacePoint out) {
        int side = nearestSide(x, y);
        Ring ring = ringOf[side];
        double fraction = fractionAlong(side, x, y);
        if (bends[side] != null) {
            double distance = bends[side].project(x, y, out);
            fraction = fraction < 0.5 ? 0 : 1;
            // An end may be the tip of a cusp, where the side of one arc does not tell inside from outside.
            boolean isAtEnd = distance * distance * (1 + ROUNDING) >= squaredDistanceToEnds(side, x, y);
            if (isBetweenEnds(side, distance, x, y) && (!isAtEnd || (distance < 0) == crossesOddly(1, x, y))) {
                return distance;
            }
        } else if (fraction > 0 && fraction < 1) {
            double dx = ends[4 * side + 2] - ends[4 * side];
            double dy = ends[4 * side + 3] - ends[4 * side + 1];
            if (out != null) {
                ring.fillOnSide(indexInRing[side], fraction, out);
            }
            return ((x - ends[4 * side]) * dy - (y - ends[4 * side + 1]) * dx) / Math.sqrt(dx * dx + dy * dy);
        }
        // Rings may touch at a vertex, so its own two sides cannot tell inside from outside. A ray can.
        double distance = Math.sqrt(squaredDistance(side, x, y));
        if (distance > 0 && x > boxes[4] && crossesOddly(1, x, y)) {
            distance = -distance;
        }
        if (out != null) {
            ring.fillAtVertex(fraction <= 0 ? indexInRing[side] : ring.next(indexInRing[side]), x, y, distance, out);
        }
        return distance;
    }

    /** Depth first, nearer child first. Bit k of {@code pending} marks a sibling still to visit, k levels up. */
    private int nearestSide(double x, double y) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        int node = 1;
        int pending = 0;
        while (true) {
            if (squaredDistanceToBox(node, x, y) < least) {
                if (node < firstLeaf) {
                    node *= 2;
                    node += squaredDistanceToBox(node + 1, x, y) < squaredDistanceToBox(node, x, y) ? 1 : 0;
                    pending = 2 * pending + 1;
                    continue;
                }
                for (int side = firstSide(node), end = endSide(node); side < end; side++) {
                    boolean isFar = bends[side] != null && squaredDistanceToEndsBox(side, x, y) >= least;
                    double square = isFar ? least : squaredDistance(side, x, y);
                    if (square < least) {
                        least = square;
                        nearest = side;
                    }
                }
            }
            if (pending == 0) {
                return nearest;
            }
            int levels = Integer.numberOfTrailingZeros(pending);
            node = (node >> levels) ^ 1;
            pending = (pending >> levels) ^ 1;
        }
    }

    /** Whether a ray from the point along +x crosses an odd number of the sides under a node. */
    private boolean crossesOddly(int node, double x, double y) {
        if (y < boxes[4 * node + 1] || y > boxes[4 * node + 3] || x > boxes[4 * node + 2]) {
            return false;
        }
        if (node < firstLeaf) {
            return crossesOddly(2 * node, x, y) != crossesOddly(2 * node + 1, x, y);
        }
        boolean odd = false;
        for (int at = 4 * firstSide(node), end = 4 * endSide(node); at < end; at += 4) {
            if ((ends[at + 1] > y) != (ends[at + 3] > y)) {
                odd ^= bends[at / 4] != null
                        ? bends[at / 4].isRightOf(x, y, ends[at + 3] > y)
                        : x - ends[at] < (y - ends[at + 1]) / (ends[at + 3] - ends[at + 1]) * (ends[at + 2] - ends[at]);
            }
        }
        return odd;
    }

    private int firstSide(int leaf) {
        return (leaf - firstLeaf) * LEAF_SIZE;
    }

    private int endSide(int leaf) {
        return Math.min(ringOf.length, firstSide(leaf) + LEAF_SIZE);
    }

    private double fractionAlong(int side, double x, double y) {
        double dx = ends[4 * side + 2] - ends[4 * side];
        double dy = ends[4 * side + 3] - ends[4 * side + 1];
        return ((x - ends[4 * side]) * dx + (y - ends[4 * side + 1]) * dy) / (dx * dx + dy * dy);
    }

    /** Whether the distance to an arc is less than to either end. The slack lets the arc win at a smooth joint. */
    private boolean isBetweenEnds(int side, double distance, double x, double y) {
        return distance * distance * (1 - ROUNDING) <= squaredDistanceToEnds(side, x, y);
    }

    private double squaredDistanceToEnds(int side, double x, double y) {
        int at = 4 * side;
        return Math.min(square(x - ends[at], y - ends[at + 1]), square(x - ends[at + 2], y - ends[at + 3]));
    }

    private double squaredDistanceToEndsBox(int side, double x, double y) {
        int at = 4 * side;
        return square(between(x, ends[at], ends[at + 2]), between(y, ends[at + 1], ends[at + 3]));
    }

    private double squaredDistance(int side, double x, double y) {
        if (bends[side] != null) {
            double distance = bends[side].project(x, y, null);
            return isBetweenEnds(side, distance, x, y) ? distance * distance : squaredDistanceToEnds(side, x, y);
        }
        double fraction = fractionAlong(side, x, y);
        int from = fraction >= 1 ? 4 * side + 2 : 4 * side;
        double dx = x - ends[from];
        double dy = y - ends[from + 1];
        if (fraction > 0 && fraction < 1) {
            dx -= fraction * (ends[from + 2] - ends[from]);
            dy -= fraction * (ends[from + 3] - ends[from + 1]);
        }
        return dx * dx + dy * dy;
    }

    private double squaredDistanceToBox(int node, double x, double y) {
        double dx = excess(x, boxes[4 * node], boxes[4 * node + 2]);
        double dy = excess(y, boxes[4 * node + 1], boxes[4 * node + 3]);
        return dx * dx + dy * dy;
    }

    private static double square(double dx, double dy) {
        return dx * dx + dy * dy;
    }

    private static double between(double value, double one, double other) {
        return one < other ? excess(value, one, other) : excess(value, other, one);
    }

    private static double excess(double value, double low, double high) {
        return value < low ? low - value : value > high ? value - high : 0;
    }
}
