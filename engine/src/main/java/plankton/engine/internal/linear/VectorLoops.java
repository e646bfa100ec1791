package plankton.engine.internal.linear;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The {@link Loops} in vectors of four lanes, which are native wherever there are vectors at all. */
final class VectorLoops extends Loops {
    private static final VectorSpecies<Float> FOUR = FloatVector.SPECIES_128;
    private static final Loops INSTANCE = new VectorLoops();

    static Loops instance() {
        return INSTANCE;
    }

    @Override
    float dot(float[] a, float[] b, int from, int to) {
        FloatVector low = FloatVector.zero(FOUR);
        FloatVector high = low;
        for (int k = from; k < to; k += 8) {
            low = low.add(FloatVector.fromArray(FOUR, a, k).mul(FloatVector.fromArray(FOUR, b, k)));
            high = high.add(FloatVector.fromArray(FOUR, a, k + 4).mul(FloatVector.fromArray(FOUR, b, k + 4)));
        }
        FloatVector sum = low.add(high);
        return (sum.lane(0) + sum.lane(1)) + (sum.lane(2) + sum.lane(3));
    }

    @Override
    void relaxThree(SparseMatrix.Block rows, float[] b, float[] x, float[] out) {
        for (int row = 0; row < rows.count; row++) {
            relaxRow(rows, row, b, x, out);
        }
    }

    private static void relaxRow(SparseMatrix.Block rows, int row, float[] b, float[] x, float[] out) {
        int[] column = rows.column;
        float[] weight = rows.weight;
        int at = 4 * (rows.first + row);
        FloatVector sum = FloatVector.zero(FOUR);
        for (int k = rows.start[row], end = rows.start[row + 1]; k < end; k++) {
            sum = sum.add(FloatVector.fromArray(FOUR, x, 4 * column[k]).mul(FloatVector.broadcast(FOUR, weight[k])));
        }
        sum.add(FloatVector.fromArray(FOUR, b, at))
                .mul(FloatVector.broadcast(FOUR, rows.inverseDiagonal[row]))
                .intoArray(out, at);
    }
}
