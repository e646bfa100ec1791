package plankton.engine.internal.particles;

import java.util.Arrays;

/** The fluid particles, as parallel arrays. Their number never changes. */
public final class Particles {
    /** Particles in one unit of parallel work. */
    public static final int BLOCK = 128;

    /** The values of particle i lie side by side in {@link #fields}, from {@code LANES * i} on. */
    public static final int LANES = 4;

    public static final int U = 0;
    public static final int V = 1;
    /** Pressure over density. */
    public static final int P = 2;
    /** A running mean of P, which the damping of sound pulls it towards. */
    public static final int SLOW_P = 3;

    private static final int MORTON_BITS = 15;

    public final int count;
    public final double[] x;
    public final double[] y;
    /** The spacing: the mass is the density times its square. */
    public final double[] size;
    /** The spacing that the marking of scores has asked for so far. */
    public final double[] markedSize;

    public final double[] fields;

    public Particles(int count) {
        this.count = count;
        x = new double[count];
        y = new double[count];
        size = new double[count];
        markedSize = new double[count];
        fields = new double[LANES * count];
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

    public void copyFrom(Particles other) {
        System.arraycopy(other.x, 0, x, 0, count);
        System.arraycopy(other.y, 0, y, 0, count);
        System.arraycopy(other.size, 0, size, 0, count);
        System.arraycopy(other.markedSize, 0, markedSize, 0, count);
        System.arraycopy(other.fields, 0, fields, 0, fields.length);
    }

    /** Orders the particles along a Morton curve, so that neighbours in space are neighbours in memory. */
    public void sort(Box box, Particles scratch) {
        double scale = ((1 << MORTON_BITS) - 1) / Math.max(box.width(), box.height());
        long[] keys = new long[count];
        for (int i = 0; i < count; i++) {
            long code =
                    spread((int) ((x[i] - box.minX()) * scale)) | (spread((int) ((y[i] - box.minY()) * scale)) << 1);
            keys[i] = (code << 32) | i;
        }
        Arrays.sort(keys);
        scratch.copyFrom(this);
        for (int i = 0; i < count; i++) {
            int from = (int) keys[i];
            x[i] = scratch.x[from];
            y[i] = scratch.y[from];
            size[i] = scratch.size[from];
            markedSize[i] = scratch.markedSize[from];
            System.arraycopy(scratch.fields, LANES * from, fields, LANES * i, LANES);
        }
    }

    public void save(SavedState state) {
        state.put("particles.x", x);
        state.put("particles.y", y);
        state.put("particles.size", size);
        state.put("particles.markedSize", markedSize);
        state.put("particles.fields", fields);
    }

    public void restore(SavedState state) {
        state.copyInto("particles.x", x);
        state.copyInto("particles.y", y);
        state.copyInto("particles.size", size);
        state.copyInto("particles.markedSize", markedSize);
        state.copyInto("particles.fields", fields);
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
