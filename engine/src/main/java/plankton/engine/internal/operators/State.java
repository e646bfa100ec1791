package plankton.engine.internal.operators;

import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.BoxSide;
import plankton.engine.internal.bodies.PluginFailure;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Surface;
import plankton.engine.internal.particles.Particles;
import plankton.engine.plugin.SurfaceSlip;

/**
 * What the rows multiply: four lanes for each slot, in single precision. The surface points get their values from the
 * motion of their solids, plus any slip or profile.
 */
public final class State {
    public float[] values = new float[0];

    private final Layout layout;
    private final Surface surface;
    private final SurfaceSlip[] slips;
    private final double[] slipAngles;
    private final boolean varies;
    /** The slip or profile of each surface point, at the two ends of a span of time. */
    private double[] early = new double[0];

    private double[] late = new double[0];
    private double earlyTime;
    private double lateTime;

    public State(Layout layout) {
        this.layout = layout;
        surface = layout.surface;
        slips = new SurfaceSlip[layout.solids.all.size()];
        slipAngles = new double[slips.length];
        layout.solids.bodies.forEach(body -> slips[body.id] = body.model.slip().orElse(null));
        varies = Arrays.stream(slips).anyMatch(slip -> slip != null)
                || layout.solids.sides.stream()
                        .anyMatch(side ->
                                side.profile() != null && !side.profile().isSteady());
    }

    /** Loads the particles and the surface points, for the layout and the poses as they stand. */
    public void load(double time) {
        if (values.length < LANES * layout.slots()) {
            values = new float[LANES * (layout.slots() + surface.count / 4)];
        }
        if (late.length < 2 * surface.count) {
            early = new double[3 * surface.count];
            late = new double[early.length];
        }
        double[] fields = layout.particles.fields;
        for (int k = 0; k < fields.length; k++) {
            values[k] = (float) fields[k];
        }
        for (int id = 0; id < slips.length; id++) {
            slipAngles[id] = layout.solids.all.get(id).angle;
        }
        sampleGiven(time, late);
        earlyTime = time;
        lateTime = time;
        updateSurface(time);
    }

    /** Samples slips and profiles for a later time. Between two samples they are taken as linear. */
    public void lookAhead(double time) {
        if (varies) {
            System.arraycopy(late, 0, early, 0, 2 * surface.count);
            sampleGiven(time, late);
            earlyTime = lateTime;
            lateTime = time;
        }
    }

    /** Gives the surface points the present velocities of their solids. */
    public void updateSurface(double time) {
        double back = lateTime > earlyTime ? (lateTime - time) / (lateTime - earlyTime) : 0;
        for (int point = 0; point < surface.count; point++) {
            Solid solid = layout.solids.all.get(surface.solid[point]);
            int at = LANES * (layout.particles.count + point);
            double u = late[2 * point];
            double v = late[2 * point + 1];
            if (back != 0) {
                u += back * (early[2 * point] - u);
                v += back * (early[2 * point + 1] - v);
            }
            values[at + Particles.U] = (float) (u + solid.u - solid.spin * surface.armY[point]);
            values[at + Particles.V] = (float) (v + solid.v + solid.spin * surface.armX[point]);
            values[at + Particles.P] = layout.isFreeOutflow(point) ? outflowPressure(point) : 0;
            values[at + Particles.SLOW_P] = values[at + Particles.P];
        }
    }

    /** Zero; but where fluid comes back in, less its dynamic pressure, so that backflow brings no energy. */
    private float outflowPressure(int point) {
        int at = LANES * surface.nearestParticle[point];
        double inward =
                values[at + Particles.U] * surface.normalX[point] + values[at + Particles.V] * surface.normalY[point];
        return inward > 0 ? (float) (-inward * inward / 2) : 0;
    }

    private void sampleGiven(double time, double[] into) {
        for (int point = 0; point < surface.count; point++) {
            Solid solid = layout.solids.all.get(surface.solid[point]);
            Vec given = Vec.ZERO;
            if (solid instanceof BoxSide side && side.profile() != null) {
                given = side.profileAt(surface.x[point], surface.y[point], time);
            } else if (solid instanceof RigidBody body && slips[body.id] != null) {
                given = slipAt(body, new Vec(surface.armX[point], surface.armY[point]), time);
            }
            into[2 * point] = given.x();
            into[2 * point + 1] = given.y();
        }
    }

    private Vec slipAt(RigidBody body, Vec arm, double time) {
        double angle = slipAngles[body.id];
        return PluginFailure.vector(
                        body.name(),
                        () -> "slip of '" + body.name() + "'",
                        () -> slips[body.id].at(arm.rotated(-angle), time))
                .rotated(angle);
    }
}
