package plankton.engine.internal.operators;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;

/**
 * The sparse rows of one block of particles. A row gives four derivatives of all lanes of the state at once.
 *
 * <p>A particle in the bulk has one row. One beside a wall has a second for its pressure, which the wall does not give.
 */
public final class RowBlock {
    /** The results of one row: for each of these offsets, one value for each lane. */
    public static final int DX = 0;

    public static final int DY = LANES;
    public static final int LAPLACIAN = 2 * LANES;
    public static final int ROUGHNESS = 3 * LANES;
    public static final int RESULTS = 4 * LANES;
    /** The length of an array that holds the results of any block. */
    public static final int RESULT_SPACE = 2 * BLOCK * RESULTS;

    /** For each particle of the block, where the results of its rows start. */
    public final int[] velocityResult = new int[BLOCK];

    public final int[] pressureResult = new int[BLOCK];

    int rows;
    /** Where the state of each row's own particle starts. */
    final int[] centre = new int[2 * BLOCK];

    final int[] start = new int[2 * BLOCK + 1];
    /** For each entry, where the state of its neighbour starts. */
    int[] neighbour = new int[0];
    /** Four for each entry, in the order of the results. */
    float[] weights = new float[0];

    int fallbacks;
    boolean hasNarrowPlace;

    /** Appends a row from a fitted stencil, and returns where its results will start. */
    int append(int particle, Stencil stencil, double h) {
        int from = start[rows];
        int end = from + stencil.count;
        if (end > neighbour.length) {
            neighbour = Arrays.copyOf(neighbour, Math.max(end + end / 6, 19 * BLOCK));
            weights = Arrays.copyOf(weights, 4 * neighbour.length);
        }
        double perH = 1 / h;
        for (int k = 0; k < stencil.count; k++) {
            int at = 4 * (from + k);
            double scale = stencil.factor[k] * perH;
            neighbour[from + k] = LANES * stencil.slot[k];
            weights[at] = (float) (stencil.gradientX[k] * scale);
            weights[at + 1] = (float) (stencil.gradientY[k] * scale);
            weights[at + 2] = (float) (stencil.laplacian[k] * scale * perH);
            weights[at + 3] = (float) (stencil.residual[k] * stencil.factor[k]);
        }
        centre[rows] = LANES * particle;
        start[++rows] = end;
        return RESULTS * (rows - 1);
    }
}
