package plankton.engine.internal.adapt;

import static plankton.engine.internal.particles.Particles.BLOCK;

import java.util.List;
import plankton.engine.internal.operators.Cell;
import plankton.engine.internal.operators.Layout;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Neighbours;
import plankton.engine.internal.particles.Particles;

/** The room that each particle really has, and which particles adjoin it. */
final class Survey {
    private static final int MOST_ADJACENT = 10;
    /** Particles adjoin within this many spacings: six on a hexagonal lattice, and eight on a square one. */
    private static final double ADJACENT = 1.55;

    /** The area of each particle's Voronoi cell. */
    final double[] area;

    final double[] clearance;

    private final Layout layout;
    private final Particles particles;
    private final Workers workers;
    private final List<Cell> cells;
    private final Workers.Task surveyBlock = this::surveyBlock;
    private final byte[] adjacentCount;
    private final int[] adjacent;
    private final float[] separation;

    Survey(Layout layout, Workers workers) {
        this.layout = layout;
        this.workers = workers;
        particles = layout.particles;
        cells = workers.perWorker(() -> new Cell(layout));
        area = new double[particles.count];
        clearance = new double[particles.count];
        adjacentCount = new byte[particles.count];
        adjacent = new int[MOST_ADJACENT * particles.count];
        separation = new float[adjacent.length];
    }

    void update() {
        layout.indexParticles();
        workers.forEach(particles.blocks(), surveyBlock);
    }

    /** The mean of some values over a particle and those that adjoin it. */
    double meanAround(int i, double[] values) {
        double sum = values[i];
        for (int k = MOST_ADJACENT * i; k < MOST_ADJACENT * i + adjacentCount[i]; k++) {
            sum += values[adjacent[k]];
        }
        return sum / (1 + adjacentCount[i]);
    }

    /** Lowers sizes until none grows faster than {@code slope} times the distance. */
    void grade(double[] sizes, double slope) {
        boolean changed = true;
        for (int sweep = 0; changed; sweep++) {
            changed = false;
            for (int step = 0; step < sizes.length; step++) {
                int i = sweep % 2 == 0 ? step : sizes.length - 1 - step;
                double least = sizes[i];
                for (int k = MOST_ADJACENT * i; k < MOST_ADJACENT * i + adjacentCount[i]; k++) {
                    double allowed = sizes[adjacent[k]] + slope * separation[k];
                    least = allowed < least ? allowed : least;
                }
                changed |= least < 0.99 * sizes[i];
                sizes[i] = least;
            }
        }
    }

    /** Raises sizes until none is under a share of one that adjoins it. */
    void support(double[] sizes, double share) {
        for (int i = 0; i < sizes.length; i++) {
            for (int k = MOST_ADJACENT * i; k < MOST_ADJACENT * i + adjacentCount[i]; k++) {
                sizes[adjacent[k]] = Math.max(sizes[adjacent[k]], share * sizes[i]);
            }
        }
    }

    private void surveyBlock(int block, int worker) {
        Cell cell = cells.get(worker);
        Neighbours near = cell.neighbours;
        for (int i = block * BLOCK; i < particles.end(block); i++) {
            cell.of(i);
            area[i] = cell.area;
            clearance[i] = cell.clearance;
            double within = ADJACENT * ADJACENT * Math.max(cell.area, 0.6 * particles.size[i] * particles.size[i]);
            int count = 0;
            for (int k = 0; k < near.count && count < MOST_ADJACENT; k++) {
                if (near.squaredDistance(k) < within) {
                    adjacent[MOST_ADJACENT * i + count] = near.index[k];
                    separation[MOST_ADJACENT * i + count++] = (float) Math.sqrt(near.squaredDistance(k));
                }
            }
            adjacentCount[i] = (byte) count;
        }
    }
}
