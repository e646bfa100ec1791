package plankton.engine.internal.operators;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import java.util.List;
import plankton.engine.internal.bodies.Surface;
import plankton.engine.internal.parallel.Workers;

/**
 * Weights that integrate the velocity over the fluid. Over each Voronoi cell the field is taken with its gradient and
 * Laplacian, because the plain sum over masses errs by more than the solution does, above all beside walls.
 */
public final class Quadrature {
    private final Operators operators;
    private final Layout layout;
    private final double fluidArea;
    private final Workers workers;
    private final List<Cell> cells;
    private final Workers.Task measureBlock = this::measureBlock;
    /** For each particle, its cell's area, its first moments and a quarter of its polar moment. */
    private final float[] moments;

    private double[] weights = new double[0];

    public Quadrature(Operators operators, double fluidArea, Workers workers) {
        this.operators = operators;
        this.fluidArea = fluidArea;
        this.workers = workers;
        layout = operators.layout;
        cells = workers.perWorker(() -> new Cell(layout));
        moments = new float[4 * layout.particles.count];
    }

    /** Makes the weights for the operators as they stand. */
    public void assemble() {
        workers.forEach(operators.blocks.length, measureBlock);
        if (weights.length < layout.slots()) {
            weights = new double[layout.slots() + layout.surface.count / 4];
        }
        Arrays.fill(weights, 0);
        double covered = 0;
        for (int i = 0; i < layout.particles.count; i++) {
            RowBlock rows = operators.blocks[i / BLOCK];
            int row = rows.velocityRow[i % BLOCK];
            double own = moments[4 * i];
            covered += own;
            for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
                double weight = moments[4 * i + 1] * rows.weights[4 * k]
                        + moments[4 * i + 2] * rows.weights[4 * k + 1]
                        + moments[4 * i + 3] * rows.weights[4 * k + 2];
                weights[rows.neighbour[k] / LANES] += weight;
                own -= weight;
            }
            weights[i] += own;
        }
        giveToWalls(fluidArea - covered);
    }

    /** That of a particle's cell. */
    public double area(int particle) {
        return moments[4 * particle];
    }

    public double weight(int slot) {
        return weights[slot];
    }

    /** The integral of one lane of the velocity. */
    public double integrate(float[] state, int lane) {
        return workers.sum(layout.slots(), 16 * BLOCK, (from, to) -> {
            double sum = 0;
            for (int slot = from; slot < to; slot++) {
                sum += weights[slot] * state[LANES * slot + lane];
            }
            return sum;
        });
    }

    /** The slivers between the tangents and a curved wall move with the wall. */
    private void giveToWalls(double area) {
        Surface surface = layout.surface;
        double total = 0;
        for (int point = 0; point < surface.count; point++) {
            total += sliver(point);
        }
        for (int point = 0; point < surface.count && total > 0; point++) {
            weights[layout.particles.count + point] += area * sliver(point) / total;
        }
    }

    private double sliver(int point) {
        double length = layout.surface.length[point];
        return layout.isFreeOutflow(point)
                ? 0
                : length * length * (1e-3 + length * Math.abs(layout.surface.curvature[point]));
    }

    private void measureBlock(int block, int worker) {
        Cell cell = cells.get(worker);
        for (int i = block * BLOCK; i < layout.particles.end(block); i++) {
            cell.of(i);
            moments[4 * i] = (float) cell.area;
            moments[4 * i + 1] = (float) cell.momentX;
            moments[4 * i + 2] = (float) cell.momentY;
            moments[4 * i + 3] = (float) (cell.polarMoment / 4);
        }
    }
}
