package plankton.engine.internal.adapt;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.List;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.Gradients;
import plankton.engine.internal.operators.Sampler;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Box;
import plankton.engine.internal.particles.Particles;

/**
 * Gives shifted particles the values of their new places: by the paper's ψ + ∇ψ · δr for a short shift, and by
 * interpolation in the earlier cloud for a long one.
 */
final class FieldTransfer {
    /** In spacings. */
    private static final double SHORT_SHIFT = 0.3;

    private final Discretisation space;
    private final Particles particles;
    private final Box box;
    private final Workers workers;
    private final List<Sampler> samplers;
    private final Workers.Task sampleBlock = this::sampleBlock;
    private final Particles before;
    private final Particles after;
    private final boolean[] far;

    FieldTransfer(Discretisation space, Workers workers) {
        this.space = space;
        this.workers = workers;
        particles = space.layout.particles;
        box = space.layout.solids.box;
        samplers = workers.perWorker(() -> new Sampler(space.layout));
        before = new Particles(particles.count);
        after = new Particles(particles.count);
        far = new boolean[particles.count];
    }

    /** Call this before the particles are shifted. */
    void remember() {
        before.copyFrom(particles);
    }

    void correct(Gradients gradients, boolean[] jumped, double time) {
        boolean anyFar = false;
        for (int i = 0; i < particles.count; i++) {
            double dx = box.nearestX(particles.x[i] - before.x[i]);
            double dy = box.nearestY(particles.y[i] - before.y[i]);
            double limit = SHORT_SHIFT * Math.min(before.size[i], particles.size[i]);
            far[i] = jumped[i] || dx * dx + dy * dy > limit * limit;
            anyFar |= far[i];
            for (int lane = 0; lane < LANES; lane++) {
                int like = Math.min(lane, Particles.P);
                particles.fields[LANES * i + lane] += dx * gradients.alongX(i, like) + dy * gradients.alongY(i, like);
            }
        }
        if (anyFar) {
            after.copyFrom(particles);
            particles.copyFrom(before);
            space.invalidate();
            space.stateAt(time);
            workers.forEach(particles.blocks(), sampleBlock);
            particles.copyFrom(after);
        }
    }

    /** Restores the order of the particles in memory. */
    void sort() {
        particles.sort(box, after);
    }

    private void sampleBlock(int block, int worker) {
        for (int i = block * BLOCK; i < particles.end(block); i++) {
            if (far[i]) {
                samplers.get(worker).sample(after.x[i], after.y[i], space.state.values, after.fields, LANES * i);
            }
        }
    }
}
