package plankton.engine.internal.operators;

import java.util.Arrays;
import plankton.engine.internal.bodies.BoxSide;
import plankton.engine.internal.bodies.Surface;
import plankton.engine.internal.particles.Neighbours;

/**
 * The particles and surface points that can be seen from a place, so that no stencil reaches through a solid.
 *
 * <p>A line of sight that passes through a solid leaves it by an element that faces away from the eye. Only those
 * elements need testing, and beside a plain wall there are none.
 */
final class Neighbourhood {
    /**
     * Stencils end at these many h, where the kernel's weight is under 0.3% and 0.02% of a nearest neighbour's. The
     * corrections keep them exact, and a third of the pairs are saved.
     */
    private static final double BULK_SUPPORT = 2.25;

    private static final double WALL_SUPPORT = 2.65;
    /** A surface point further than this many h has too little weight to matter. */
    private static final double WALL_REACH = 1.9;
    /** Elements are stretched a little, so that no line of sight slips between two. */
    private static final double HALF_ELEMENT = 0.52;

    /** The cosine between the normals of two surfaces that face each other. */
    private static final double FACING = -0.3;

    final Layout layout;
    final Neighbours fluid = new Neighbours();
    final Neighbours wall = new Neighbours();
    /** The smoothing length. */
    double h;

    private double centreX;
    private double centreY;
    private double eyeX;
    private double eyeY;
    /** The two ends of each element that faces away, as offsets from the eye. */
    private double[] screens = new double[0];

    private int screenEnd;

    Neighbourhood(Layout layout) {
        this.layout = layout;
    }

    /** Gathers around a particle, without itself. The list of surface points is empty in the bulk. */
    void aroundParticle(int i, double widening) {
        double size = layout.particles.size[i];
        begin(layout.particles.x[i], layout.particles.y[i], widening * size, 0, 0);
        int nearest = wall.nearest();
        boolean bulk = nearest < 0 || wall.squaredDistance(nearest) > WALL_REACH * WALL_REACH * h * h;
        gatherFluid(bulk ? BULK_SUPPORT : WALL_SUPPORT);
        fluid.removeCentre(i, 1e-3 * size);
        if (bulk) {
            wall.count = 0;
        }
    }

    /** Gathers around any place, as seen from an eye at an offset from it. */
    void around(double x, double y, double spacing, double eyeOffsetX, double eyeOffsetY) {
        begin(x, y, spacing, eyeOffsetX, eyeOffsetY);
        gatherFluid(WALL_SUPPORT);
    }

    /** Whether the place lies between two surfaces that face each other. */
    boolean isNarrow() {
        Surface surface = layout.surface;
        int nearest = wall.index[wall.nearest()];
        for (int k = 0; k < wall.count; k++) {
            int point = wall.index[k];
            if (surface.normalX[point] * surface.normalX[nearest] + surface.normalY[point] * surface.normalY[nearest]
                    < FACING) {
                return true;
            }
        }
        return false;
    }

    /** A pressure that is wanted near a wall is extrapolated, which fewer terms do more calmly. */
    MomentFit.Basis pressureBasis() {
        boolean oneSided = wall.count > 0 && wall.squaredDistance(wall.nearest()) < h * h;
        return oneSided ? MomentFit.Basis.HARMONIC : MomentFit.Basis.QUADRATIC;
    }

    /** The particles alone. */
    void fillFluid(Stencil stencil) {
        stencil.count = 0;
        double[] size = layout.particles.size;
        double perH = 1 / h;
        for (int k = 0; k < fluid.count; k++) {
            double s = size[fluid.index[k]] * perH;
            stencil.add(fluid.index[k], fluid.dx[k] * perH, fluid.dy[k] * perH, s * s, 1);
        }
    }

    /** The points that carry a pressure: the particles, and any free outflow. */
    void fillPressure(Stencil stencil) {
        fillFluid(stencil);
        addSurface(stencil, true);
    }

    /** The points that carry a velocity. */
    void fillVelocity(Stencil stencil) {
        fillFluid(stencil);
        addSurface(stencil, false);
        mirrorAtOutflows(stencil);
    }

    /** Adds the mirror image of each point in a free outflow, so that the velocity has no slope across it. */
    void mirrorAtOutflows(Stencil stencil) {
        for (int s = 0; s < layout.solids.sides.size(); s++) {
            BoxSide side = layout.solids.sides.get(s);
            double depth = side.distance(centreX, centreY) / h;
            if (!side.isFreeOutflow() || depth >= WALL_SUPPORT) {
                continue;
            }
            for (int k = stencil.count - 1; k >= 0; k--) {
                double twice = 2 * (depth + stencil.x[k] * side.normalX + stencil.y[k] * side.normalY);
                double x = stencil.x[k] - twice * side.normalX;
                double y = stencil.y[k] - twice * side.normalY;
                if (x * x + y * y < WALL_SUPPORT * WALL_SUPPORT) {
                    stencil.add(stencil.slot[k], x, y, stencil.volume[k], stencil.factor[k]);
                }
            }
        }
    }

    private void addSurface(Stencil stencil, boolean outflow) {
        double perH = 1 / h;
        for (int k = 0; k < wall.count; k++) {
            int point = wall.index[k];
            if (layout.isFreeOutflow(point) == outflow) {
                double volume = layout.surface.length[point] * perH / layout.smoothingRatio;
                stencil.add(layout.particles.count + point, wall.dx[k] * perH, wall.dy[k] * perH, volume, 1);
            }
        }
    }

    private void begin(double x, double y, double spacing, double eyeOffsetX, double eyeOffsetY) {
        centreX = x;
        centreY = y;
        eyeX = eyeOffsetX;
        eyeY = eyeOffsetY;
        h = layout.smoothingRatio * spacing;
        screenEnd = 0;
        layout.surfaceGrid.gather(x, y, WALL_SUPPORT * h, wall);
        Surface surface = layout.surface;
        for (int k = wall.count - 1; k >= 0; k--) {
            int point = wall.index[k];
            double dx = wall.dx[k] - eyeX;
            double dy = wall.dy[k] - eyeY;
            if (dx * surface.normalX[point] + dy * surface.normalY[point] > 0) {
                double half = HALF_ELEMENT * surface.length[point];
                addScreen(dx, dy, -half * surface.normalY[point], half * surface.normalX[point]);
                wall.remove(k);
            }
        }
        removeHidden(wall);
    }

    private void gatherFluid(double support) {
        layout.grid.gather(centreX, centreY, support * h, fluid);
        removeHidden(fluid);
    }

    private void addScreen(double x, double y, double halfX, double halfY) {
        if (screenEnd == screens.length) {
            screens = Arrays.copyOf(screens, 2 * screenEnd + 64);
        }
        screens[screenEnd++] = x - halfX;
        screens[screenEnd++] = y - halfY;
        screens[screenEnd++] = x + halfX;
        screens[screenEnd++] = y + halfY;
    }

    private void removeHidden(Neighbours points) {
        for (int k = points.count - 1; k >= 0 && screenEnd > 0; k--) {
            if (isHidden(points.dx[k] - eyeX, points.dy[k] - eyeY)) {
                points.remove(k);
            }
        }
    }

    /** A screen runs anticlockwise as seen from the eye, and hides what is in its angle and to its right. */
    private boolean isHidden(double x, double y) {
        for (int at = 0; at < screenEnd; at += 4) {
            double ax = screens[at];
            double ay = screens[at + 1];
            double bx = screens[at + 2];
            double by = screens[at + 3];
            if (ax * y >= ay * x && x * by >= y * bx && (bx - ax) * (y - ay) < (by - ay) * (x - ax)) {
                return true;
            }
        }
        return false;
    }
}
