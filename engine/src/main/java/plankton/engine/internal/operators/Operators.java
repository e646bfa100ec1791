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
     * The Laplacian's largest eigenvalue, times the finest dx², that a row may ask for; a regular stencil has 3.2. A particle whose
     * row is stiffer is given more inertia, so that the few closest to a wall do not shorten the step for all.
     */
    public static final double STIFFNESS = 4.2;

    /**
     * A particle that its neighbour repels, as in a concave corner, gives complex eigenvalues, which Chebyshev steps
     * cannot hold. Such a weight counts this many times.
     */
    private static final double CONTRARY = 60;
    /** A poor stencil is widened by this factor at a time, as long as it stays under twice its usual size. */
    private static final double WIDENING = 1.25;

    private static final double WIDEST = 2;
    /** The share of a lone spike of pressure that the filter must see; a regular stencil sees about a third. */
    private static final double LEAST_FILTER = 0.03;

    private static final double MOST_FEEDBACK = 0.15;

    public final Layout layout;
    public final RowBlock[] blocks;
    /** For each particle, its true inertia over that which it is given: 1 for nearly all. */
    public final float[] mobility;
    /** For each particle, the slot of the nearest surface point that gives it a velocity, or -1. */
    public final int[] wallSlot;
    /** For each particle, 1 if its own divergence changes its pressure, or 0 if it is passive and takes that around it. */
    public final float[] continuity;

    private final Workers workers;
    private final WallCondition wallCondition;
    private final List<Scratch> scratch;
    private final Workers.Task assembleBlock = this::assembleBlock;

    private double finest;
    private long particlesAssembled;

    private record Scratch(Neighbourhood around, Stencil stencil, MomentFit fit) {}

    public Operators(Layout layout, NoSlip noSlip, Workers workers) {
        this.layout = layout;
        this.workers = workers;
        wallCondition = WallCondition.of(noSlip);
        blocks = new RowBlock[layout.particles.blocks()];
        Arrays.setAll(blocks, block -> new RowBlock());
        mobility = new float[layout.particles.count];
        continuity = new float[layout.particles.count];
        wallSlot = new int[layout.particles.count];
        scratch = workers.perWorker(() -> new Scratch(new Neighbourhood(layout), new Stencil(), new MomentFit()));
    }

    /** Makes the rows for the layout as it stands. */
    public void assemble() {
        assemble(PointLoops.forRun(particlesAssembled));
    }

    public void assemble(PointLoops loops) {
        finest = layout.particles.finest();
        particlesAssembled += layout.particles.count;
        for (Scratch tools : scratch) {
            tools.fit().loops = loops;
        }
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

    /** Whether any particle lies between two surfaces that face each other. */
    public boolean hasNarrowPlace() {
        for (RowBlock block : blocks) {
            if (block.hasNarrowPlace) {
                return true;
            }
        }
        return false;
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

    /** How far a particle's velocity stands out from those around it: zero if smooth, a third of it for a lone spike. */
    public double roughness(int i, float[] state) {
        RowBlock rows = blocks[i / BLOCK];
        int row = rows.velocityResult[i % BLOCK] / RowBlock.RESULTS;
        double u = 0;
        double v = 0;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            u += rows.weights[4 * k + 3] * (state[rows.neighbour[k] + Particles.U] - state[LANES * i + Particles.U]);
            v += rows.weights[4 * k + 3] * (state[rows.neighbour[k] + Particles.V] - state[LANES * i + Particles.V]);
        }
        return Math.sqrt(u * u + v * v);
    }

    private void assembleBlock(int block, int worker) {
        Scratch tools = scratch.get(worker);
        RowBlock rows = blocks[block];
        rows.rows = 0;
        rows.fallbacks = 0;
        rows.hasNarrowPlace = false;
        for (int i = block * BLOCK; i < layout.particles.end(block); i++) {
            int firstRow = rows.rows;
            Quality quality = appendRows(i, 1, rows, tools);
            for (double widening = WIDENING; quality != Quality.GOOD && widening < WIDEST; widening *= WIDENING) {
                rows.rows = firstRow;
                quality = appendRows(i, widening, rows, tools);
            }
            if (quality != Quality.GOOD) {
                rows.rows = firstRow;
                quality = appendRows(i, WIDENING, rows, tools);
            }
            continuity[i] = 1;
            if (quality == Quality.LOPSIDED) {
                makePassive(i, rows, tools);
            }
            rows.fallbacks += quality == Quality.GOOD ? 0 : 1;
        }
    }

    /** Replaces a particle's pressure row by one whose filter draws it to the mean of its neighbours. */
    private void makePassive(int i, RowBlock rows, Scratch tools) {
        continuity[i] = 0;
        rows.rows = rows.velocityResult[i % BLOCK] / RowBlock.RESULTS + 1;
        tools.around().fillPressure(tools.stencil());
        tools.fit().oneSidedPressure(tools.stencil());
        tools.fit().average(tools.stencil());
        rows.pressureResult[i % BLOCK] = rows.append(i, tools.stencil(), tools.around().h);
    }

    /**
     * In a lopsided stencil a particle's own pressure drives it, and its own velocity compresses it. Where the two feed
     * each other by more than viscosity and the filter can damp, the particle is unstable at any time step.
     */
    private Quality appendRows(int i, double widening, RowBlock rows, Scratch tools) {
        Neighbourhood around = tools.around();
        Stencil stencil = tools.stencil();
        around.aroundParticle(i, widening);
        boolean bulk = around.wall.count == 0;
        boolean exact;
        if (bulk) {
            around.fillFluid(stencil);
            exact = tools.fit().kernelCorrected(stencil);
        } else {
            exact = wallCondition.weigh(around, stencil, tools.fit());
        }
        mobility[i] =
                (float) Math.min(1, STIFFNESS * around.h * around.h / (finest * finest * stiffness(stencil, bulk)));
        wallSlot[i] = around.nearestWallSlot();
        rows.velocityResult[i % BLOCK] = rows.append(i, stencil, around.h);
        rows.pressureResult[i % BLOCK] = rows.velocityResult[i % BLOCK];
        double leanX = stencil.sum(stencil.gradientX);
        double leanY = stencil.sum(stencil.gradientY);
        double viscous = stencil.sum(stencil.laplacian);
        if (!bulk) {
            around.fillPressure(stencil);
            boolean narrow = around.isNarrow();
            rows.hasNarrowPlace |= narrow;
            exact &= narrow
                    ? tools.fit().oneSidedPressure(stencil)
                    : tools.fit().leastSquares(stencil, MomentFit.Basis.HARMONIC);
            rows.pressureResult[i % BLOCK] = rows.append(i, stencil, around.h);
        }
        double feedback = leanX * stencil.sum(stencil.gradientX) + leanY * stencil.sum(stencil.gradientY);
        double filtered = stencil.sum(stencil.residual);
        boolean sound =
                viscous > 0 && filtered > LEAST_FILTER && feedback < (exact ? MOST_FEEDBACK : 0) * viscous * filtered;
        return !sound ? Quality.LOPSIDED : exact ? Quality.GOOD : Quality.LOWER_ORDER;
    }

    private enum Quality {
        GOOD,
        LOPSIDED,
        LOWER_ORDER
    }

    /**
     * Bounds the row's share of the largest eigenvalue, times h². Gershgorin would count every other particle in
     * full. In the bulk they cannot all be out of step with the centre, and half of their weight is ample; along a wall,
     * where the particles form a chain, they nearly can.
     */
    private double stiffness(Stencil stencil, boolean bulk) {
        double others = 0;
        double contrary = 0;
        for (int k = 0; k < stencil.count; k++) {
            double weight = stencil.slot[k] < layout.particles.count ? stencil.laplacian[k] : 0;
            others += Math.abs(weight);
            contrary = -weight > contrary ? -weight : contrary;
        }
        double extent = Math.abs(stencil.sum(stencil.laplacian)) + (bulk ? 0.5 : 0.85) * others;
        return extent + CONTRARY * contrary;
    }
}
