package plankton.engine.internal.adapt;

import java.util.Arrays;
import plankton.engine.internal.particles.Box;
import plankton.engine.internal.particles.Neighbours;

/**
 * Points that are added one by one, and found again by their neighbours. Each is hashed into the grids whose cells suit
 * its size, so a search costs the same at every scale.
 */
final class GrowingCloud {
    /** Neighbours differ in size by less than this factor. */
    private static final double SPREAD = 1.6;

    /** A cell is at least this many spacings wide, and less than twice that. */
    private static final double CELL = 1.5;

    private static final int KEY_BITS = 29;

    /** The cells of a row lie side by side in the table, in runs of 2 to this power. */
    private static final int RUN_BITS = 2;

    private final Box box;

    int count;
    double[] x = new double[1024];
    double[] y = new double[x.length];
    double[] size = new double[x.length];

    /** Open addressing from a cell to its last entry plus one. Each entry has a point, and the entry before it. */
    private long[] keys = new long[4096];

    private int[] last = new int[keys.length];
    private int cells;
    private int[] entries = new int[4096];
    private int entryEnd;

    GrowingCloud(Box box) {
        this.box = box;
    }

    void add(double px, double py, double spacing) {
        if (count == x.length) {
            x = Arrays.copyOf(x, 2 * count);
            y = Arrays.copyOf(y, 2 * count);
            size = Arrays.copyOf(size, 2 * count);
        }
        x[count] = px;
        y[count] = py;
        size[count] = spacing;
        for (int level = level(spacing / SPREAD); level <= level(spacing * SPREAD); level++) {
            int columns = cellsAlong(0, level);
            int rows = cellsAlong(1, level);
            enter(key(level, Math.min(columns - 1, cell(0, px, columns)), Math.min(rows - 1, cell(1, py, rows))));
        }
        count++;
    }

    /** The points within a radius of a place whose own size is given. */
    void gather(double px, double py, double spacing, double radius, Neighbours out) {
        out.count = 0;
        int level = level(spacing);
        int columns = cellsAlong(0, level);
        int rows = cellsAlong(1, level);
        int firstColumn = cell(0, px - radius, columns);
        int lastColumn = Math.min(firstColumn + columns - 1, cell(0, px + radius, columns));
        int firstRow = cell(1, py - radius, rows);
        int lastRow = Math.min(firstRow + rows - 1, cell(1, py + radius, rows));
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                long key = key(level, wrap(column, columns), wrap(row, rows));
                for (int entry = last[placeOf(key)]; entry > 0; entry = entries[entry]) {
                    int point = entries[entry - 1];
                    double dx = box.nearestX(x[point] - px);
                    double dy = box.nearestY(y[point] - py);
                    if (dx * dx + dy * dy < radius * radius) {
                        out.add(point, dx, dy);
                    }
                }
            }
        }
    }

    private static int wrap(int cell, int cells) {
        return cell < 0 || cell >= cells ? Math.floorMod(cell, cells) : cell;
    }

    private int level(double spacing) {
        return Math.getExponent(2 * CELL * spacing / box.longest());
    }

    private int cellsAlong(int axis, int level) {
        double cells = Math.scalb(box.length(axis) / box.longest(), Math.min(KEY_BITS, -level));
        return cells < 1 ? 1 : (int) cells;
    }

    private int cell(int axis, double coordinate, int cells) {
        return (int) Math.floor((coordinate - box.min(axis)) / box.length(axis) * cells);
    }

    private static long key(int level, int column, int row) {
        return ((long) level << (2 * KEY_BITS)) | ((long) row << KEY_BITS) | column;
    }

    private void enter(long key) {
        if (2 * cells > keys.length) {
            rehash();
        }
        entries = entryEnd < entries.length ? entries : Arrays.copyOf(entries, 2 * entryEnd);
        int place = placeOf(key);
        cells += last[place] == 0 ? 1 : 0;
        keys[place] = key;
        entries[entryEnd++] = count;
        entries[entryEnd] = last[place];
        last[place] = entryEnd++;
    }

    private int placeOf(long key) {
        int mask = keys.length - 1;
        int place =
                ((int) ((key >> RUN_BITS) * 0x9E3779B97F4A7C15L >>> 36) + (int) (key & ((1 << RUN_BITS) - 1))) & mask;
        while (last[place] != 0 && keys[place] != key) {
            place = (place + 1) & mask;
        }
        return place;
    }

    private void rehash() {
        long[] oldKeys = keys;
        int[] oldLast = last;
        keys = new long[4 * oldKeys.length];
        last = new int[keys.length];
        for (int k = 0; k < oldKeys.length; k++) {
            if (oldLast[k] != 0) {
                int place = placeOf(oldKeys[k]);
                keys[place] = oldKeys[k];
                last[place] = oldLast[k];
            }
        }
    }
}
