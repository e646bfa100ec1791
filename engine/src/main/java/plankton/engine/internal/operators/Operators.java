package plankton.engine.internal.operators;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import java.util.List;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.model.NoSlip;

/** The gradient, the Laplacian and the roughness filter of every particle, assembled once and applied many times. */
public final class Operators {
    /** A poor stencil is widened by this factor at a time, as long as it stays under twice its usual size. */
    private static final double WIDENING = 1.25;

    private static final double WIDEST = 2;

    /** The share of a lone spike of pressure that the filter must see; a regular stencil sees about a third. */
    private static final double LEAST_FILTER = 0.03;

    private static final double MOST_FEEDBACK = 0.15;

    public final Layout layout;
    public final RowBlock[] blocks;

    private final Workers workers;
    private final WallCondition wallCondition;
    private final boolean keepsStencils;
    private final List<Scratch> scratch;

    private record Scratch(Neighbourhood around, Stencil stencil, MomentFit fit) {}

    private enum Quality {
        GOOD,
        LOPSIDED,
        LOWER_ORDER
    }

    /** @param keepsStencils whether {@link #refit} will be needed, which doubles the memory */
    Operators(Layout layout, NoSlip noSlip, boolean keepsStencils, Workers workers) {
        this.layout = layout;
        this.workers = workers;
        this.keepsStencils = keepsStencils;
        wallCondition = WallCondition.of(noSlip);
        blocks = new RowBlock[layout.particles.blocks()];
        Arrays.setAll(blocks, block -> new RowBlock());
        scratch = workers.perWorker(() -> new Scratch(new Neighbourhood(layout), new Stencil(), new MomentFit()));
    }

    /** Finds the neighbours and makes the rows, for the layout as it stands. */
    public void assemble() {
        workers.forEach(blocks.length, this::assembleBlock);
    }

    /**
     * Fits again after the slots have moved by so much, with the same neighbours and kernel weights. The rows then change
     * smoothly. A new search would not, since a weight is not zero at the cut, and a short step magnifies that noise.
     */
    void refit(double[] shiftX, double[] shiftY) {
        workers.forEach(blocks.length, (block, worker) -> {
            RowBlock rows = blocks[block];
            Scratch tools = scratch.get(worker);
            for (int row = 0; row < rows.rows; row++) {
                rows.recall(row, shiftX, shiftY, layout.solids.box, tools.stencil());
                tools.fit().solve(tools.stencil(), rows.kind[row]);
                rows.weigh(row, tools.stencil());
            }
        });
    }

    public RowBlock blockOf(int particle) {
        return blocks[particle / BLOCK];
    }

    /** The number of particles whose neighbourhood allowed only a lower order. */
    public int fallbacks() {
        return Arrays.stream(blocks).mapToInt(block -> block.fallbacks).sum();
    }

    /** The number of weighted pairs that one product visits. */
    public long pairs() {
        return Arrays.stream(blocks).mapToLong(block -> block.start[block.rows]).sum();
    }

    /** The largest strain of a displacement that is given in the lanes of the particles alone. */
    public double largestStrain(double[] travel) {
        double[] squares = new double[blocks.length];
        workers.forEach(blocks.length, (block, worker) -> {
            for (int i = block * BLOCK; i < layout.particles.end(block); i++) {
                squares[block] = Math.max(squares[block], squaredStrain(i, travel));
            }
        });
        return Math.sqrt(Arrays.stream(squares).max().orElse(0));
    }

    private double squaredStrain(int i, double[] travel) {
        RowBlock rows = blockOf(i);
        int row = rows.pressureRow[i % BLOCK];
        double alongX = 0;
        double alongY = 0;
        double shear = 0;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            int at = rows.neighbour[k];
            if (at < travel.length) {
                double x = travel[at] - travel[LANES * i];
                double y = travel[at + 1] - travel[LANES * i + 1];
                alongX += rows.weights[4 * k] * x;
                alongY += rows.weights[4 * k + 1] * y;
                shear += rows.weights[4 * k + 1] * x + rows.weights[4 * k] * y;
            }
        }
        return alongX * alongX + alongY * alongY + shear * shear / 2;
    }

    private void assembleBlock(int block, int worker) {
        Scratch tools = scratch.get(worker);
        RowBlock rows = blocks[block];
        rows.rows = 0;
        rows.fallbacks = 0;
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
            if (quality == Quality.LOPSIDED) {
                rows.rows = firstRow + 1;
                appendPressureRow(i, MomentFit.Kind.PASSIVE, rows, tools);
            }
            rows.fallbacks += quality == Quality.GOOD ? 0 : 1;
        }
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
        rows.velocityRow[i % BLOCK] = append(i, MomentFit.Kind.QUADRATIC, rows, tools);
        rows.pressureRow[i % BLOCK] = rows.velocityRow[i % BLOCK];
        double leanX = stencil.sum(stencil.gradientX);
        double leanY = stencil.sum(stencil.gradientY);
        double viscous = stencil.sum(stencil.laplacian);
        double feedback = leanX * leanX + leanY * leanY;
        if (!bulk) {
            exact &= appendPressureRow(
                    i, around.isNarrow() ? MomentFit.Kind.NARROW : MomentFit.Kind.HARMONIC, rows, tools);
            feedback = leanX * stencil.sum(stencil.gradientX) + leanY * stencil.sum(stencil.gradientY);
        }
        double filtered = stencil.sum(stencil.residual);
        boolean sound =
                viscous > 0 && filtered > LEAST_FILTER && feedback < (exact ? MOST_FEEDBACK : 0) * viscous * filtered;
        return !sound ? Quality.LOPSIDED : exact ? Quality.GOOD : Quality.LOWER_ORDER;
    }

    private boolean appendPressureRow(int i, MomentFit.Kind kind, RowBlock rows, Scratch tools) {
        tools.around().fillPressure(tools.stencil());
        boolean exact = tools.fit().leastSquares(tools.stencil(), kind);
        rows.pressureRow[i % BLOCK] = append(i, kind, rows, tools);
        return exact;
    }

    private int append(int i, MomentFit.Kind kind, RowBlock rows, Scratch tools) {
        int row = rows.append(i, tools.stencil(), tools.around().h, kind);
        if (keepsStencils) {
            rows.keep(row, tools.stencil());
        }
        return row;
    }
}
