package plankton.engine.internal.operators;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import java.util.List;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Particles;
import plankton.engine.model.NoSlip;

/** The gradient, the Laplacian and the roughness filter of every particle, assembled once and applied many times. */
public final class Operators {
    /**
     * The Laplacian's largest eigenvalue times dx² that a row may ask for; a regular stencil has 3.2. A particle whose
     * row is stiffer is given more inertia, so that the few closest to a wall do not shorten the step for all.
     */
    public static final double STIFFNESS = Double.parseDouble(System.getProperty("stiff", "4.2"));

    public final Layout layout;
    public final RowBlock[] blocks;
    /** For each particle, its true inertia over that which it is given: 1 for nearly all. */
    public final float[] mobility;

    private final Workers workers;
    private final WallCondition wallCondition;
    private final List<Scratch> scratch;
    private final Workers.Task assembleBlock = this::assembleBlock;

    private record Scratch(Neighbourhood around, Stencil stencil, MomentFit fit) {}

    public Operators(Layout layout, NoSlip noSlip, Workers workers) {
        this.layout = layout;
        this.workers = workers;
        wallCondition = WallCondition.of(noSlip);
        blocks = new RowBlock[layout.particles.blocks()];
        Arrays.setAll(blocks, block -> new RowBlock());
        mobility = new float[layout.particles.count];
        scratch = workers.perWorker(() -> new Scratch(new Neighbourhood(layout), new Stencil(), new MomentFit()));
    }

    /** Makes the rows for the layout as it stands. */
    public void assemble() {
        workers.forEach(blocks.length, assembleBlock);
    }

    /** The number of particles whose neighbourhood allowed only a lower order. */
    public int fallbacks() {
        int sum = 0;
        for (RowBlock block : blocks) {
            sum += block.fallbacks;
        }
        return sum;
    }

    /** The number of weighted pairs that one product visits. */
    public long pairs() {
        return Arrays.stream(blocks).mapToLong(block -> block.start[block.rows]).sum();
    }

    /** The largest rate of strain in one block, of a velocity that is given on the particles alone. */
    public double largestStrainRate(int block, float[] x, float[] y) {
        RowBlock rows = blocks[block];
        Particles particles = layout.particles;
        double largest = 0;
        for (int i = block * BLOCK; i < particles.end(block); i++) {
            int row = rows.pressureResult[i - block * BLOCK] / RowBlock.RESULTS;
            double alongX = 0;
            double alongY = 0;
            double shear = 0;
            for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
                int j = rows.neighbour[k] / LANES;
                if (j < particles.count) {
                    alongX += rows.weights[4 * k] * (x[j] - x[i]);
                    alongY += rows.weights[4 * k + 1] * (y[j] - y[i]);
                    shear += rows.weights[4 * k + 1] * (x[j] - x[i]) + rows.weights[4 * k] * (y[j] - y[i]);
                }
            }
            double square = alongX * alongX + alongY * alongY + shear * shear / 2;
            largest = square > largest ? square : largest;
        }
        return Math.sqrt(largest);
    }

    private void assembleBlock(int block, int worker) {
        Neighbourhood around = scratch.get(worker).around();
        Stencil stencil = scratch.get(worker).stencil();
        MomentFit fit = scratch.get(worker).fit();
        RowBlock rows = blocks[block];
        rows.rows = 0;
        rows.fallbacks = 0;
        for (int i = block * BLOCK; i < layout.particles.end(block); i++) {
            int local = i - block * BLOCK;
            around.aroundParticle(i);
            boolean bulk = around.wall.count == 0;
            boolean exact;
            if (bulk) {
                around.fillFluid(stencil);
                exact = fit.kernelCorrected(stencil);
            } else {
                exact = wallCondition.weigh(around, stencil, fit);
            }
            mobility[i] = (float) Math.min(1, STIFFNESS / stiffness(stencil));
            rows.velocityResult[local] = rows.append(i, stencil, around.h);
            rows.pressureResult[local] = rows.velocityResult[local];
            if (!bulk) {
                around.fillPressure(stencil);
                exact &= fit.leastSquares(stencil, MomentFit.Basis.HARMONIC);
                rows.pressureResult[local] = rows.append(i, stencil, around.h);
            }
            rows.fallbacks += exact ? 0 : 1;
        }
    }

    /**
     * Bounds the row's share of the largest eigenvalue, times dx². Gershgorin would count every other particle in
     * full; but in a plane they cannot all be out of step with the centre, and half of their weight is ample.
     */
    private double stiffness(Stencil stencil) {
        double diagonal = 0;
        double others = 0;
        for (int k = 0; k < stencil.count; k++) {
            diagonal += stencil.laplacian[k] * stencil.factor[k];
            others += stencil.slot[k] < layout.particles.count ? Math.abs(stencil.laplacian[k]) : 0;
        }
        return (Math.abs(diagonal) + others / 2) / (layout.smoothingRatio * layout.smoothingRatio);
    }
}
