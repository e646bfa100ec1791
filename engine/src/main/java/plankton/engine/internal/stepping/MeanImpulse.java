package plankton.engine.internal.stepping;

import static plankton.engine.internal.particles.Particles.LANES;

import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.flow.Flow;

/** The impulse of a uniform pressure gradient that gives the whole box a mean velocity, along its periodic axes. */
public final class MeanImpulse {
    private MeanImpulse() {}

    /** Changes the velocities of a flow on the cloud that is placed, and returns by how much those of the fluid. */
    public static double[] apply(Workspace work, Flow flow, Vec mean, double time) {
        Solids solids = work.solids;
        float[] values = work.space().surfaceValues().onSlots(flow.fields(), flow.velocities(), time);
        double[] gains = new double[solids.box.dimension()];
        double density = work.c.fluid().density();
        for (int axis = 0; axis < gains.length; axis++) {
            if (!solids.box.isPeriodic(axis)) {
                continue;
            }
            double lacking = Solid.along(mean, axis) * solids.box.area()
                    - work.space().quadrature().integrate(values, axis);
            double response = work.budget.fluidArea();
            for (RigidBody body : solids.bodies) {
                lacking -= body.area() * flow.velocities()[solids.freedoms() * body.id + axis];
                response += body.isFree(axis) ? body.area() * density / body.model.density() : 0;
            }
            gains[axis] = lacking / response;
            for (int at = axis; at < flow.fields().length; at += LANES) {
                flow.fields()[at] += gains[axis];
            }
            for (RigidBody body : solids.bodies) {
                double share = body.isFree(axis) ? density / body.model.density() : 0;
                flow.velocities()[solids.freedoms() * body.id + axis] += share * gains[axis];
            }
        }
        return gains;
    }
}
