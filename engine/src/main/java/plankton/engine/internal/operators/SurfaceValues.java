package plankton.engine.internal.operators;

import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.BoxSide;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Surface;

/** The values of the surface points: the motion of their solids, plus any slip or profile. */
public final class SurfaceValues {
    /** A velocity that bends by this share of the largest on its solid, within one element, has a jump there. */
    private static final double JUMP = 0.05;
    /** An element with a jump takes the mean of so many samples. */
    private static final int SAMPLES = 64;

    private final Layout layout;
    private final Surface surface;
    private final int dimension;

    SurfaceValues(Layout layout) {
        this.layout = layout;
        surface = layout.surface;
        dimension = layout.solids.box.dimension();
    }

    /**
     * What the case gives each point at a time, in its lanes: a slip, a profile or the velocity of a wall. A prescribed
     * outflow is scaled to carry just what comes in, unless a free one takes the rest.
     */
    public double[] given(double time) {
        double[] given = new double[LANES * surface.count];
        double[] inflow = new double[layout.solids.all.size()];
        for (int from = 0, to = 0; from < surface.count; from = to) {
            Solid solid = layout.solids.all.get(surface.solid[from]);
            while (to < surface.count && surface.solid[to] == solid.id) {
                to++;
            }
            if (solid.slides()) {
                inflow[solid.id] = sample(solid, from, to, time, given);
            }
        }
        if (!layout.solids.hasFreeOutflow()) {
            balance(inflow, given);
        }
        return given;
    }

    /** Fills in the surface points after the particles, for these velocities of the bodies. */
    public void complete(double[] values, double[] given, double[] velocities) {
        int freedoms = layout.solids.freedoms();
        for (int point = 0; point < surface.count; point++) {
            int at = LANES * (layout.particles.count + point);
            int first = freedoms * surface.solid[point];
            for (int axis = 0; axis < dimension; axis++) {
                double rigid = first < velocities.length ? surface.velocity(point, axis, velocities, first) : 0;
                values[at + axis] = given[LANES * point + axis] + rigid;
            }
            values[at + dimension] = layout.isFreeOutflow(point) ? outflowPressure(point, values) : 0;
        }
    }

    /** The particles' fields and the surface points' values together, in single precision. */
    public float[] onSlots(double[] fields, double[] velocities, double time) {
        double[] values = Arrays.copyOf(fields, LANES * layout.slots());
        complete(values, given(time), velocities);
        return single(values);
    }

    /** The same, with each surface point taking the values of the particle beside it. */
    public float[] continued(double[] fields) {
        float[] values = single(Arrays.copyOf(fields, LANES * layout.slots()));
        for (int point = 0; point < surface.count; point++) {
            System.arraycopy(
                    values, LANES * surface.nearestParticle[point], values, fields.length + LANES * point, LANES);
        }
        return values;
    }

    public static float[] single(double[] values) {
        float[] single = new float[values.length];
        for (int k = 0; k < values.length; k++) {
            single[k] = (float) values[k];
        }
        return single;
    }

    /** Zero; but where fluid comes back in, less its dynamic pressure, so that backflow brings no energy. */
    private double outflowPressure(int point, double[] values) {
        double inward = 0;
        for (int axis = 0; axis < dimension; axis++) {
            inward += values[LANES * surface.nearestParticle[point] + axis] * surface.normal(point, axis);
        }
        return inward > 0 ? -inward * inward / 2 : 0;
    }

    /**
     * The fits want the value at each point. Across a jump that would put the jump anywhere in its element, and the load
     * would converge erratically, so there the point takes the mean. Returns the flux into the fluid.
     */
    private double sample(Solid solid, int from, int to, double time, double[] given) {
        Vec[] middles = new Vec[to - from];
        Arrays.setAll(middles, k -> at(solid, from + k, 0, time));
        double largest = Arrays.stream(middles).mapToDouble(Vec::length).max().orElse(0);
        double flux = 0;
        for (int point = from; point < to; point++) {
            Vec value = middles[point - from];
            Vec ends = at(solid, point, -0.5, time).plus(at(solid, point, 0.5, time));
            Vec mean = ends.plus(value.multiply(4)).div(6);
            if (ends.div(2).minus(value).length() > JUMP * largest) {
                mean = Vec.ZERO;
                for (int k = 0; k < SAMPLES; k++) {
                    mean = mean.plus(
                            at(solid, point, (k + 0.5) / SAMPLES - 0.5, time).div(SAMPLES));
                }
                value = mean;
            }
            for (int axis = 0; axis < dimension; axis++) {
                given[LANES * point + axis] = Solid.along(value, axis);
                flux += Solid.along(mean, axis) * surface.normal(point, axis) * surface.length[point];
            }
        }
        return flux;
    }

    private Vec at(Solid solid, int point, double share, double time) {
        return solid.slideAt(surface.armAlong(point, share), time);
    }

    private void balance(double[] inflow, double[] given) {
        double in = 0;
        double out = 0;
        for (BoxSide side : layout.solids.sides) {
            in += side.isPrescribedOutflow() ? 0 : inflow[side.id];
            out -= side.isPrescribedOutflow() ? inflow[side.id] : 0;
        }
        for (int point = 0; point < surface.count && in * out > 0; point++) {
            if (layout.solids.all.get(surface.solid[point]) instanceof BoxSide side && side.isPrescribedOutflow()) {
                for (int axis = 0; axis < dimension; axis++) {
                    given[LANES * point + axis] *= in / out;
                }
            }
        }
    }
}
