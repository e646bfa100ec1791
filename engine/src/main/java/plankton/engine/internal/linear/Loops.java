package plankton.engine.internal.linear;

import plankton.engine.internal.parallel.Simd;

/** The innermost loops, in plain Java. {@link VectorLoops} does the same operations in the same order. */
class Loops {
    static final Loops PLAIN = new Loops();

    static Loops forRows(int rows) {
        return Simd.repays(rows) ? VectorLoops.instance() : PLAIN;
    }

    /** The sum of a b over a range whose length is a multiple of 8. */
    float dot(float[] a, float[] b, int from, int to) {
        float s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
        for (int k = from; k < to; k += 8) {
            s0 += a[k] * b[k];
            s1 += a[k + 1] * b[k + 1];
            s2 += a[k + 2] * b[k + 2];
            s3 += a[k + 3] * b[k + 3];
            s4 += a[k + 4] * b[k + 4];
            s5 += a[k + 5] * b[k + 5];
            s6 += a[k + 6] * b[k + 6];
            s7 += a[k + 7] * b[k + 7];
        }
        return ((s0 + s4) + (s1 + s5)) + ((s2 + s6) + (s3 + s7));
    }

    /** Sets out = D⁻¹ (b + W x), row after row. With out = x that is a sweep of Gauss-Seidel, and else of Jacobi. */
    final void relaxOne(SparseMatrix.Block rows, float[] b, float[] x, float[] out) {
        int[] column = rows.column;
        float[] weight = rows.weight;
        for (int row = 0; row < rows.count; row++) {
            float sum = b[rows.first + row];
            for (int k = rows.start[row], end = rows.start[row + 1]; k < end; k++) {
                sum += weight[k] * x[column[k]];
            }
            out[rows.first + row] = sum * rows.inverseDiagonal[row];
        }
    }

    /** The same for three right-hand sides at once, in four lanes of which the last means nothing. */
    void relaxThree(SparseMatrix.Block rows, float[] b, float[] x, float[] out) {
        int[] column = rows.column;
        float[] weight = rows.weight;
        for (int row = 0; row < rows.count; row++) {
            int at = 4 * (rows.first + row);
            float s0 = 0, s1 = 0, s2 = 0;
            for (int k = rows.start[row], end = rows.start[row + 1]; k < end; k++) {
                int j = 4 * column[k];
                s0 += x[j] * weight[k];
                s1 += x[j + 1] * weight[k];
                s2 += x[j + 2] * weight[k];
            }
            out[at] = (s0 + b[at]) * rows.inverseDiagonal[row];
            out[at + 1] = (s1 + b[at + 1]) * rows.inverseDiagonal[row];
            out[at + 2] = (s2 + b[at + 2]) * rows.inverseDiagonal[row];
        }
    }
}
