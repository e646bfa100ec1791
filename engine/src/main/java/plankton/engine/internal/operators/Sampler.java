package plankton.engine.internal.operators;

import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import plankton.engine.internal.bodies.NearbySolids;
import plankton.engine.internal.particles.Neighbours;
import plankton.engine.internal.particles.Particles;

/** The fields at any place in the fluid, by moving least squares: exact for quadratic velocities. One per thread. */
public final class Sampler {
    private final Layout layout;
    private final Neighbourhood around;
    private final Stencil stencil = new Stencil();
    private final MomentFit fit = new MomentFit();
    private final Neighbours neighbours = new Neighbours();
    private final NearbySolids nearby = new NearbySolids();

    public Sampler(Layout layout) {
        this.layout = layout;
        around = new Neighbourhood(layout);
    }

    /** Writes all lanes at (x, y) to {@code out}, from {@code at} on. */
    public void sample(double x, double y, float[] state, double[] out, int at) {
        int nearest = layout.grid.nearest(x, y, layout.limits.finest(), neighbours);
        double spacing = layout.particles.size[nearest];
        // A place on a surface looks from a little way out, or half of its neighbours would be hidden.
        double lift = 0.3 * spacing - layout.solids.clearance(x, y, 0.3 * spacing, nearby);
        if (nearby.count == 1) {
            around.around(x, y, spacing, lift * nearby.point(0).normalX, lift * nearby.point(0).normalY);
        } else {
            around.around(x, y, spacing, 0, 0);
        }
        Arrays.fill(out, at, at + LANES, 0);
        around.fillVelocity(stencil);
        interpolate(MomentFit.Basis.QUADRATIC, nearest, state, Particles.U, out, at);
        around.fillPressure(stencil);
        boolean oneSided =
                around.wall.count > 0 && around.wall.squaredDistance(around.wall.nearest()) < around.h * around.h;
        interpolate(
                oneSided ? MomentFit.Basis.HARMONIC : MomentFit.Basis.QUADRATIC, nearest, state, Particles.P, out, at);
    }

    /** Does two lanes, from {@code lane} on. */
    private void interpolate(MomentFit.Basis basis, int nearest, float[] state, int lane, double[] out, int at) {
        fit.interpolate(stencil.orOnly(nearest), basis);
        for (int k = 0; k < stencil.count; k++) {
            out[at + lane] += stencil.residual[k] * state[LANES * stencil.slot[k] + lane];
            out[at + lane + 1] += stencil.residual[k] * state[LANES * stencil.slot[k] + lane + 1];
        }
    }
}
