package plankton.engine.internal.solver;

import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.BoxSide;
import plankton.engine.internal.bodies.PluginFailure;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.particles.Particles;
import plankton.engine.model.Boundary;
import plankton.engine.model.Case;

/** The fields at time zero. */
final class InitialFlow {
    private InitialFlow() {}

    static void set(Case c, Solids solids, Particles particles) {
        Function<Vec, Vec> velocity = c.fluid().initialVelocity().orElseGet(() -> throughFlow(solids.sides));
        Arrays.fill(particles.fields, 0);
        for (int i = 0; i < particles.count; i++) {
            Vec point = new Vec(particles.x[i], particles.y[i]);
            Vec value = PluginFailure.vector("initialVelocity", () -> "initial velocity", () -> velocity.apply(point));
            particles.fields[LANES * i + Particles.U] = value.x();
            particles.fields[LANES * i + Particles.V] = value.y();
        }
    }

    /** An incompressible fluid cannot be at rest behind an inflow: it starts with that profile up to the outflow. */
    private static Function<Vec, Vec> throughFlow(List<BoxSide> sides) {
        for (BoxSide in : sides) {
            boolean facesOutflow = sides.stream()
                    .anyMatch(out -> out.normalX * in.normalX + out.normalY * in.normalY < 0
                            && (out.isFreeOutflow() || out.boundary instanceof Boundary.Outflow));
            if (in.boundary instanceof Boundary.Inflow && facesOutflow) {
                return point -> in.profileAt(point.x(), point.y(), 0);
            }
        }
        return point -> Vec.ZERO;
    }
}
