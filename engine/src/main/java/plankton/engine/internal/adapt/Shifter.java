package plankton.engine.internal.adapt;

import static plankton.engine.internal.particles.Particles.BLOCK;

import java.util.List;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.internal.bodies.NearbySolids;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.operators.Layout;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Neighbours;
import plankton.engine.internal.particles.Particles;

/**
 * Evens out the particles, and keeps them out of the solids.
 *
 * <p>Each pair repels like a compressed spring whose free length is in proportion to their sizes. In a plane, the
 * pressure of such a packing depends only on distance over size, so it is at rest when each particle has room in
 * proportion to its mass. A wall repels like a mirror image.
 */
final class Shifter {
    private static final double FREE_LENGTH = 1.35;
    private static final double WALL_FREE_LENGTH = 0.75;
    private static final double LONGEST_SHIFT = 0.3;

    private final Layout layout;
    private final Particles particles;
    private final Solids solids;
    private final Workers workers;
    private final List<Neighbours> neighbours;
    private final List<NearbySolids> nearby;
    private final Workers.Task shiftBlock = this::shiftBlock;
    private final KeepOut keepOut;
    private final double[] nextX;
    private final double[] nextY;
    private double gain;

    Shifter(Layout layout, Workers workers) {
        this.layout = layout;
        this.workers = workers;
        particles = layout.particles;
        solids = layout.solids;
        neighbours = workers.perWorker(Neighbours::new);
        nearby = workers.perWorker(NearbySolids::new);
        keepOut = new KeepOut(solids, workers);
        nextX = new double[particles.count];
        nextY = new double[particles.count];
    }

    /** @param strength 1 is the most that does not overshoot */
    void shift(int passes, double strength) {
        gain = strength / 3;
        for (int pass = 0; pass < passes; pass++) {
            layout.indexParticles();
            workers.forEach(particles.blocks(), shiftBlock);
            System.arraycopy(nextX, 0, particles.x, 0, particles.count);
            System.arraycopy(nextY, 0, particles.y, 0, particles.count);
            keepOut();
        }
    }

    void keepOut() {
        keepOut.apply(particles);
    }

    private void shiftBlock(int block, int worker) {
        Neighbours near = neighbours.get(worker);
        NearbySolids walls = nearby.get(worker);
        for (int i = block * BLOCK; i < particles.end(block); i++) {
            double size = particles.size[i];
            double x = 0;
            double y = 0;
            layout.grid.gather(particles.x[i], particles.y[i], 1.2 * FREE_LENGTH * size, near);
            for (int k = 0; k < near.count; k++) {
                double free = FREE_LENGTH * (size + particles.size[near.index[k]]) / 2;
                double excess = free / Math.sqrt(near.squaredDistance(k) + 1e-12 * size * size) - 1;
                double push = (excess + Math.abs(excess)) / 2;
                x -= push * near.dx[k];
                y -= push * near.dy[k];
            }
            solids.near(particles.x[i], particles.y[i], WALL_FREE_LENGTH * size, walls);
            for (int k = 0; k < walls.count; k++) {
                SurfacePoint wall = walls.point(k);
                double push = 2 * (WALL_FREE_LENGTH * size - wall.distance);
                x += push * wall.normalX;
                y += push * wall.normalY;
            }
            double scale = Math.min(gain, LONGEST_SHIFT * size / Math.sqrt(x * x + y * y));
            nextX[i] = particles.x[i] + scale * x;
            nextY[i] = particles.y[i] + scale * y;
        }
    }
}
