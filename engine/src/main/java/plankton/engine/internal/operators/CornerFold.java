package plankton.engine.internal.operators;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import plankton.engine.internal.bodies.Surface;
import plankton.engine.internal.particles.Neighbours;
import plankton.engine.internal.particles.Particles;

/**
 * The load on the surface inside a corner's sector, from the balance of momentum: the traction on the arc, less the
 * integral of ∇·σ over the sector. No fit can follow the stress r^-0.46 at a right angle, so a sum over the surface
 * there converges only as the square root of the spacing. One per thread.
 */
final class CornerFold {
    private static final int SEGMENTS = 20;
    /** About the viscous resistance of a length of surface, times its spacing, over ν times that length. */
    private static final double RESISTANCE = 5;

    private final Operators operators;
    private final Layout layout;
    private final double viscosity;
    private final Neighbourhood around;
    private final Stencil stencil = new Stencil();
    private final MomentFit fit = new MomentFit();
    private final Neighbours scratch = new Neighbours();

    CornerFold(Operators operators, double kinematicViscosity) {
        this.operators = operators;
        layout = operators.layout;
        viscosity = kinematicViscosity;
        around = new Neighbourhood(layout);
    }

    void fold(Corner corner, LoadPatch patch) {
        double startRadius = Math.sqrt(corner.startX * corner.startX + corner.startY * corner.startY);
        double endRadius = Math.sqrt(corner.endX * corner.endX + corner.endY * corner.endY);
        double startAngle = StrictMath.atan2(corner.startY, corner.startX);
        double sweep = StrictMath.atan2(corner.endY, corner.endX) - startAngle;
        sweep += sweep < Math.PI / 2 ? 2 * Math.PI : 0;
        double area = -corner.bulge;
        double x = corner.startX;
        double y = corner.startY;
        for (int segment = 1; segment <= SEGMENTS; segment++) {
            double radius = startRadius + (endRadius - startRadius) * segment / SEGMENTS;
            double nextX = radius * StrictMath.cos(startAngle + sweep * segment / SEGMENTS);
            double nextY = radius * StrictMath.sin(startAngle + sweep * segment / SEGMENTS);
            addSegment(corner, patch, (x + nextX) / 2, (y + nextY) / 2, nextY - y, x - nextX);
            area += (x * nextY - y * nextX) / 2;
            x = nextX;
            y = nextY;
        }
        subtractInterior(corner, patch, (startRadius + endRadius) / 2, area);
        double spacing = layout.particles.size[layout.surface.nearestParticle[corner.point]];
        patch.addResistance(RESISTANCE * viscosity * corner.coveredLength / spacing, corner.armX, corner.armY);
    }

    /** The traction at an offset from the corner, on an outward normal that is as long as the segment. */
    private void addSegment(Corner corner, LoadPatch patch, double dx, double dy, double normalX, double normalY) {
        double x = corner.x(layout.surface) + dx;
        double y = corner.y(layout.surface) + dy;
        int nearest = layout.grid.nearest(x, y, layout.limits.finest(), scratch);
        around.around(x, y, layout.particles.size[nearest], 0, 0);
        patch.actAt(corner.armX + dx, corner.armY + dy, normalX, normalY);

        around.fillPressure(stencil);
        fit.interpolate(stencil.orOnly(nearest), MomentFit.Basis.HARMONIC);
        patch.addPressure(stencil);

        around.fillVelocity(stencil);
        fit.interpolate(stencil.orOnly(nearest), MomentFit.Basis.QUADRATIC);
        double scale = viscosity / around.h;
        double ofCentreX = stencil.sum(stencil.gradientX);
        double ofCentreY = stencil.sum(stencil.gradientY);
        for (int k = 0; k < stencil.count; k++) {
            patch.addViscousStress(
                    stencil.slot[k],
                    scale * (stencil.gradientX[k] - ofCentreX * stencil.residual[k]),
                    scale * (stencil.gradientY[k] - ofCentreY * stencil.residual[k]));
        }
    }

    /** ∇·σ comes from the particles' own rows, so that it is exactly their acceleration less the body force. */
    private void subtractInterior(Corner corner, LoadPatch patch, double radius, double area) {
        Surface surface = layout.surface;
        int after = surface.next[corner.point];
        double height = 0.02 * radius;
        around.within(
                corner.x(surface),
                corner.y(surface),
                1.4 * radius,
                height
                        * (surface.normalX[corner.point]
                                + surface.normalX[after]
                                - surface.normalY[corner.point]
                                + surface.normalY[after]),
                height
                        * (surface.normalY[corner.point]
                                + surface.normalY[after]
                                + surface.normalX[corner.point]
                                - surface.normalX[after]));
        Neighbours fluid = around.fluid;
        double total = 0;
        for (int k = 0; k < fluid.count; k++) {
            total += volumeInside(k, radius);
        }
        for (int k = 0; k < fluid.count; k++) {
            if (volumeInside(k, radius) > 0) {
                patch.actAt(corner.armX + fluid.dx[k], corner.armY + fluid.dy[k], 0, 0);
                subtractRows(patch, fluid.index[k], volumeInside(k, radius) * area / total);
            }
        }
    }

    private double volumeInside(int k, double radius) {
        double size = layout.particles.size[around.fluid.index[k]];
        double share = 0.5 + (radius - Math.sqrt(around.fluid.squaredDistance(k))) / size;
        return size * size * Math.max(0, Math.min(1, share));
    }

    private void subtractRows(LoadPatch patch, int i, double volume) {
        RowBlock rows = operators.blocks[i / BLOCK];
        int row = rows.pressureResult[i % BLOCK] / RowBlock.RESULTS;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            double x = volume * rows.weights[4 * k];
            double y = volume * rows.weights[4 * k + 1];
            patch.add(rows.neighbour[k] / LANES, Particles.P, x, y);
            patch.add(i, Particles.P, -x, -y);
        }
        row = rows.velocityResult[i % BLOCK] / RowBlock.RESULTS;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            double weight = volume * viscosity * rows.weights[4 * k + 2];
            patch.addAlongVelocity(rows.neighbour[k] / LANES, -weight);
            patch.addAlongVelocity(i, weight);
        }
    }
}
