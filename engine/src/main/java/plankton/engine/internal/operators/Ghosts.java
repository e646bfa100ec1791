package plankton.engine.internal.operators;

import plankton.engine.internal.bodies.Surface;
import plankton.engine.internal.particles.Neighbours;

/**
 * The paper's no slip: layers of ghost particles in the solid, whose velocity continues a straight line from the fluid
 * particle through the wall. A ghost at depth g differs from a particle at distance d by (1 + g / d) times the wall's
 * difference from it. That line misses the profile's curvature, so the error is larger than the surface fit's.
 */
final class Ghosts implements WallCondition {
    private static final int LAYERS = 3;
    private static final double LEAST_DISTANCE = 0.25;

    @Override
    public boolean weigh(Neighbourhood around, Stencil stencil, MomentFit fit) {
        around.fillFluid(stencil);
        Layout layout = around.layout;
        Surface surface = layout.surface;
        Neighbours wall = around.wall;
        double spacing = around.h / layout.smoothingRatio;
        double distance = Math.max(LEAST_DISTANCE * spacing, distanceToWall(wall, surface));
        for (int k = 0; k < wall.count; k++) {
            int point = wall.index[k];
            for (int layer = 0; layer < LAYERS && !layout.isFreeOutflow(point); layer++) {
                double depth = (layer + 0.5) * spacing;
                double volume = surface.length[point] * spacing * Math.max(0, 1 - surface.curvature[point] * depth);
                stencil.add(
                        layout.particles.count + point,
                        (wall.dx[k] - depth * surface.normalX[point]) / around.h,
                        (wall.dy[k] - depth * surface.normalY[point]) / around.h,
                        volume / (around.h * around.h),
                        1 + depth / distance);
            }
        }
        around.mirrorAtOutflows(stencil);
        return fit.kernelCorrected(stencil);
    }

    private static double distanceToWall(Neighbours wall, Surface surface) {
        int k = wall.nearest();
        return -wall.dx[k] * surface.normalX[wall.index[k]] - wall.dy[k] * surface.normalY[wall.index[k]];
    }
}
