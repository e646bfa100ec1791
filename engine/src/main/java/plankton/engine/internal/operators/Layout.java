package plankton.engine.internal.operators;

import plankton.engine.internal.bodies.BoxSide;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.bodies.Surface;
import plankton.engine.internal.bodies.SurfaceDivider;
import plankton.engine.internal.particles.NeighbourGrid;
import plankton.engine.internal.particles.Particles;
import plankton.engine.internal.particles.SizeLimits;

/**
 * All points that carry values, ready for searching: the particles, then the surface points. A point's place in that
 * order is its slot.
 */
public final class Layout {
    public final Particles particles;
    public final Solids solids;
    public final SizeLimits limits;
    /** h / dx. */
    public final double smoothingRatio;

    public final NeighbourGrid grid;
    public final Surface surface = new Surface();

    final NeighbourGrid surfaceGrid;
    private final SurfaceDivider divider;
    private final boolean[] freeOutflow;

    public Layout(Particles particles, Solids solids, SizeLimits limits, double smoothingRatio) {
        this.particles = particles;
        this.solids = solids;
        this.limits = limits;
        this.smoothingRatio = smoothingRatio;
        grid = NeighbourGrid.forParticles(solids.box, limits, particles.count);
        double cell = Math.max(limits.mean(), Math.sqrt(solids.box.area() / particles.count));
        surfaceGrid = new NeighbourGrid(solids.box, cell, 3 * cell);
        divider = new SurfaceDivider(solids, particles, grid, limits, surface);
        freeOutflow = new boolean[solids.all.size()];
        for (BoxSide side : solids.sides) {
            freeOutflow[side.id] = side.isFreeOutflow();
        }
    }

    /** Sorts the particles into the grid, at their present positions. */
    public void indexParticles() {
        grid.build(particles.x, particles.y, particles.count);
    }

    /** Indexes the particles, and lays out the surface points for the present poses. */
    public void update() {
        indexParticles();
        divider.divide();
        surfaceGrid.build(surface.x, surface.y, surface.count);
    }

    /** The same after the particles and bodies have moved a little, with the surface points that there are. */
    void follow() {
        indexParticles();
        divider.follow();
        surfaceGrid.build(surface.x, surface.y, surface.count);
    }

    public int slots() {
        return particles.count + surface.count;
    }

    /** Whether a surface point gives a pressure, where all others give a velocity. */
    public boolean isFreeOutflow(int point) {
        return freeOutflow[surface.solid[point]];
    }
}
