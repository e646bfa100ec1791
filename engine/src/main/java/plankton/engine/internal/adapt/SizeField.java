package plankton.engine.internal.adapt;

import java.util.Arrays;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.particles.Box;

/**
 * The wanted spacing at any place: the least of many cones, each a size that grows with the distance from its apex.
 *
 * <p>A tree of cells is built as it is asked. Each cell keeps the cones that can be the least somewhere in it, and a leaf,
 * which is two or three spacings wide, those that are so at its corners or its centre. For one thread.
 */
final class SizeField {
    private static final double LEAF_SPACINGS = 3;

    /** After the apex: the size there, the slope, and the radius of a flat top. */
    private static final int SIZE = 3;

    private static final int SLOPE = 4;
    private static final int FLAT = 5;
    private static final int STRIDE = 6;

    private final Box box;
    private final int dimension;
    private final double coarsest;

    private double[] cones = new double[64 * STRIDE];
    private int end;
    private Cell root;

    private static final class Cell {
        double[] centre;
        double half;
        int[] cones;
        Cell[] children;
    }

    SizeField(Box box, double coarsest) {
        this.box = box;
        this.coarsest = coarsest;
        dimension = box.dimension();
    }

    /** Cones must all be added before the first question. */
    void add(Vec apex, double size, double slope, double flat) {
        if (size >= coarsest) {
            return;
        }
        cones = end < cones.length ? cones : Arrays.copyOf(cones, 2 * end);
        for (int axis = 0; axis < dimension; axis++) {
            cones[end + axis] = box.wrap(axis, Solid.along(apex, axis));
        }
        cones[end + SIZE] = size;
        cones[end + SLOPE] = slope;
        cones[end + FLAT] = flat;
        end += STRIDE;
    }

    /** At a point of the box. */
    double at(double[] point) {
        Cell cell = root == null ? plant() : root;
        while (cell.children != null) {
            int index = 0;
            for (int axis = 0; axis < dimension; axis++) {
                index |= point[axis] < cell.centre[axis] ? 0 : 1 << axis;
            }
            if (cell.children[index] == null) {
                cell.children[index] = cell(offset(cell.centre, index, cell.half / 2), cell.half / 2, cell.cones);
            }
            cell = cell.children[index];
        }
        double least = coarsest;
        for (int cone : cell.cones) {
            double size = size(cone, distance(cone, point));
            least = size < least ? size : least;
        }
        return least;
    }

    private Cell plant() {
        double[] centre = new double[dimension];
        Arrays.setAll(centre, axis -> box.min(axis) + box.longest() / 2);
        int[] all = new int[end / STRIDE];
        Arrays.setAll(all, cone -> STRIDE * cone);
        root = cell(centre, box.longest() / 2, all);
        return root;
    }

    private Cell cell(double[] centre, double half, int[] candidates) {
        double reach = half * Math.sqrt(dimension);
        double[] lowest = new double[candidates.length];
        double highest = coarsest;
        for (int k = 0; k < candidates.length; k++) {
            double distance = distance(candidates[k], centre);
            double high = size(candidates[k], distance + reach);
            highest = high < highest ? high : highest;
            lowest[k] = size(candidates[k], distance - reach);
        }
        int[] kept = new int[candidates.length];
        int count = 0;
        double least = coarsest;
        for (int k = 0; k < candidates.length; k++) {
            kept[count] = candidates[k];
            count += lowest[k] <= highest ? 1 : 0;
            least = lowest[k] < least ? lowest[k] : least;
        }
        Cell cell = new Cell();
        cell.centre = centre;
        cell.half = half;
        cell.cones = Arrays.copyOf(kept, count);
        if (count > 1 << dimension && 2 * half > LEAF_SPACINGS * least) {
            cell.children = new Cell[1 << dimension];
        } else if (count > 1 << dimension) {
            cell.cones = winners(cell);
        }
        return cell;
    }

    private int[] winners(Cell leaf) {
        int corners = 1 << dimension;
        int[] winners = new int[corners + 1];
        double[] least = new double[corners + 1];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        double[] offset = new double[3];
        for (int cone : leaf.cones) {
            double square = 0;
            for (int axis = 0; axis < dimension; axis++) {
                offset[axis] = box.nearest(axis, leaf.centre[axis] - cones[cone + axis]);
                square += offset[axis] * offset[axis];
            }
            for (int corner = 0; corner <= corners; corner++) {
                double along = side(corner, 0) * offset[0] + side(corner, 1) * offset[1] + side(corner, 2) * offset[2];
                double more = corner == corners ? 0 : leaf.half * (2 * along + dimension * leaf.half);
                double size = size(cone, Math.sqrt(Math.abs(square + more)));
                if (size < least[corner]) {
                    least[corner] = size;
                    winners[corner] = cone;
                }
            }
        }
        return winners;
    }

    private static int side(int corner, int axis) {
        return 2 * (corner >> axis & 1) - 1;
    }

    private static double[] offset(double[] centre, int corner, double by) {
        double[] point = new double[centre.length];
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = centre[axis] + side(corner, axis) * by;
        }
        return point;
    }

    private double distance(int cone, double[] point) {
        double square = 0;
        for (int axis = 0; axis < dimension; axis++) {
            double offset = box.nearest(axis, point[axis] - cones[cone + axis]);
            square += offset * offset;
        }
        return Math.sqrt(square);
    }

    private double size(int cone, double distance) {
        double beyond = distance - cones[cone + FLAT];
        return cones[cone + SIZE] + (beyond > 0 ? cones[cone + SLOPE] * beyond : 0);
    }
}
