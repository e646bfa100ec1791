package plankton.engine.internal.adapt;

import static plankton.engine.internal.particles.Particles.BLOCK;

import java.util.List;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.internal.bodies.NearbySolids;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Cloud;
import plankton.engine.internal.particles.Particles;

/** Pushes particles away from the solids that they are in, or too close to. */
public final class KeepOut {
    /** No particle is left closer to a solid than this many spacings, if there is room. */
    static final double LEAST_CLEARANCE = 0.25;

    private static final int ROUNDS = 6;

    private final Solids solids;
    private final Workers workers;
    private final List<NearbySolids> nearby;

    public KeepOut(Solids solids, Workers workers) {
        this.solids = solids;
        this.workers = workers;
        nearby = workers.perWorker(NearbySolids::new);
    }

    /** Places the bodies where the cloud has them. */
    public Cloud of(Cloud cloud) {
        solids.place(cloud.poses());
        Particles particles = new Particles(cloud.count());
        particles.load(cloud);
        apply(particles);
        return new Cloud(new double[][] {particles.x, particles.y}, cloud.size(), cloud.poses());
    }

    void apply(Particles particles) {
        workers.forEach(particles.blocks(), (block, worker) -> {
            for (int i = block * BLOCK; i < particles.end(block); i++) {
                push(particles, i, nearby.get(worker));
            }
        });
    }

    private void push(Particles particles, int i, NearbySolids walls) {
        double wanted = LEAST_CLEARANCE * particles.size[i];
        for (int round = 0; round < ROUNDS; round++) {
            double clearance = solids.clearance(particles.x[i], particles.y[i], wanted, walls);
            if (clearance > 0.99 * wanted) {
                break;
            }
            SurfacePoint wall = walls.point(walls.nearest());
            particles.x[i] += (wanted - clearance) * wall.normalX;
            particles.y[i] += (wanted - clearance) * wall.normalY;
            // Pushed back from the far side of a gap, it settles for less.
            wanted *= round == 0 ? 1 : 0.6;
        }
        particles.x[i] = solids.box.wrapX(particles.x[i]);
        particles.y[i] = solids.box.wrapY(particles.y[i]);
    }
}
