package plankton.engine.internal.linear;

import java.util.Arrays;
import plankton.engine.internal.parallel.Workers;

/**
 * Flexible GMRES, preconditioned on the right (Saad, 1993). The basis is kept in single precision and the solution in
 * double. A restart takes its residual from the basis, so rounding does not set a floor to it.
 */
public final class Gmres {
    /** The length of every vector is a multiple of this. */
    public static final int ALIGNMENT = 8;

    /** Each iteration before a restart keeps two vectors, so long ones restart sooner. */
    private static final int RESTART = 60;

    private static final int LONG_RESTART = 20;
    private static final int LONG = 1_000_000;
    /** A basis in single precision stays orthogonal while the residual falls by this much. */
    private static final double FALL_PER_CYCLE = 1e-5;

    private static final int STRETCH = 4096;

    private final Workers workers;
    private final float[][] basis = new float[RESTART + 1][];
    private final float[][] directions = new float[RESTART][];
    private final double[][] hessenberg = new double[RESTART][RESTART + 1];
    private final double[] cosine = new double[RESTART];
    private final double[] sine = new double[RESTART];
    private final double[] rotated = new double[RESTART + 1];
    private int length;
    private Loops loops = Loops.PLAIN;

    /** The residual is a norm, and is not finite if the iteration broke down. */
    public record Outcome(int iterations, double residual) {}

    public Gmres(Workers workers) {
        this.workers = workers;
    }

    /** Adds to the solution until the residual, which is updated with it, is within the tolerance or time is up. */
    public Outcome solve(
            LinearMap matrix, LinearMap inverse, double[] residual, double[] solution, double tolerance, int most) {
        length = residual.length;
        int iterations = 0;
        double norm = norm(residual);
        while (norm > tolerance && iterations < most) {
            begin(residual, norm);
            double goal = Math.max(tolerance, FALL_PER_CYCLE * norm);
            int size = 0;
            while (Math.abs(rotated[size]) > goal
                    && size < Math.min(length < LONG ? RESTART : LONG_RESTART, most - iterations)) {
                extend(matrix, inverse, size++);
            }
            iterations += size;
            update(size, residual, solution);
            norm = norm(residual);
        }
        return new Outcome(iterations, norm);
    }

    public double norm(double[] vector) {
        return Math.sqrt(workers.sum(vector.length, STRETCH, (from, to) -> {
            double sum = 0;
            for (int k = from; k < to; k++) {
                sum += vector[k] * vector[k];
            }
            return sum;
        }));
    }

    private void begin(double[] residual, double norm) {
        float[] first = vector(basis, 0);
        workers.forRanges(length, STRETCH, (from, to) -> {
            for (int k = from; k < to; k++) {
                first[k] = (float) (residual[k] / norm);
            }
        });
        rotated[0] = norm;
    }

    /** One step of Arnoldi, by modified Gram-Schmidt. */
    private void extend(LinearMap matrix, LinearMap inverse, int j) {
        loops = Loops.forRows(length / 4);
        float[] next = vector(basis, j + 1);
        inverse.apply(basis[j], vector(directions, j));
        matrix.apply(directions[j], next);
        double[] column = hessenberg[j];
        column[0] = sum((from, to) -> loops.dot(next, basis[0], from, to));
        for (int i = 0; i <= j; i++) {
            float share = (float) column[i];
            float[] along = basis[i];
            float[] following = basis[i + 1];
            column[i] = share;
            column[i + 1] = sum((from, to) -> {
                subtract(next, share, along, from, to);
                return loops.dot(next, following, from, to);
            });
        }
        column[j + 1] = Math.sqrt(column[j + 1]);
        float scale = column[j + 1] > 0 ? (float) (1 / column[j + 1]) : 0;
        workers.forRanges(length, STRETCH, (from, to) -> multiply(next, scale, from, to));
        triangulate(column, j);
    }

    /** Givens rotations keep the least-squares problem triangular, and its residual at hand. */
    private void triangulate(double[] column, int j) {
        for (int i = 0; i < j; i++) {
            double upper = cosine[i] * column[i] + sine[i] * column[i + 1];
            column[i + 1] = cosine[i] * column[i + 1] - sine[i] * column[i];
            column[i] = upper;
        }
        double radius = Math.sqrt(column[j] * column[j] + column[j + 1] * column[j + 1]);
        cosine[j] = column[j] / radius;
        sine[j] = column[j + 1] / radius;
        column[j] = radius;
        rotated[j + 1] = -sine[j] * rotated[j];
        rotated[j] *= cosine[j];
    }

    private void update(int size, double[] residual, double[] solution) {
        double[] shares = Arrays.copyOf(rotated, size);
        double[] left = new double[size + 1];
        left[size] = rotated[size];
        for (int j = size - 1; j >= 0; j--) {
            shares[j] /= hessenberg[j][j];
            for (int i = 0; i < j; i++) {
                shares[i] -= hessenberg[j][i] * shares[j];
            }
            left[j] = -sine[j] * left[j + 1];
            left[j + 1] *= cosine[j];
        }
        workers.forRanges(length, STRETCH, (from, to) -> {
            Arrays.fill(residual, from, to, 0);
            accumulate(residual, left, basis, from, to);
            accumulate(solution, shares, directions, from, to);
        });
    }

    private double sum(Workers.RangeSum part) {
        return workers.sum(length, STRETCH, part);
    }

    private float[] vector(float[][] vectors, int j) {
        if (vectors[j] == null || vectors[j].length < length) {
            vectors[j] = new float[length + length / 32];
        }
        return vectors[j];
    }

    private static void accumulate(double[] sum, double[] shares, float[][] vectors, int from, int to) {
        for (int j = 0; j < shares.length; j++) {
            double share = shares[j];
            float[] vector = vectors[j];
            for (int k = from; k < to; k++) {
                sum[k] += share * vector[k];
            }
        }
    }

    private static void subtract(float[] vector, float share, float[] other, int from, int to) {
        for (int k = from; k < to; k++) {
            vector[k] -= share * other[k];
        }
    }

    private static void multiply(float[] vector, float factor, int from, int to) {
        for (int k = from; k < to; k++) {
            vector[k] *= factor;
        }
    }
}
