package plankton.engine.internal.paper;

import java.util.Arrays;
import java.util.List;
import plankton.engine.internal.bodies.Slope;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.bodies.Surface;
import plankton.engine.internal.linear.SparseLu;
import plankton.engine.internal.operators.Layout;
import plankton.engine.internal.stepping.Arithmetic;
import plankton.engine.internal.stepping.StepFailure;
import plankton.engine.internal.stepping.Workspace;

/** Newton's and Euler's equations in an explicit step. The laws are linearly implicit, so a stiff one stays stable. */
final class BodyRates {
    /** About the viscous resistance of a length of surface, times its spacing, over μ times that length. */
    private static final double RESISTANCE = 5;

    private final Workspace work;
    private final Solids solids;
    private final double[] masses;

    BodyRates(Workspace work) {
        this.work = work;
        solids = work.solids;
        masses = new double[solids.freedoms() * solids.bodies.size()];
        Arrays.setAll(masses, k -> solids.bodyAt(k).inertia(k % solids.freedoms()));
    }

    /** The fluid's load on each freedom of the free bodies. */
    double[] fluidLoads(float[] values) {
        double[] loads = new double[masses.length];
        work.space().loads().addOnFreeBodies(values, loads);
        return Arithmetic.times(work.c.fluid().density(), loads);
    }

    /** The velocities after a time h, from (m - h ∂F/∂U - h² ∂F/∂X) ΔU = h (load + h ∂F/∂X U). */
    double[] after(double h, double[] velocities, double[] loads, List<Slope> slopes) {
        double[] change = new double[masses.length];
        Arrays.setAll(change, k -> solids.isFree(k) ? h * loads[k] : 0);
        SparseLu inertia = new SparseLu(masses, solids.alongTheBox());
        for (Slope slope : slopes) {
            inertia.add(slope.row(), slope.column(), -h * slope.total(h));
            change[slope.row()] += h * h * slope.byPose() * velocities[slope.column()];
        }
        if (!inertia.factor()) {
            throw new StepFailure(
                    StepFailure.Kind.OVERSHOT,
                    "",
                    solids.bodyAt(slopes.get(0).row()).position());
        }
        inertia.solve(change);
        return Arithmetic.plus(velocities, change);
    }

    /** The fastest rate at which a free body trades momentum with the particles beside it, over ν. */
    double fastestExchange() {
        Layout layout = work.space().layout;
        Surface surface = layout.surface;
        double[] resistance = new double[masses.length];
        for (int point = 0; point < surface.count && surface.solid[point] < solids.bodies.size(); point++) {
            double share = RESISTANCE * surface.length[point] / layout.particles.size[surface.nearestParticle[point]];
            for (int freedom = 0; freedom < solids.freedoms(); freedom++) {
                int k = solids.freedoms() * surface.solid[point] + freedom;
                resistance[k] += solids.isFree(k) ? share * solids.lever(k) * solids.lever(k) / masses[k] : 0;
            }
        }
        return work.c.fluid().density() * Arrays.stream(resistance).max().orElse(0);
    }
}
