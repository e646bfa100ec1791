package plankton.engine.internal.particles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the points within any radius of a place, periodic images included.
 *
 * <p>Points are sorted by cell, row after row, so a query reads one run of memory for each row that it touches. The
 * cells are sized between the finest and the mean spacing. A query for a large particle then costs a few more rows,
 * and one for a small particle a few more candidates, whatever the number of points. A crowded cell,
 * as in a narrow gap, hands its points to a grid of its own.
 */
public final class NeighbourGrid {
    private static final double MOST_CELLS_PER_POINT = 12;

    private static final int CROWDED = 40;

    /** Points that all but coincide are not told apart by ever more grids. */
    private static final int DEEPEST = 12;

    private final Box box;
    private final int depth;
    private final int columns;
    private final int rows;
    private final double columnsPerLength;
    private final double rowsPerLength;
    private final int[] cellStart;
    private int count;
    private int[] cellOf = new int[0];
    private int[] sortedIndex = new int[0];
    private double[] sortedX = new double[0];
    private double[] sortedY = new double[0];

    /** The grids of the crowded cells, in their order; and for each cell, how many come before it. */
    private final List<NeighbourGrid> inner = new ArrayList<>();

    private int[] innerStart;

    public NeighbourGrid(Box box, double cellWidth, double cellHeight) {
        this(box, cellWidth, cellHeight, 0);
    }

    private NeighbourGrid(Box box, double cellWidth, double cellHeight, int depth) {
        this.box = box;
        this.depth = depth;
        columns = (int) Math.max(1, box.width() / cellWidth);
        rows = (int) Math.max(1, box.height() / cellHeight);
        columnsPerLength = columns / box.width();
        rowsPerLength = rows / box.height();
        cellStart = new int[Math.multiplyExact(columns, rows) + 2];
    }

    /** A grid for {@code count} particles with sizes within the limits. */
    public static NeighbourGrid forParticles(Box box, SizeLimits limits, int count) {
        double height = Math.max(2 * limits.finest(), 0.8 * limits.mean());
        height = Math.max(height, Math.sqrt(3 * box.area() / (MOST_CELLS_PER_POINT * count)));
        return new NeighbourGrid(box, height / 3, height);
    }

    public void build(double[] x, double[] y, int points) {
        count = points;
        if (cellOf.length < points) {
            int capacity = points + points / 8;
            cellOf = new int[capacity];
            sortedIndex = new int[capacity];
            sortedX = new double[capacity];
            sortedY = new double[capacity];
        }
        // A counting sort. Counts sit two places up, so that filling the cells leaves cellStart in place.
        Arrays.fill(cellStart, 0);
        for (int i = 0; i < points; i++) {
            int column = clamp((int) ((box.wrapX(x[i]) - box.minX()) * columnsPerLength), columns);
            int row = clamp((int) ((box.wrapY(y[i]) - box.minY()) * rowsPerLength), rows);
            cellOf[i] = row * columns + column;
            cellStart[cellOf[i] + 2]++;
        }
        int total = 0;
        int fullest = 0;
        for (int cell = 2; cell < cellStart.length; cell++) {
            fullest = Math.max(fullest, cellStart[cell]);
            total += cellStart[cell];
            cellStart[cell] = total;
        }
        for (int i = 0; i < points; i++) {
            int place = cellStart[cellOf[i] + 1]++;
            sortedIndex[place] = i;
            sortedX[place] = box.wrapX(x[i]);
            sortedY[place] = box.wrapY(y[i]);
        }
        inner.clear();
        if (fullest > CROWDED && depth < DEEPEST) {
            nest();
        }
    }

    /** Moves the points of each crowded cell to a grid, and closes up the rest. */
    private void nest() {
        innerStart = innerStart == null ? new int[cellStart.length] : innerStart;
        int kept = 0;
        for (int cell = 0; cell < columns * rows; cell++) {
            int from = cellStart[cell];
            int points = cellStart[cell + 1] - from;
            cellStart[cell] = kept;
            innerStart[cell] = inner.size();
            if (points > CROWDED) {
                inner.add(gridOf(from, from + points));
            } else if (points > 0) {
                System.arraycopy(sortedIndex, from, sortedIndex, kept, points);
                System.arraycopy(sortedX, from, sortedX, kept, points);
                System.arraycopy(sortedY, from, sortedY, kept, points);
                kept += points;
            }
        }
        cellStart[columns * rows] = kept;
        innerStart[columns * rows] = inner.size();
    }

    private NeighbourGrid gridOf(int from, int to) {
        double[] x = Arrays.copyOfRange(sortedX, from, to);
        double[] y = Arrays.copyOfRange(sortedY, from, to);
        double minX = x[0], maxX = minX, minY = y[0], maxY = minY;
        for (int k = 1; k < x.length; k++) {
            minX = Math.min(minX, x[k]);
            maxX = Math.max(maxX, x[k]);
            minY = Math.min(minY, y[k]);
            maxY = Math.max(maxY, y[k]);
        }
        double least = Math.max(1e-12 * box.longest(), Math.max(maxX - minX, maxY - minY) / x.length);
        Box extent = new Box(minX, minY, maxX - minX + least, maxY - minY + least, false, false);
        double height = Math.sqrt(3 * extent.area() / x.length);
        NeighbourGrid grid = new NeighbourGrid(extent, height / 3, height, depth + 1);
        grid.build(x, y, x.length);
        grid.rename(Arrays.copyOfRange(sortedIndex, from, to));
        return grid;
    }

    private void rename(int[] names) {
        for (int k = 0; k < cellStart[columns * rows]; k++) {
            sortedIndex[k] = names[sortedIndex[k]];
        }
        inner.forEach(grid -> grid.rename(names));
    }

    /** Replaces the contents of {@code out} by the points closer than {@code radius} to (x, y). */
    public void gather(double x, double y, double radius, Neighbours out) {
        out.count = 0;
        if (count == 0) {
            return;
        }
        double left = x - radius - box.minX();
        double right = x + radius - box.minX();
        double bottom = y - radius - box.minY();
        double top = y + radius - box.minY();
        if (left >= 0 && bottom >= 0 && right < box.width() && top < box.height()) {
            gatherImage(x, y, radius, out);
            return;
        }
        int firstX = box.periodicX() ? (int) Math.floor(left / box.width()) : 0;
        int lastX = box.periodicX() ? (int) Math.floor(right / box.width()) : 0;
        int firstY = box.periodicY() ? (int) Math.floor(bottom / box.height()) : 0;
        int lastY = box.periodicY() ? (int) Math.floor(top / box.height()) : 0;
        for (int imageY = firstY; imageY <= lastY; imageY++) {
            for (int imageX = firstX; imageX <= lastX; imageX++) {
                gatherImage(x - imageX * box.width(), y - imageY * box.height(), radius, out);
            }
        }
    }

    /** The point nearest to (x, y); -1 if the grid is empty. The search starts small, and widens. */
    public int nearest(double x, double y, Neighbours scratch) {
        for (double r = cellHeightAt(box.wrapX(x), box.wrapY(y)) / 2; count > 0 && r < Double.MAX_VALUE; r *= 2) {
            gather(x, y, r, scratch);
            if (scratch.count > 0) {
                return scratch.index[scratch.nearest()];
            }
        }
        return -1;
    }

    private double cellHeightAt(double x, double y) {
        int cell = clamp((int) ((y - box.minY()) * rowsPerLength), rows) * columns
                + clamp((int) ((x - box.minX()) * columnsPerLength), columns);
        return inner.isEmpty() || innerStart[cell] == innerStart[cell + 1]
                ? 1 / rowsPerLength
                : inner.get(innerStart[cell]).cellHeightAt(x, y);
    }

    private void gatherImage(double x, double y, double radius, Neighbours out) {
        int firstColumn = clamp((int) ((x - radius - box.minX()) * columnsPerLength), columns);
        int lastColumn = clamp((int) ((x + radius - box.minX()) * columnsPerLength), columns);
        int firstRow = clamp((int) ((y - radius - box.minY()) * rowsPerLength), rows);
        int lastRow = clamp((int) ((y + radius - box.minY()) * rowsPerLength), rows);
        for (int row = firstRow; row <= lastRow; row++) {
            int from = cellStart[row * columns + firstColumn];
            int to = cellStart[row * columns + lastColumn + 1];
            if (from < to) {
                scan(from, to, x, y, radius * radius, out);
            }
            if (!inner.isEmpty()) {
                for (int k = innerStart[row * columns + firstColumn];
                        k < innerStart[row * columns + lastColumn + 1];
                        k++) {
                    inner.get(k).gatherImage(x, y, radius, out);
                }
            }
        }
    }

    /** Writes every candidate and keeps it by arithmetic: a branch here would be mispredicted half the time. */
    private void scan(int from, int to, double x, double y, double squaredRadius, Neighbours out) {
        out.reserve(to - from);
        int[] index = out.index;
        double[] offsetX = out.dx;
        double[] offsetY = out.dy;
        int found = out.count;
        for (int k = from; k < to; k++) {
            double dx = sortedX[k] - x;
            double dy = sortedY[k] - y;
            index[found] = sortedIndex[k];
            offsetX[found] = dx;
            offsetY[found] = dy;
            found += (int) (Double.doubleToRawLongBits(dx * dx + dy * dy - squaredRadius) >>> 63);
        }
        out.count = found;
    }

    private static int clamp(int cell, int cells) {
        return Math.max(0, Math.min(cells - 1, cell));
    }
}
