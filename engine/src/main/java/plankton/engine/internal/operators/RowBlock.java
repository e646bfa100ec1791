package plankton.engine.internal.operators;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import plankton.engine.internal.particles.Box;

/**
 * The sparse rows of one block of particles. A row gives the derivatives of all lanes of the state at once, as sums of
 * weights times the differences from its own particle.
 *
 * <p>A particle in the bulk has one row. One beside a wall has a second for its pressure, which the wall does not give.
 */
public final class RowBlock {
    /** The results of one row: for each of these offsets, one value for each lane. The gradient has one for each axis. */
    public static final int GRADIENT = 0;

    public static final int LAPLACIAN = 2 * LANES;
    public static final int ROUGHNESS = 3 * LANES;
    public static final int RESULTS = 4 * LANES;

    /** The length of an array that holds the results of any block. */
    public static final int RESULT_SPACE = 2 * BLOCK * RESULTS;

    private static final int KEPT = 5;

    /** For each particle of the block, its rows. */
    public final int[] velocityRow = new int[BLOCK];

    public final int[] pressureRow = new int[BLOCK];

    /** For each row, its first entry. */
    public final int[] start = new int[2 * BLOCK + 1];

    int rows;
    /** Where the state of each row's own particle starts. */
    final int[] centre = new int[2 * BLOCK];

    /** For each entry, where the state of its neighbour starts. */
    int[] neighbour = new int[0];
    /** Four for each entry, in the order of the results. */
    float[] weights = new float[0];

    int fallbacks;

    /** What a row needs to be fitted again: its kind, its smoothing length, and each entry's offset, tests and factor. */
    final MomentFit.Kind[] kind = new MomentFit.Kind[2 * BLOCK];

    final double[] length = new double[2 * BLOCK];
    private float[] kept = new float[0];

    /** For each row of a pressure beside a wall, its results for a bowl r² / 4, in the order of the weights. */
    private final float[] bowl = new float[4 * 2 * BLOCK];

    public int slot(int entry) {
        return neighbour[entry] >>> 2;
    }

    public float gradient(int entry, int axis) {
        return weights[4 * entry + axis];
    }

    public float laplacian(int entry) {
        return weights[4 * entry + 2];
    }

    public float roughness(int entry) {
        return weights[4 * entry + 3];
    }

    /** A pressure beside a wall is fitted as harmonic. This is the error of its gradient for a unit Laplacian. */
    public float gradientOfBowl(int row, int axis) {
        return bowl[4 * row + axis];
    }

    public float roughnessOfBowl(int row) {
        return bowl[4 * row + 3];
    }

    public boolean isBesideWall(int inBlock) {
        return pressureRow[inBlock] != velocityRow[inBlock];
    }

    /** Whether a particle of the block takes the mean pressure round it, in place of keeping its volume. */
    public boolean isPassive(int inBlock) {
        return kind[pressureRow[inBlock]] == MomentFit.Kind.PASSIVE;
    }

    /** Appends a row from a fitted stencil, and returns its number. */
    int append(int particle, Stencil stencil, double h, MomentFit.Kind how) {
        int end = start[rows] + stencil.count;
        if (end > neighbour.length) {
            neighbour = Arrays.copyOf(neighbour, Math.max(end + end / 6, 19 * BLOCK));
            weights = Arrays.copyOf(weights, 4 * neighbour.length);
        }
        for (int k = 0; k < stencil.count; k++) {
            neighbour[start[rows] + k] = LANES * stencil.slot[k];
        }
        centre[rows] = LANES * particle;
        kind[rows] = how;
        length[rows] = h;
        start[rows + 1] = end;
        weigh(rows, stencil);
        return rows++;
    }

    void weigh(int row, Stencil stencil) {
        double perH = 1 / length[row];
        for (int k = 0, at = 4 * start[row]; k < stencil.count; k++, at += 4) {
            double scale = stencil.factor[k] * perH;
            weights[at] = (float) (stencil.gradientX[k] * scale);
            weights[at + 1] = (float) (stencil.gradientY[k] * scale);
            weights[at + 2] = (float) (stencil.laplacian[k] * scale * perH);
            weights[at + 3] = (float) (stencil.residual[k] * stencil.factor[k]);
        }
        Arrays.fill(bowl, 4 * row, 4 * row + 4, 0);
        for (int k = 0, at = 4 * start[row]; k < stencil.count && kind[row] != MomentFit.Kind.QUADRATIC; k++, at += 4) {
            double height = (stencil.x[k] * stencil.x[k] + stencil.y[k] * stencil.y[k]) * length[row] * length[row] / 4;
            for (int result = 0; result < 4; result++) {
                bowl[4 * row + result] += (float) (weights[at + result] * height);
            }
        }
    }

    /** Keeps the stencil of a row, for {@link #recall}. */
    void keep(int row, Stencil stencil) {
        if (kept.length < KEPT * neighbour.length) {
            kept = Arrays.copyOf(kept, KEPT * neighbour.length);
        }
        for (int k = 0, at = KEPT * start[row]; k < stencil.count; k++, at += KEPT) {
            kept[at] = (float) stencil.x[k];
            kept[at + 1] = (float) stencil.y[k];
            kept[at + 2] = (float) stencil.linearTest[k];
            kept[at + 3] = (float) stencil.quadraticTest[k];
            kept[at + 4] = (float) stencil.factor[k];
        }
    }

    /** The kept stencil of a row, with its points displaced by so much for each slot; by NaN, as far as the row's particle. */
    void recall(int row, double[] shiftX, double[] shiftY, Box box, Stencil stencil) {
        double perH = 1 / length[row];
        double ownX = shiftX[centre[row] / LANES];
        double ownY = shiftY[centre[row] / LANES];
        stencil.resize(start[row + 1] - start[row]);
        for (int k = 0, at = KEPT * start[row]; k < stencil.count; k++, at += KEPT) {
            int slot = neighbour[start[row] + k] / LANES;
            stencil.x[k] = kept[at] + (Double.isNaN(shiftX[slot]) ? 0 : box.nearestX(shiftX[slot] - ownX) * perH);
            stencil.y[k] = kept[at + 1] + (Double.isNaN(shiftY[slot]) ? 0 : box.nearestY(shiftY[slot] - ownY) * perH);
            stencil.linearTest[k] = kept[at + 2];
            stencil.quadraticTest[k] = kept[at + 3];
            stencil.factor[k] = kept[at + 4];
        }
    }
}
