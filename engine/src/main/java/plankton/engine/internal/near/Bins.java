package plankton.engine.internal.near;

import java.util.Arrays;
import plankton.engine.geometry.Vec;

/** Numbered disks in a coarse grid. Each cell lists the disks, and their periodic images, that may cover a point of it. */
public class Bins {
    private static final int MOST_CELLS_ALONG = 512;

    private final Tiling tiling;
    private final double minX;
    private final double minY;
    private final double width;
    private final double height;
    private final int columns;
    private final int rows;
    private final int[] first;
    private int entries;
    private int[] next = new int[0];
    private int[] number = new int[0];
    private double[] centreX = new double[0];
    private double[] centreY = new double[0];

    /** For about so many disks, none of them much smaller than a radius. */
    public Bins(Tiling tiling, int count, double radius) {
        this.tiling = tiling;
        minX = tiling.origin().x();
        minY = tiling.origin().y();
        width = tiling.size().x();
        height = tiling.size().y();
        double cell = Math.max(radius / 3, Math.sqrt(width * height / (16 + 16.0 * count)));
        columns = (int) Math.max(1, Math.min(MOST_CELLS_ALONG, width / cell));
        rows = (int) Math.max(1, Math.min(MOST_CELLS_ALONG, height / cell));
        first = new int[columns * rows];
        Arrays.fill(first, -1);
    }

    public final void clear() {
        Arrays.fill(first, -1);
        entries = 0;
    }

    public final void add(int disk, Vec centre, double radius) {
        Vec home = tiling.wrapped(centre);
        int imagesX = tiling.periodicX() ? 1 + (int) (radius / width) : 0;
        int imagesY = tiling.periodicY() ? 1 + (int) (radius / height) : 0;
        for (int j = -imagesY; j <= imagesY; j++) {
            for (int i = -imagesX; i <= imagesX; i++) {
                double x = home.x() + i * width;
                double y = home.y() + j * height;
                boolean missesX = i != 0 && (x + radius < minX || x - radius > minX + width);
                boolean missesY = j != 0 && (y + radius < minY || y - radius > minY + height);
                if (!missesX && !missesY) {
                    insert(disk, x, y, radius);
                }
            }
        }
    }

    /** The first entry for a point that is {@linkplain Tiling#wrapped wrapped}, or -1. */
    public final int first(double x, double y) {
        return first[row(y) * columns + column(x)];
    }

    /** The entry after this one, or -1. */
    public final int next(int entry) {
        return next[entry];
    }

    /** The number of the entry's disk. */
    public final int disk(int entry) {
        return number[entry];
    }

    /** The centre of the entry's image. */
    public final Vec centre(int entry) {
        return Vec.of(centreX[entry], centreY[entry]);
    }

    public final double centreX(int entry) {
        return centreX[entry];
    }

    public final double centreY(int entry) {
        return centreY[entry];
    }

    private void insert(int disk, double x, double y, double radius) {
        for (int row = row(y - radius); row <= row(y + radius); row++) {
            for (int column = column(x - radius); column <= column(x + radius); column++) {
                if (entries == next.length) {
                    grow();
                }
                next[entries] = first[row * columns + column];
                number[entries] = disk;
                centreX[entries] = x;
                centreY[entries] = y;
                first[row * columns + column] = entries++;
            }
        }
    }

    private void grow() {
        int capacity = 2 * entries + 64;
        next = Arrays.copyOf(next, capacity);
        number = Arrays.copyOf(number, capacity);
        centreX = Arrays.copyOf(centreX, capacity);
        centreY = Arrays.copyOf(centreY, capacity);
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - minX) / width * columns)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - minY) / height * rows)));
    }
}
