package plankton.engine.internal.operators;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.List;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Neighbours;
import plankton.engine.internal.particles.Particles;

/** The gradients of the fields at each particle, and the paper's recovery-based estimate of their error. */
public final class Gradients {
    /** For each particle: d/dx of u, v and p, then d/dy of them. */
    private static final int STRIDE = 6;

    private final Operators operators;
    private final Particles particles;

    private final Workers workers;
    private final List<float[]> results;
    private final List<Neighbourhood> neighbourhoods;
    private final Workers.Task differentiateBlock = this::differentiateBlock;
    private final Workers.Task estimateBlock = this::estimateBlock;
    private final float[] gradients;
    private final float[] errors;
    private float[] state;

    public Gradients(Operators operators, Workers workers) {
        this.operators = operators;

        this.workers = workers;
        particles = operators.layout.particles;
        results = workers.perWorker(() -> new float[RowBlock.RESULT_SPACE]);
        neighbourhoods = workers.perWorker(() -> new Neighbourhood(operators.layout));
        gradients = new float[STRIDE * particles.count];
        errors = new float[particles.count];
    }

    public void differentiate(float[] fields) {
        state = fields;
        workers.forEach(particles.blocks(), differentiateBlock);
    }

    /** Needs {@link #differentiate} first, and the particles where the operators were assembled. */
    public void estimateErrors() {
        workers.forEach(particles.blocks(), estimateBlock);
    }

    public double alongX(int i, int lane) {
        return gradients[STRIDE * i + lane];
    }

    public double alongY(int i, int lane) {
        return gradients[STRIDE * i + 3 + lane];
    }

    public double along(int i, int lane, int axis) {
        return gradients[STRIDE * i + 3 * axis + lane];
    }

    public double vorticity(int i) {
        return alongX(i, Particles.V) - alongY(i, Particles.U);
    }

    /** dx |R - ∇u|, where R is the kernel's weighted mean of the gradient. Its square times ρ is the paper's. */
    public double error(int i) {
        return errors[i];
    }

    private void differentiateBlock(int block, int worker) {
        RowBlock rows = operators.blocks[block];
        float[] out = results.get(worker);
        Products.forRows(BLOCK).multiply(rows, state, out);
        for (int i = block * BLOCK; i < particles.end(block); i++) {
            for (int lane = 0; lane < LANES - 1; lane++) {
                int at = lane
                        + RowBlock.RESULTS * (lane == Particles.P ? rows.pressureRow : rows.velocityRow)[i % BLOCK];
                gradients[STRIDE * i + lane] = out[at + RowBlock.GRADIENT];
                gradients[STRIDE * i + 3 + lane] = out[at + RowBlock.GRADIENT + LANES];
            }
        }
    }

    private void estimateBlock(int block, int worker) {
        Neighbourhood around = neighbourhoods.get(worker);
        Neighbours fluid = around.fluid;
        for (int i = block * BLOCK; i < particles.end(block); i++) {
            around.aroundParticle(i, 1);
            double total = Kernel.value(0) * particles.size[i] * particles.size[i];
            double ux = 0, uy = 0, vx = 0, vy = 0;
            for (int k = 0; k < fluid.count; k++) {
                int j = fluid.index[k];
                double weight = Kernel.value(Math.sqrt(fluid.squaredDistance(k)) / around.h)
                        * particles.size[j]
                        * particles.size[j];
                total += weight;
                ux += weight * (alongX(j, Particles.U) - alongX(i, Particles.U));
                uy += weight * (alongY(j, Particles.U) - alongY(i, Particles.U));
                vx += weight * (alongX(j, Particles.V) - alongX(i, Particles.V));
                vy += weight * (alongY(j, Particles.V) - alongY(i, Particles.V));
            }
            errors[i] = (float) (particles.size[i] * Math.sqrt(ux * ux + uy * uy + vx * vx + vy * vy) / total);
        }
    }
}
