package plankton.engine.internal.operators;

import plankton.engine.internal.bodies.NearbySolids;
import plankton.engine.internal.particles.Neighbours;

/** The fields at any place in the fluid, by moving least squares: exact for quadratic velocities. One per thread. */
public final class Sampler {
    private final Layout layout;
    private final Neighbourhood around;
    private final Stencil stencil = new Stencil();
    private final MomentFit fit = new MomentFit();
    private final Neighbours neighbours = new Neighbours();
    private final NearbySolids nearby = new NearbySolids();
    private int nearest;

    /** Takes one term of an interpolation. */
    @FunctionalInterface
    public interface Term {
        void add(int slot, double weight);
    }

    public Sampler(Layout layout) {
        this.layout = layout;
        around = new Neighbourhood(layout);
    }

    public void moveTo(double x, double y) {
        nearest = layout.grid.nearest(x, y, neighbours);
        double spacing = layout.particles.size[nearest];
        // A place on a surface looks from a little way out, or half of its neighbours would be hidden.
        double lift = 0.3 * spacing - layout.solids.clearance(x, y, 0.3 * spacing, nearby);
        if (nearby.count == 1) {
            around.around(x, y, spacing, lift * nearby.point(0).normalX, lift * nearby.point(0).normalY);
        } else {
            around.around(x, y, spacing, 0, 0);
        }
    }

    /** The terms for a velocity, which the surface points have too. */
    public void forVelocity(Term term) {
        around.fillVelocity(stencil);
        interpolate(MomentFit.Basis.QUADRATIC, term);
    }

    /** The terms for a pressure, from the particles and any free outflow. */
    public void forPressure(Term term) {
        around.fillPressure(stencil);
        interpolate(around.pressureBasis(), term);
    }

    private void interpolate(MomentFit.Basis basis, Term term) {
        fit.interpolate(stencil.orOnly(nearest), basis);
        for (int k = 0; k < stencil.count; k++) {
            term.add(stencil.slot[k], stencil.residual[k]);
        }
    }
}
