package plankton.engine.internal.operators;

import static plankton.engine.internal.particles.Particles.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The products with one particle's four lanes in one vector, which needs no gather and no sum across lanes. It does not
 * fuse multiply and add, since plain Java could match that only on processors that have it.
 */
final class VectorProducts extends Products {
    private static final VectorSpecies<Float> FOUR = FloatVector.SPECIES_128;
    private static final Products INSTANCE = new VectorProducts();

    static Products instance() {
        return INSTANCE;
    }

    @Override
    void multiplyRow(RowBlock block, int row, float[] state, float[] results) {
        int[] neighbour = block.neighbour;
        float[] weights = block.weights;
        FloatVector own = FloatVector.fromArray(FOUR, state, block.centre[row]);
        FloatVector dx = FloatVector.zero(FOUR);
        FloatVector dy = dx;
        FloatVector laplacian = dx;
        FloatVector roughness = dx;
        for (int k = block.start[row], end = block.start[row + 1]; k < end; k++) {
            FloatVector difference =
                    FloatVector.fromArray(FOUR, state, neighbour[k]).sub(own);
            dx = dx.add(difference.mul(FloatVector.broadcast(FOUR, weights[4 * k])));
            dy = dy.add(difference.mul(FloatVector.broadcast(FOUR, weights[4 * k + 1])));
            laplacian = laplacian.add(difference.mul(FloatVector.broadcast(FOUR, weights[4 * k + 2])));
            roughness = roughness.add(difference.mul(FloatVector.broadcast(FOUR, weights[4 * k + 3])));
        }
        int at = RowBlock.RESULTS * row;
        dx.intoArray(results, at + RowBlock.GRADIENT);
        dy.intoArray(results, at + RowBlock.GRADIENT + LANES);
        laplacian.intoArray(results, at + RowBlock.LAPLACIAN);
        roughness.intoArray(results, at + RowBlock.ROUGHNESS);
    }
}
