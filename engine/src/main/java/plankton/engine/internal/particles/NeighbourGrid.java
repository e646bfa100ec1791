package plankton.engine.internal.particles;

import java.util.Arrays;

/**
 * Finds the points within any radius of a place, periodic images included.
 *
 * <p>Points are sorted by cell, row after row, so a query reads one run of memory for each row that it touches. The
 * cells are sized between the finest and the mean spacing. A query for a large particle then costs a few more rows,
 * and one for a small particle a few more candidates, whatever the number of points.
 */
public final class NeighbourGrid {
    private static final double MOST_CELLS_PER_POINT = 12;

    private final Box box;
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

    public NeighbourGrid(Box box, double cellWidth, double cellHeight) {
        this.box = box;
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
        for (int cell = 2; cell < cellStart.length; cell++) {
            total += cellStart[cell];
            cellStart[cell] = total;
        }
        for (int i = 0; i < points; i++) {
            int place = cellStart[cellOf[i] + 1]++;
            sortedIndex[place] = i;
            sortedX[place] = box.wrapX(x[i]);
            sortedY[place] = box.wrapY(y[i]);
        }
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

    /** The point nearest to (x, y), searching outwards from {@code radius}; -1 if the grid is empty. */
    public int nearest(double x, double y, double radius, Neighbours scratch) {
        for (double r = radius; count > 0 && r < Double.MAX_VALUE; r *= 2) {
            gather(x, y, r, scratch);
            if (scratch.count > 0) {
                return scratch.index[scratch.nearest()];
            }
        }
        return -1;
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
