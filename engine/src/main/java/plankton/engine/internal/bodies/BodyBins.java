package plankton.engine.internal.bodies;

import java.util.Arrays;
import java.util.List;
import plankton.engine.internal.particles.Box;

/** For each cell of a coarse grid, the images of the bodies that may come within a margin of it. */
public final class BodyBins {
    private static final int MOST_CELLS_ALONG = 512;

    private final Box box;
    private final List<RigidBody> bodies;
    private final double margin;
    private final int columns;
    private final int rows;
    private final int[] first;
    private int entries;
    private int[] next = new int[0];
    private int[] body = new int[0];
    private double[] centreX = new double[0];
    private double[] centreY = new double[0];

    public BodyBins(Box box, List<RigidBody> bodies, double margin) {
        this.box = box;
        this.bodies = bodies;
        this.margin = margin;
        double cell = Math.max(margin / 3, Math.sqrt(box.area() / (16 + 16.0 * bodies.size())));
        columns = (int) Math.max(1, Math.min(MOST_CELLS_ALONG, box.width() / cell));
        rows = (int) Math.max(1, Math.min(MOST_CELLS_ALONG, box.height() / cell));
        first = new int[columns * rows];
    }

    /** Sorts the bodies in at their present positions. */
    public void refresh() {
        Arrays.fill(first, -1);
        entries = 0;
        for (RigidBody each : bodies) {
            double range = each.reach + margin;
            int imagesX = box.periodicX() ? 1 + (int) (range / box.width()) : 0;
            int imagesY = box.periodicY() ? 1 + (int) (range / box.height()) : 0;
            for (int j = -imagesY; j <= imagesY; j++) {
                for (int i = -imagesX; i <= imagesX; i++) {
                    insert(each.id, box.wrapX(each.x) + i * box.width(), box.wrapY(each.y) + j * box.height(), range);
                }
            }
        }
    }

    /** The first entry for a point of the box, or -1. */
    public int first(double x, double y) {
        return first[row(y) * columns + column(x)];
    }

    /** The entry after this one, or -1. */
    public int next(int entry) {
        return next[entry];
    }

    public RigidBody body(int entry) {
        return bodies.get(body[entry]);
    }

    /** The centroid of the entry's image. */
    public double centreX(int entry) {
        return centreX[entry];
    }

    public double centreY(int entry) {
        return centreY[entry];
    }

    private void insert(int id, double x, double y, double range) {
        if (x + range < box.minX() || x - range > box.maxX() || y + range < box.minY() || y - range > box.maxY()) {
            return;
        }
        for (int row = row(y - range); row <= row(y + range); row++) {
            for (int column = column(x - range); column <= column(x + range); column++) {
                if (entries == next.length) {
                    grow();
                }
                next[entries] = first[row * columns + column];
                body[entries] = id;
                centreX[entries] = x;
                centreY[entries] = y;
                first[row * columns + column] = entries++;
            }
        }
    }

    private void grow() {
        int capacity = 2 * entries + 64;
        next = Arrays.copyOf(next, capacity);
        body = Arrays.copyOf(body, capacity);
        centreX = Arrays.copyOf(centreX, capacity);
        centreY = Arrays.copyOf(centreY, capacity);
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - box.minX()) / box.width() * columns)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - box.minY()) / box.height() * rows)));
    }
}
