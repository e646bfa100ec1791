package plankton.engine.internal.adapt;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.NearbySolids;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.Gradients;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Cloud;
import plankton.engine.model.Fluid;

/**
 * The sizes that a flow asks for. An error of second order is about η = Σ V dx² m / Σ V e, for a density of error m and of
 * energy e. The fewest particles for a given η then have dx ∝ m^(-1 / (d + 2)).
 *
 * <p>η is held in three measures. That of the dissipation gives the loads. A small body has little share in it, so it must
 * also hold round the bodies alone. And a singular corner has most of it, so it must also hold for the velocity itself.
 */
public final class FlowSizes {
    /** η over ε². Round a disk in creeping flow it gives about the sizes that its radius does. */
    private static final double ERROR = 4;

    /** The truncation errors of advection and of the divergence, beside that of the viscous term. */
    private static final double ADVECTION = 0.1;

    private static final double DIVERGENCE = 0.1;

    /** A flow is rounding alone if its gradients are under this share of the typical speed over the box. */
    private static final double NEGLIGIBLE = 1e-3;

    private final Cloud cloud;
    private final int dimension;
    private final Gradients gradients;
    private final List<Measure> measures;

    /** For each particle, m and e. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Measure(double[] error, double[] energy) {}

    /**
     * For the cloud that is placed, with values on all its slots.
     *
     * @param speed typical of the case
     * @param length the same
     */
    public FlowSizes(Discretisation space, float[] values, Fluid fluid, double speed, double length, Workers workers) {
        cloud = space.cloud();
        dimension = cloud.position().length;
        gradients = space.gradients(values);
        Derivatives derivatives = new Derivatives(space, gradients, workers);
        double viscosity = fluid.kinematicViscosity();
        double eddies = fluid.isCreeping() ? 0 : speed * length;
        double meanPressure = sum(i -> values[LANES * i + dimension]) / cloud.volume();
        double[] speeds = each(i -> speed(values, i) + NEGLIGIBLE * speed);
        double[] error = derivatives.smoothed(each(i -> {
            // The fits are exact for quadratic fields, so the parabola in a gap counts for nothing.
            double slope = derivatives.first[i];
            double viscous = Math.min(derivatives.second[i] * derivatives.second[i], slope * derivatives.third[i]);
            double carried = fluid.isCreeping() ? 0 : speeds[i] * slope * Math.sqrt(viscous) / viscosity;
            double pressure = Math.abs(values[LANES * i + dimension] - meanPressure) / (viscosity + eddies);
            return viscous + ADVECTION * carried + DIVERGENCE * pressure * derivatives.third[i];
        }));
        double least = NEGLIGIBLE * speed / space.layout.solids.box.longest();
        double[] energy = each(i -> derivatives.first[i] * derivatives.first[i] + least * least);
        double[] near = nearness(space.layout.solids, workers);
        measures = List.of(
                new Measure(error, energy),
                new Measure(each(i -> near[i] * error[i]), each(i -> near[i] * energy[i])),
                new Measure(each(i -> Math.sqrt(error[i])), speeds));
    }

    /** For each particle; infinite where the flow asks for nothing. */
    public double[] wanted(Fineness fineness) {
        double[] sizes = each(i -> Double.POSITIVE_INFINITY);
        for (Measure measure : measures) {
            double[] shape = each(i -> 1 / root(measure.error[i]));
            double unit = sum(i -> measure.error[i] > 0 ? shape[i] * shape[i] * measure.error[i] : 0);
            double scale = fineness.value() * Math.sqrt(ERROR * sum(i -> measure.energy[i]) / unit);
            Arrays.setAll(sizes, i -> measure.error[i] > 0 ? Math.min(sizes[i], scale * shape[i]) : sizes[i]);
        }
        return sizes;
    }

    /** Where the estimated error is largest. */
    public Vec worstPlace() {
        double[] error = measures.get(0).error;
        double[] shares =
                each(i -> Cloud.volume(cloud.size()[i], dimension) * cloud.size()[i] * cloud.size()[i] * error[i]);
        int worst = 0;
        for (int i = 0; i < shares.length; i++) {
            worst = shares[i] > shares[worst] ? i : worst;
        }
        return cloud.place(worst);
    }

    Gradients gradients() {
        return gradients;
    }

    /** η for other sizes, over that of the cloud as it is, in the measure that gains most. */
    double errorWith(double[] sizes) {
        double least = 1;
        for (Measure measure : measures) {
            double present = sum(i -> cloud.size()[i] * cloud.size()[i] * measure.error[i]);
            least = present > 0 ? Math.min(least, sum(i -> sizes[i] * sizes[i] * measure.error[i]) / present) : least;
        }
        return least;
    }

    /** 1 on a body, and 0 from its own length away. */
    private double[] nearness(Solids solids, Workers workers) {
        double[] weights = new double[cloud.count()];
        workers.forRanges(cloud.count(), BLOCK, (from, to) -> {
            NearbySolids nearby = new NearbySolids();
            for (int i = from; i < to; i++) {
                solids.near(cloud.position()[0][i], cloud.position()[1][i], solids.searchRange, nearby);
                for (int k = 0; k < nearby.count; k++) {
                    if (nearby.solid(k) instanceof RigidBody body) {
                        double weight = 1 - nearby.point(k).distance / FeatureSizes.lengthOf(solids, body);
                        weights[i] = Math.max(weights[i], weight);
                    }
                }
            }
        });
        return weights;
    }

    private double root(double value) {
        return dimension == 2 ? Math.sqrt(Math.sqrt(value)) : StrictMath.pow(value, 1.0 / (dimension + 2));
    }

    private double speed(float[] values, int i) {
        double square = 0;
        for (int at = LANES * i; at < LANES * i + dimension; at++) {
            square += (double) values[at] * values[at];
        }
        return Math.sqrt(square);
    }

    private double[] each(IntToDoubleFunction value) {
        double[] values = new double[cloud.count()];
        Arrays.setAll(values, value);
        return values;
    }

    private double sum(IntToDoubleFunction value) {
        double sum = 0;
        for (int i = 0; i < cloud.count(); i++) {
            sum += Cloud.volume(cloud.size()[i], dimension) * value.applyAsDouble(i);
        }
        return sum;
    }
}
