package plankton.engine.internal.particles;

import java.util.Arrays;

/** A working copy of a {@link Cloud}, as parallel arrays that searches read and adaptivity changes. */
public final class Particles {
    /** Particles in one unit of parallel work. */
    public static final int BLOCK = 128;

    /** The values of particle i lie side by side from {@code LANES * i} on: the velocity, and then the pressure. */
    public static final int LANES = 4;

    public static final int U = 0;
    public static final int V = 1;
    /** Pressure over density. */
    public static final int P = 2;

    private static final int MORTON_BITS = 15;

    public final int count;
    public final double[] x;
    public final double[] y;
    /** The spacing: the mass is the density times its square. */
    public final double[] size;

    public Particles(int count) {
        this.count = count;
        x = new double[count];
        y = new double[count];
        size = new double[count];
    }

    public int blocks() {
        return (count + BLOCK - 1) / BLOCK;
    }

    /** One past the last particle of a block. */
    public int end(int block) {
        return Math.min(count, (block + 1) * BLOCK);
    }

    public double finest() {
        double least = Double.POSITIVE_INFINITY;
        for (double s : size) {
            least = s < least ? s : least;
        }
        return least;
    }

    public double coarsest() {
        double most = 0;
        for (double s : size) {
            most = s > most ? s : most;
        }
        return most;
    }

    /** The sum of the squared spacings. */
    public double area() {
        double sum = 0;
        for (double s : size) {
            sum += s * s;
        }
        return sum;
    }

    public void load(Cloud cloud) {
        System.arraycopy(cloud.position()[0], 0, x, 0, count);
        System.arraycopy(cloud.position()[1], 0, y, 0, count);
        System.arraycopy(cloud.size(), 0, size, 0, count);
    }

    public Cloud toCloud(double[] poses) {
        return new Cloud(new double[][] {x.clone(), y.clone()}, size.clone(), poses);
    }

    /** Orders the particles along a Morton curve, so that neighbours in space are so in memory. Returns where each was. */
    public int[] sort(Box box) {
        double scale = ((1 << MORTON_BITS) - 1) / box.longest();
        long[] keys = new long[count];
        for (int i = 0; i < count; i++) {
            long code =
                    spread((int) ((x[i] - box.minX()) * scale)) | (spread((int) ((y[i] - box.minY()) * scale)) << 1);
            keys[i] = (code << 32) | i;
        }
        Arrays.sort(keys);
        int[] order = new int[count];
        Arrays.setAll(order, i -> (int) keys[i]);
        reorder(x, order);
        reorder(y, order);
        reorder(size, order);
        return order;
    }

    public static void reorder(double[] values, int[] order) {
        double[] before = values.clone();
        Arrays.setAll(values, i -> before[order[i]]);
    }

    /** Puts a zero bit between each two of the low 16. */
    private static long spread(int bits) {
        long v = bits & 0xFFFFL;
        v = (v | (v << 8)) & 0x00FF00FFL;
        v = (v | (v << 4)) & 0x0F0F0F0FL;
        v = (v | (v << 2)) & 0x33333333L;
        return (v | (v << 1)) & 0x55555555L;
    }
}
