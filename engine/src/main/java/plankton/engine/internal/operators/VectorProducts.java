package plankton.engine.internal.operators;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The products with one particle's four lanes in one vector. That width is native wherever there are vectors at all,
 * and needs no gather and no sum across lanes.
 */
final class VectorProducts implements Products {
    private static final VectorSpecies<Float> LANES = FloatVector.SPECIES_128;

    /** Whether the processor fuses multiply and add, as all with AVX2 and all 64-bit ARM do. Elsewhere that crawls. */
    static final boolean IS_NATIVE =
            IntVector.SPECIES_PREFERRED.vectorBitSize() >= 256 || "aarch64".equals(System.getProperty("os.arch"));

    static final Products INSTANCE = new VectorProducts();

    @Override
    public void multiply(RowBlock block, float[] state, float[] results) {
        for (int row = 0; row < block.rows; row++) {
            multiplyRow(block, row, state, results);
        }
    }

    private static void multiplyRow(RowBlock block, int row, float[] state, float[] results) {
        int[] neighbour = block.neighbour;
        float[] weights = block.weights;
        FloatVector own = FloatVector.fromArray(LANES, state, block.centre[row]);
        FloatVector dx = FloatVector.zero(LANES);
        FloatVector dy = dx;
        FloatVector laplacian = dx;
        FloatVector roughness = dx;
        for (int k = block.start[row], end = block.start[row + 1]; k < end; k++) {
            FloatVector difference =
                    FloatVector.fromArray(LANES, state, neighbour[k]).sub(own);
            dx = difference.fma(FloatVector.broadcast(LANES, weights[4 * k]), dx);
            dy = difference.fma(FloatVector.broadcast(LANES, weights[4 * k + 1]), dy);
            laplacian = difference.fma(FloatVector.broadcast(LANES, weights[4 * k + 2]), laplacian);
            roughness = difference.fma(FloatVector.broadcast(LANES, weights[4 * k + 3]), roughness);
        }
        int at = RowBlock.RESULTS * row;
        dx.intoArray(results, at + RowBlock.DX);
        dy.intoArray(results, at + RowBlock.DY);
        laplacian.intoArray(results, at + RowBlock.LAPLACIAN);
        roughness.intoArray(results, at + RowBlock.ROUGHNESS);
    }
}
