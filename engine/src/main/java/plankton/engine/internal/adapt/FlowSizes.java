package plankton.engine.internal.adapt;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.Gradients;
import plankton.engine.internal.operators.Operators;
import plankton.engine.internal.operators.RowBlock;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Box;
import plankton.engine.internal.particles.Cloud;

/**
 * The sizes that a flow asks for. The fits are exact for quadratic fields, so the error of its energy is about
 *
 * <pre>
 * η = Σ V dx² m / Σ V |∇u|²        m = min(|∇∇u|², |∇u| |∇∇∇u|)
 * </pre>
 *
 * and the fewest particles for a given η have dx ∝ m^(-1 / (d + 2)). The second form of m spares the parabola in a gap.
 */
public final class FlowSizes {
    /** η over ε². Round a disk in creeping flow it gives about the sizes that its radius does. */
    private static final double ERROR = Double.parseDouble(System.getProperty("t.eta", "6"));

    /** A flow is rounding alone if its gradients are under this share of the typical speed over the box. */
    private static final double NEGLIGIBLE = 1e-3;

    private static final double PRESSURE = Double.parseDouble(System.getProperty("t.beta", "0.1"));

    private final Operators operators;
    private final Cloud cloud;
    private final Gradients gradients;
    private final Box box;
    private final int dimension;
    private final double[] density;
    private final double energy;

    /** For the cloud that is placed, with values on all its slots. */
    public FlowSizes(Discretisation space, float[] values, double speed, double viscosity, Workers workers) {
        operators = space.operators();
        cloud = space.cloud();
        gradients = space.gradients(values);
        box = space.layout.solids.box;
        dimension = box.dimension();
        double[] raw = new double[cloud.count()];
        double[] slopes = new double[cloud.count()];
        Arrays.setAll(slopes, this::squaredGradient);
        double mean = sum(i -> values[LANES * i + dimension]) / cloud.volume();
        workers.forRanges(cloud.count(), BLOCK, (from, to) -> {
            double[] hessian = new double[dimension * dimension * dimension];
            for (int i = from; i < to; i++) {
                double curvature = hessian(i, hessian);
                double third = Math.sqrt(squaredThird(i, hessian));
                double pressure = Math.abs(values[LANES * i + dimension] - mean) / viscosity;
                raw[i] = Math.min(curvature, Math.sqrt(meanAround(i, slopes)) * third) + PRESSURE * pressure * third;
            }
        });
        density = new double[cloud.count()];
        Arrays.setAll(density, i -> meanAround(i, raw));
        double least = NEGLIGIBLE * speed / box.longest();
        energy = sum(i -> slopes[i] + least * least);
    }

    /** For each particle; infinite where the flow asks for nothing. */
    public double[] wanted(Fineness fineness) {
        double[] shape = new double[cloud.count()];
        Arrays.setAll(shape, i -> StrictMath.pow(density[i], -1.0 / (dimension + 2)));
        double unit = sum(i -> density[i] > 0 ? shape[i] * shape[i] * density[i] : 0);
        double scale = Math.sqrt(ERROR * fineness.value() * fineness.value() * energy / unit);
        Arrays.setAll(shape, i -> density[i] > 0 ? scale * shape[i] : Double.POSITIVE_INFINITY);
        return shape;
    }

    Gradients gradients() {
        return gradients;
    }

    /** η for other sizes, over that of the cloud as it is. */
    double errorWith(double[] sizes) {
        double present = sum(i -> cloud.size()[i] * cloud.size()[i] * density[i]);
        return present > 0 ? sum(i -> sizes[i] * sizes[i] * density[i]) / present : 1;
    }

    /** Where the estimated error is densest. */
    public Vec worstPlace() {
        int worst = 0;
        for (int i = 0; i < cloud.count(); i++) {
            worst = share(i) > share(worst) ? i : worst;
        }
        return cloud.place(worst);
    }

    private double share(int i) {
        double size = cloud.size()[i];
        return Cloud.volume(size, dimension) * size * size * density[i];
    }

    private double sum(IntToDoubleFunction value) {
        double sum = 0;
        for (int i = 0; i < cloud.count(); i++) {
            sum += Cloud.volume(cloud.size()[i], dimension) * value.applyAsDouble(i);
        }
        return sum;
    }

    private double slope(int i, int entry) {
        return gradients.along(i, entry % dimension, entry / dimension);
    }

    private double squaredGradient(int i) {
        double sum = 0;
        for (int entry = 0; entry < dimension * dimension; entry++) {
            sum += slope(i, entry) * slope(i, entry);
        }
        return sum;
    }

    /** The gradient of each entry of ∇u, by the row of the pressure, which needs no values at walls. Returns its square. */
    private double hessian(int i, double[] hessian) {
        Arrays.fill(hessian, 0);
        RowBlock rows = operators.blockOf(i);
        int row = rows.pressureRow[i % BLOCK];
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            for (int entry = 0; entry < dimension * dimension && rows.slot(k) < cloud.count(); entry++) {
                double difference = slope(rows.slot(k), entry) - slope(i, entry);
                for (int axis = 0; axis < dimension; axis++) {
                    hessian[dimension * entry + axis] += rows.gradient(k, axis) * difference;
                }
            }
        }
        double square = 0;
        for (double value : hessian) {
            square += value * value;
        }
        return square;
    }

    /** From what a linear fit leaves of ∇u at the neighbours, which is ∇∇∇u r² / 2. */
    private double squaredThird(int i, double[] hessian) {
        RowBlock rows = operators.blockOf(i);
        int row = rows.pressureRow[i % BLOCK];
        double[] offset = new double[dimension];
        double left = 0;
        double reach = Double.MIN_NORMAL;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            int j = rows.slot(k);
            if (j < cloud.count()) {
                double square = 0;
                for (int axis = 0; axis < dimension; axis++) {
                    offset[axis] = box.nearest(axis, cloud.position()[axis][j] - cloud.position()[axis][i]);
                    square += offset[axis] * offset[axis];
                }
                double weight = weight(rows, k);
                for (int entry = 0; entry < dimension * dimension; entry++) {
                    double rest = slope(j, entry) - slope(i, entry);
                    for (int axis = 0; axis < dimension; axis++) {
                        rest -= hessian[dimension * entry + axis] * offset[axis];
                    }
                    left += weight * rest * rest;
                }
                reach += weight * square * square / 4;
            }
        }
        return left / reach;
    }

    private double meanAround(int i, double[] values) {
        RowBlock rows = operators.blockOf(i);
        int row = rows.pressureRow[i % BLOCK];
        double weights = 0.3 / cloud.size()[i];
        double sum = weights * values[i];
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            if (rows.slot(k) < cloud.count()) {
                sum += weight(rows, k) * values[rows.slot(k)];
                weights += weight(rows, k);
            }
        }
        return sum / weights;
    }

    private double weight(RowBlock rows, int k) {
        double sum = 0;
        for (int axis = 0; axis < dimension; axis++) {
            sum += Math.abs(rows.gradient(k, axis));
        }
        return sum;
    }
}
