package plankton.engine.geometry;

import java.util.List;
import java.util.PriorityQueue;

/**
 * The largest circle inside a polygon, by branch and bound: no point of a square cell is deeper than its centre plus
 * half its diagonal. The result is never too large, and within 0.5% unless the shape is thousands of times longer than
 * it is thick.
 */
final class InscribedCircle {
    private static final double TOLERANCE = 0.005;
    private static final int MOST_CELLS = 20_000;

    private record Cell(double x, double y, double half, double depth) implements Comparable<Cell> {
        double bound() {
            return depth + Math.sqrt(2) * half;
        }

        @Override
        public int compareTo(Cell other) {
            return Double.compare(other.bound(), bound());
        }
    }

    private final SideTree sides;
    private final SurfacePoint foot = new SurfacePoint();
    private double radius;

    private InscribedCircle(List<Ring> part) {
        sides = new SideTree(part);
    }

    static double thickness(List<List<Ring>> parts) {
        double thinnest = Double.POSITIVE_INFINITY;
        for (List<Ring> part : parts) {
            InscribedCircle circle = new InscribedCircle(part);
            for (int i = 0; i < 16; i++) {
                part.get(0).at(part.get(0).length() * (i + 0.5) / 16, circle.foot);
                circle.growFromFoot();
            }
            circle.searchCells();
            thinnest = Math.min(thinnest, 2 * circle.radius);
        }
        return thinnest;
    }

    /** Tries the largest circle that touches the surface at the foot. That is exact between parallel sides. */
    private void growFromFoot() {
        double low = 0;
        double high = Math.min(sides.bounds().width(), sides.bounds().height());
        for (int i = 0; i < 50; i++) {
            double r = (low + high) / 2;
            double depth = -sides.project(foot.x - r * foot.normalX, foot.y - r * foot.normalY, null);
            radius = Math.max(radius, depth);
            if (depth > r * (1 - 1e-12)) {
                low = r;
            } else {
                high = r;
            }
        }
    }

    private void searchCells() {
        Bounds box = sides.bounds();
        PriorityQueue<Cell> cells = new PriorityQueue<>();
        double half = Math.max(box.width(), box.height()) / 2;
        cells.add(cell(box.minX() + box.width() / 2, box.minY() + box.height() / 2, half));
        for (int i = 0; i < MOST_CELLS && cells.element().bound() > radius * (1 + TOLERANCE); i++) {
            Cell parent = cells.remove();
            double step = parent.half / 2;
            cells.add(cell(parent.x - step, parent.y - step, step));
            cells.add(cell(parent.x + step, parent.y - step, step));
            cells.add(cell(parent.x - step, parent.y + step, step));
            cells.add(cell(parent.x + step, parent.y + step, step));
        }
    }

    private Cell cell(double x, double y, double half) {
        double depth = -sides.project(x, y, null);
        radius = Math.max(radius, depth);
        return new Cell(x, y, half, depth);
    }
}
