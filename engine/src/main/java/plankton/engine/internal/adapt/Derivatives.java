package plankton.engine.internal.adapt;

import static plankton.engine.internal.particles.Particles.BLOCK;

import java.util.Arrays;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.Gradients;
import plankton.engine.internal.operators.Operators;
import plankton.engine.internal.operators.RowBlock;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Box;
import plankton.engine.internal.particles.Cloud;

/** The sizes of the velocity's first three derivatives at each particle, from how ∇u varies among its nearest neighbours. */
final class Derivatives {
    /** Neighbours count up to this many spacings away. */
    private static final double REACH = 2;

    /** The first is a root mean square over the neighbours, so that it does not vanish on the axis of a channel. */
    final double[] first;

    final double[] second;
    final double[] third;

    private final Operators operators;
    private final Cloud cloud;
    private final Box box;
    private final Workers workers;
    private final int dimension;

    /** The entries of ∇u, particle after particle. */
    private final double[] slopes;

    private final int entries;

    /** For each block, whether each entry of its rows is a particle within reach. */
    private final boolean[][] isNear;

    Derivatives(Discretisation space, Gradients gradients, Workers workers) {
        this.workers = workers;
        operators = space.operators();
        cloud = space.cloud();
        box = space.layout.solids.box;
        dimension = box.dimension();
        entries = dimension * dimension;
        slopes = new double[entries * cloud.count()];
        double[] squares = new double[cloud.count()];
        for (int i = 0, at = 0; i < cloud.count(); i++) {
            for (int entry = 0; entry < entries; entry++, at++) {
                slopes[at] = gradients.along(i, entry / dimension, entry % dimension);
                squares[i] += slopes[at] * slopes[at];
            }
        }
        second = new double[cloud.count()];
        third = new double[cloud.count()];
        isNear = new boolean[operators.blocks.length][];
        workers.forEach(isNear.length, (block, worker) -> differentiate(block));
        first = smoothed(squares);
        Arrays.setAll(first, i -> Math.sqrt(first[i]));
    }

    /** The mean over each particle and its neighbours. */
    double[] smoothed(double[] values) {
        double[] means = new double[values.length];
        workers.forEach(isNear.length, (block, worker) -> {
            RowBlock rows = operators.blocks[block];
            for (int i = block * BLOCK; i < operators.layout.particles.end(block); i++) {
                int row = rows.pressureRow[i % BLOCK];
                double sum = values[i];
                int count = 1;
                for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
                    if (isNear[block][k]) {
                        sum += values[rows.slot(k)];
                        count++;
                    }
                }
                means[i] = sum / count;
            }
        });
        return means;
    }

    private void differentiate(int block) {
        RowBlock rows = operators.blocks[block];
        int end = operators.layout.particles.end(block);
        isNear[block] = new boolean[rows.start[rows.pressureRow[(end - 1) % BLOCK] + 1]];
        double[] hessian = new double[dimension * entries];
        double[] offset = new double[dimension];
        for (int i = block * BLOCK; i < end; i++) {
            second[i] = hessian(rows, i, hessian);
            third[i] = remainder(rows, i, hessian, offset);
        }
    }

    /** By the row of the pressure, which needs no values at walls. Returns its size. */
    private double hessian(RowBlock rows, int i, double[] hessian) {
        int row = rows.pressureRow[i % BLOCK];
        double square = 0;
        for (int term = 0; term < hessian.length; term++) {
            int entry = term / dimension;
            int axis = term % dimension;
            double own = slopes[entries * i + entry];
            double sum = 0;
            for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
                int at = entries * rows.slot(k) + entry;
                sum += at < slopes.length ? rows.gradient(k, axis) * (slopes[at] - own) : 0;
            }
            hessian[term] = sum;
            square += sum * sum;
        }
        return Math.sqrt(square);
    }

    /** What that leaves of ∇u at a neighbour is ∇∇∇u r² / 2. */
    private double remainder(RowBlock rows, int i, double[] hessian, double[] offset) {
        int row = rows.pressureRow[i % BLOCK];
        double reach = REACH * cloud.size()[i];
        double left = 0;
        double expected = Double.MIN_NORMAL;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            int j = rows.slot(k);
            double square = j < cloud.count() ? offset(i, j, offset) : Double.POSITIVE_INFINITY;
            if (square < reach * reach) {
                isNear[i / BLOCK][k] = true;
                for (int entry = 0; entry < entries; entry++) {
                    double rest = slopes[entries * j + entry] - slopes[entries * i + entry];
                    for (int axis = 0; axis < dimension; axis++) {
                        rest -= hessian[dimension * entry + axis] * offset[axis];
                    }
                    left += rest * rest;
                }
                expected += square * square / 4;
            }
        }
        return Math.sqrt(left / expected);
    }

    private double offset(int from, int to, double[] offset) {
        double square = 0;
        for (int axis = 0; axis < dimension; axis++) {
            offset[axis] = box.nearest(axis, cloud.position()[axis][to] - cloud.position()[axis][from]);
            square += offset[axis] * offset[axis];
        }
        return square;
    }
}
