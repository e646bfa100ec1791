package plankton.engine.internal.linear;

import java.util.Arrays;
import plankton.engine.internal.parallel.Workers;

/**
 * A matrix in the form of a network: (A x)ᵢ = (massᵢ + sinkᵢ) xᵢ + Σ wᵢⱼ (xᵢ - xⱼ), with no negative term. A sink is
 * a conductance to a fixed value, which coarsening treats as it does the other conductances.
 *
 * <p>Rows are stored in blocks. A column outside its row's block is raised by the size, to where a vector of twice the
 * length holds a second copy. Blocks can then be swept in place side by side, with the same result in any order.
 */
public final class SparseMatrix {
    static final int ROWS = 512;

    int size;
    Block[] blocks = new Block[0];

    /** Describes the rows. It is called from several threads. */
    @FunctionalInterface
    public interface Source {
        /** Adds the terms of row i to the open row of a block. */
        void describe(int i, Block row, int worker);
    }

    /** Consecutive rows, of which the last is open while a {@link Source} describes it. */
    public static final class Block {
        int first;
        int count;
        final int[] start = new int[ROWS + 1];
        final float[] mass = new float[ROWS];
        final float[] sink = new float[ROWS];
        final float[] diagonal = new float[ROWS];
        final float[] inverseDiagonal = new float[ROWS];
        int[] column = new int[0];
        float[] weight = new float[0];
        int end;
        private int size;

        public void addMass(float value) {
            mass[count] += value;
        }

        public void addSink(float value) {
            sink[count] += value;
        }

        public void link(int j, float conductance) {
            if (end == column.length) {
                column = Arrays.copyOf(column, end + end / 4 + 2 * ROWS);
                weight = Arrays.copyOf(weight, column.length);
            }
            column[end] = j / ROWS == first / ROWS ? j : j + size;
            weight[end++] = conductance;
        }

        /** The column of an entry, without the mark of its block. */
        int node(int entry) {
            return column[entry] < size ? column[entry] : column[entry] - size;
        }

        private void fill(int from, int rows, Source source, int worker) {
            first = from;
            size = rows;
            end = 0;
            for (count = 0; count < Math.min(ROWS, size - first); count++) {
                mass[count] = 0;
                sink[count] = 0;
                source.describe(first + count, this, worker);
                double sum = (double) mass[count] + sink[count];
                for (int k = start[count]; k < end; k++) {
                    sum += weight[k];
                }
                diagonal[count] = (float) sum;
                inverseDiagonal[count] = sum > 0 ? (float) (1 / sum) : 0;
                start[count + 1] = end;
            }
        }
    }

    void fill(int rows, Source source, Workers workers) {
        size = rows;
        int known = blocks.length;
        blocks = Arrays.copyOf(blocks, (rows + ROWS - 1) / ROWS);
        for (int block = known; block < blocks.length; block++) {
            blocks[block] = new Block();
        }
        workers.forEach(blocks.length, (block, worker) -> blocks[block].fill(block * ROWS, rows, source, worker));
    }

    Block blockOf(int row) {
        return blocks[row / ROWS];
    }
}
