package plankton.engine.internal.linear;

import java.util.ArrayList;
import java.util.List;
import plankton.engine.internal.parallel.Workers;

/** Nested aggregates of a network. They serve any matrix whose strong links are about those of that network. */
public final class Coarsening {
    /** A level this small is solved directly. */
    private static final int COARSEST = 48;
    /**
     * A piecewise constant has too much energy in its jumps, so a coarse level's conductances are lowered by this
     * factor (Braess, 1995). It must be above a half, or a correction that needs none would overshoot twofold.
     */
    private static final float SOFTENING = 0.6f;

    final List<Aggregation> levels = new ArrayList<>();
    private final Workers workers;
    private final List<SparseMatrix> networks = new ArrayList<>();
    /** For each thread and coarse node, the entry that it last had. */
    private final List<int[][]> entries;

    public Coarsening(Workers workers) {
        this.workers = workers;
        entries = workers.perWorker(() -> new int[1][0]);
    }

    public void build(int size, SparseMatrix.Source network) {
        levels.clear();
        network(0).fill(size, network, workers);
        for (int level = 0; network(level).size > COARSEST; level++) {
            levels.add(new Aggregation(network(level)));
            coarsen(level, network(level), network(level + 1));
        }
    }

    /** The Galerkin product for piecewise constants: each coarse row is the sum of those of its members. */
    void coarsen(int level, SparseMatrix fine, SparseMatrix coarse) {
        Aggregation by = levels.get(level);
        for (int[][] held : entries) {
            held[0] = held[0].length < by.count ? new int[by.count] : held[0];
        }
        coarse.fill(by.count, (i, row, worker) -> sumMembers(by, fine, i, row, entries.get(worker)[0]), workers);
    }

    private static void sumMembers(Aggregation by, SparseMatrix fine, int i, SparseMatrix.Block row, int[] entryOf) {
        int rowStart = row.end;
        for (int member = by.memberStart[i]; member < by.memberStart[i + 1]; member++) {
            SparseMatrix.Block rows = fine.blockOf(by.members[member]);
            int own = by.members[member] - rows.first;
            row.addMass(rows.mass[own]);
            row.addSink(SOFTENING * rows.sink[own]);
            for (int k = rows.start[own]; k < rows.start[own + 1]; k++) {
                int j = by.parent[rows.node(k)];
                float conductance = SOFTENING * rows.weight[k];
                if (j < 0) {
                    row.addSink(conductance);
                } else if (j != i) {
                    int entry = entryOf[j];
                    if (entry >= rowStart && entry < row.end && row.node(entry) == j) {
                        row.weight[entry] += conductance;
                    } else {
                        entryOf[j] = row.end;
                        row.link(j, conductance);
                    }
                }
            }
        }
    }

    private SparseMatrix network(int level) {
        if (level == networks.size()) {
            networks.add(new SparseMatrix());
        }
        return networks.get(level);
    }
}
