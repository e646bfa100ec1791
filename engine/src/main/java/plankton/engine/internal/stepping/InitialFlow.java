package plankton.engine.internal.stepping;

import static plankton.engine.internal.particles.Particles.LANES;

import java.util.List;
import java.util.function.Function;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.adapt.Adapted;
import plankton.engine.internal.bodies.BoxSide;
import plankton.engine.internal.bodies.PluginFailure;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.flow.Defect;
import plankton.engine.internal.flow.Flow;
import plankton.engine.internal.particles.Cloud;

/** The state at time zero, as the case gives it. */
public final class InitialFlow {
    private InitialFlow() {}

    public static State of(Workspace work) {
        Solids solids = work.solids;
        solids.prescribe(0);
        work.forcing.sample();
        double[] poses = solids.poses();
        double[] velocities = solids.velocities();
        Adapted primed = work.renewal.first(cloud -> fields(work, cloud));
        Cloud cloud = primed.cloud();
        work.place(cloud, cloud);
        int dimension = solids.box.dimension();
        Flow flow = new Flow(fields(work, cloud), velocities, new double[dimension]);
        work.c.fluid().heldMeanVelocity().ifPresent(mean -> MeanImpulse.apply(work, flow, mean, 0));
        solids.show(poses, velocities);
        Pace pace = Pace.initial(
                FlowSummary.of(cloud, flow.fields()),
                work.c.numerics().soundSpeed().orElse(0));
        work.findGaps(0, pace);
        Level level = new Level(
                0,
                0,
                flow,
                new double[flow.fields().length],
                poses,
                loads(work, flow, 0),
                work.laws.shares(0),
                new double[dimension]);
        return new State(
                cloud,
                cloud,
                Levels.startingAt(level, false),
                Defect.none(cloud.count(), dimension),
                primed.upkeep(),
                pace);
    }

    /** The fluid's loads on all solids, for the cloud that is placed. */
    public static double[] loads(Workspace work, Flow flow, double time) {
        float[] values = work.space().surfaceValues().onSlots(flow.fields(), flow.velocities(), time);
        double[] loads = work.space().loads().ofPush(flow.push());
        work.space().loads().add(values, loads);
        return Arithmetic.times(work.c.fluid().density(), loads);
    }

    private static double[] fields(Workspace work, Cloud cloud) {
        Function<Vec, Vec> velocity = work.c.fluid().initialVelocity().orElseGet(() -> throughFlow(work.solids.sides));
        double[] fields = new double[LANES * cloud.count()];
        for (int i = 0; i < cloud.count(); i++) {
            Vec point = cloud.place(i);
            Vec value = PluginFailure.vector("initialVelocity", () -> "initial velocity", () -> velocity.apply(point));
            for (int axis = 0; axis < cloud.position().length; axis++) {
                fields[LANES * i + axis] = Solid.along(value, axis);
            }
        }
        return fields;
    }

    /** An incompressible fluid cannot be at rest behind an inflow: it starts with that profile up to the outflow. */
    private static Function<Vec, Vec> throughFlow(List<BoxSide> sides) {
        for (BoxSide in : sides) {
            boolean facesOutflow = sides.stream()
                    .anyMatch(out ->
                            out.normalX * in.normalX + out.normalY * in.normalY < 0 && out.boundary.inwardSense() < 0);
            if (in.boundary.inwardSense() > 0 && facesOutflow) {
                return point -> in.profileAt(point.x(), point.y(), 0);
            }
        }
        return point -> Vec.ZERO;
    }
}
