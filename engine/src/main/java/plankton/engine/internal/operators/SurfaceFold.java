package plankton.engine.internal.operators;

import plankton.engine.internal.bodies.NearbySolids;
import plankton.engine.internal.bodies.Surface;

/**
 * The load (-p n + μ (∇u + ∇uᵀ) n) ds on one surface point. The velocity gradient comes from a quadratic fit through
 * the point, and the pressure from a harmonic one. One per thread.
 */
final class SurfaceFold {
    /** A surface point looks at its neighbours from this many spacings out in the fluid. */
    private static final double EYE_HEIGHT = 0.5;

    private final Layout layout;
    private final Surface surface;
    private final double viscosity;
    private final Neighbourhood around;
    private final Stencil stencil = new Stencil();
    private final MomentFit fit = new MomentFit();
    private final NearbySolids nearby = new NearbySolids();

    SurfaceFold(Layout layout, double kinematicViscosity) {
        this.layout = layout;
        surface = layout.surface;
        viscosity = kinematicViscosity;
        around = new Neighbourhood(layout);
    }

    void fold(int point, LoadPatch patch) {
        double spacing = layout.particles.size[surface.nearestParticle[point]];
        double height = eyeHeight(point, spacing);
        double normalX = surface.normalX[point];
        double normalY = surface.normalY[point];
        around.around(surface.x[point], surface.y[point], spacing, height * normalX, height * normalY);
        around.wall.removeCentre(point, 1e-3 * spacing);
        patch.actAt(
                surface.armX[point],
                surface.armY[point],
                normalX * surface.length[point],
                normalY * surface.length[point]);

        around.fillPressure(stencil);
        fit.interpolate(stencil.orOnly(surface.nearestParticle[point]), MomentFit.Basis.HARMONIC);
        patch.addPressure(stencil);
        if (around.fluid.count > 0) {
            addViscousStress(point, patch);
        }
    }

    /** The eye stays in the fluid, however narrow the gap. */
    private double eyeHeight(int point, double spacing) {
        double height = EYE_HEIGHT * spacing;
        while (height > 0.02 * spacing && clearanceAbove(point, height) < height / 4) {
            height /= 2;
        }
        return height;
    }

    private double clearanceAbove(int point, double height) {
        double x = surface.x[point] + height * surface.normalX[point];
        double y = surface.y[point] + height * surface.normalY[point];
        return layout.solids.clearance(x, y, height, nearby);
    }

    private void addViscousStress(int point, LoadPatch patch) {
        around.fillVelocity(stencil);
        fit.leastSquares(stencil, MomentFit.Kind.QUADRATIC);
        double scale = viscosity / around.h;
        for (int k = 0; k < stencil.count; k++) {
            patch.addViscousStress(stencil.slot[k], scale * stencil.gradientX[k], scale * stencil.gradientY[k]);
        }
        patch.addViscousStress(
                layout.particles.count + point,
                -scale * stencil.sum(stencil.gradientX),
                -scale * stencil.sum(stencil.gradientY));
    }
}
