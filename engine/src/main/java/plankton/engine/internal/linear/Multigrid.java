package plankton.engine.internal.linear;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import plankton.engine.internal.parallel.Workers;

/**
 * One W-cycle of aggregation multigrid, as an approximate inverse: a Jacobi step from zero, the coarse correction, and
 * a sweep of Gauss-Seidel. It takes one right-hand side, or three that lie side by side in four lanes.
 */
public final class Multigrid {
    private static final float DAMPING = 0.8f;
    /** Keeps the coarsest matrix regular where single precision has lost its mass. */
    private static final double SHIFT = 1e-7;

    private final Coarsening coarsening;
    private final Workers workers;
    private final int lanes;
    private final List<Level> levels = new ArrayList<>();
    private final DMatrixRMaj coarsestInverse = new DMatrixRMaj(0, 0);
    private Loops loops = Loops.PLAIN;

    private static final class Level {
        final SparseMatrix matrix = new SparseMatrix();
        float[] right = new float[0];
        /** Twice the length: see {@link SparseMatrix}. */
        float[] solution = new float[0];

        float[] residual = new float[0];
    }

    /** @param lanes 1 or 4 */
    public Multigrid(Coarsening coarsening, int lanes, Workers workers) {
        this.coarsening = coarsening;
        this.lanes = lanes;
        this.workers = workers;
    }

    /** Takes a matrix on the nodes that were last coarsened. */
    public void setUp(int size, SparseMatrix.Source rows) {
        int depth = coarsening.levels.size();
        while (levels.size() <= depth) {
            levels.add(new Level());
        }
        levels.get(0).matrix.fill(size, rows, workers);
        for (int k = 0; k <= depth; k++) {
            Level level = levels.get(k);
            if (k > 0) {
                coarsening.coarsen(k - 1, levels.get(k - 1).matrix, level.matrix);
            }
            if (level.right.length < lanes * level.matrix.size) {
                level.right = new float[lanes * (level.matrix.size + (k == 0 ? 0 : level.matrix.size / 8))];
                level.solution = new float[2 * level.right.length];
                level.residual = new float[level.right.length];
            }
        }
        invert(levels.get(depth).matrix);
    }

    /** Where the caller puts the right-hand side. */
    public float[] right() {
        return levels.get(0).right;
    }

    /** The approximate solution, which the next cycle overwrites. */
    public float[] cycle() {
        loops = Loops.forRows(levels.get(0).matrix.size);
        cycle(0, true);
        return levels.get(0).solution;
    }

    /** Improves that solution by another cycle. */
    public float[] cycleAgain() {
        cycle(0, false);
        return levels.get(0).solution;
    }

    private void cycle(int k, boolean fromZero) {
        Level level = levels.get(k);
        if (k == coarsening.levels.size()) {
            solveCoarsest(level);
            return;
        }
        Level coarse = levels.get(k + 1);
        Aggregation by = coarsening.levels.get(k);
        SparseMatrix.Block[] blocks = level.matrix.blocks;
        workers.forEach(blocks.length, (block, worker) -> start(level, blocks[block], fromZero));
        workers.forEach(blocks.length, (block, worker) -> findResidual(level, blocks[block]));
        workers.forRanges(by.count, SparseMatrix.ROWS, (from, to) -> restrict(by, level, coarse, from, to));
        cycle(k + 1, true);
        if (k + 1 < coarsening.levels.size() && 2 * by.count < level.matrix.size) {
            cycle(k + 1, false);
        }
        workers.forEach(blocks.length, (block, worker) -> prolong(by, coarse, level, blocks[block]));
        workers.forEach(blocks.length, (block, worker) -> relax(level, blocks[block], level.solution));
    }

    private void start(Level level, SparseMatrix.Block rows, boolean fromZero) {
        float[] x = level.solution;
        float[] b = level.right;
        if (fromZero && lanes == 1) {
            for (int row = 0; row < rows.count; row++) {
                x[rows.first + row] = DAMPING * rows.inverseDiagonal[row] * b[rows.first + row];
            }
        } else if (fromZero) {
            for (int row = 0, at = 4 * rows.first; row < rows.count; row++, at += 4) {
                float scale = DAMPING * rows.inverseDiagonal[row];
                x[at] = scale * b[at];
                x[at + 1] = scale * b[at + 1];
                x[at + 2] = scale * b[at + 2];
            }
        }
        publish(level, rows);
    }

    /** b - A x = D (x' - x), where x' is Jacobi's next iterate. */
    private void findResidual(Level level, SparseMatrix.Block rows) {
        float[] r = level.residual;
        float[] x = level.solution;
        relax(level, rows, r);
        if (lanes == 1) {
            for (int row = 0, at = rows.first; row < rows.count; row++, at++) {
                r[at] = rows.diagonal[row] * (r[at] - x[at]);
            }
            return;
        }
        for (int row = 0, at = 4 * rows.first; row < rows.count; row++, at += 4) {
            float scale = rows.diagonal[row];
            r[at] = scale * (r[at] - x[at]);
            r[at + 1] = scale * (r[at + 1] - x[at + 1]);
            r[at + 2] = scale * (r[at + 2] - x[at + 2]);
        }
    }

    private void restrict(Aggregation by, Level fine, Level coarse, int from, int to) {
        float[] r = fine.residual;
        for (int i = from; i < to; i++) {
            float s0 = 0, s1 = 0, s2 = 0;
            for (int member = by.memberStart[i]; member < by.memberStart[i + 1]; member++) {
                int at = lanes * by.members[member];
                s0 += r[at];
                if (lanes > 1) {
                    s1 += r[at + 1];
                    s2 += r[at + 2];
                }
            }
            coarse.right[lanes * i] = s0;
            if (lanes > 1) {
                coarse.right[lanes * i + 1] = s1;
                coarse.right[lanes * i + 2] = s2;
            }
        }
    }

    private void prolong(Aggregation by, Level coarse, Level fine, SparseMatrix.Block rows) {
        float[] x = fine.solution;
        float[] correction = coarse.solution;
        for (int i = rows.first; i < rows.first + rows.count; i++) {
            int from = lanes * by.parent[i];
            if (from >= 0) {
                x[lanes * i] += correction[from];
                if (lanes > 1) {
                    x[lanes * i + 1] += correction[from + 1];
                    x[lanes * i + 2] += correction[from + 2];
                }
            }
        }
        publish(fine, rows);
    }

    private void relax(Level level, SparseMatrix.Block rows, float[] out) {
        if (lanes == 1) {
            loops.relaxOne(rows, level.right, level.solution, out);
        } else {
            loops.relaxThree(rows, level.right, level.solution, out);
        }
    }

    /** Copies a block's values to where the other blocks read them. */
    private void publish(Level level, SparseMatrix.Block rows) {
        int at = lanes * rows.first;
        System.arraycopy(level.solution, at, level.solution, lanes * level.matrix.size + at, lanes * rows.count);
    }

    private void invert(SparseMatrix matrix) {
        coarsestInverse.reshape(matrix.size, matrix.size);
        coarsestInverse.zero();
        for (int i = 0; i < matrix.size; i++) {
            SparseMatrix.Block rows = matrix.blocks[0];
            double diagonal = (double) rows.mass[i] + rows.sink[i];
            for (int k = rows.start[i]; k < rows.start[i + 1]; k++) {
                coarsestInverse.add(i, rows.node(k), -rows.weight[k]);
                diagonal += (1 + SHIFT) * rows.weight[k];
            }
            coarsestInverse.add(i, i, diagonal > 0 ? diagonal : Float.MAX_VALUE);
        }
        if (matrix.size > 0) {
            CommonOps_DDRM.invert(coarsestInverse);
        }
    }

    private void solveCoarsest(Level level) {
        int size = level.matrix.size;
        double[] inverse = coarsestInverse.data;
        for (int lane = 0; lane < Math.min(lanes, 3); lane++) {
            for (int i = 0; i < size; i++) {
                double sum = 0;
                for (int j = 0; j < size; j++) {
                    sum += inverse[i * size + j] * level.right[lanes * j + lane];
                }
                level.solution[lanes * i + lane] = (float) sum;
            }
        }
    }
}
