package plankton.engine.internal.flow;

import static plankton.engine.internal.particles.Particles.BLOCK;

import java.util.Arrays;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.linear.Coarsening;
import plankton.engine.internal.linear.SparseMatrix;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.Layout;
import plankton.engine.internal.operators.Operators;
import plankton.engine.internal.operators.RowBlock;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Cloud;

/**
 * Which particles adjoin which, and what follows from that alone: the aggregates of multigrid, and the connected regions
 * of fluid. Links come from the pressure's stencils, so none crosses a solid. Body b is the node after the particles + b.
 */
final class Network {
    /** Particles are linked within this many spacings: six on a hexagonal lattice, and eight on a square one. */
    private static final double REACH = 1.7;
    /** Beside a wall the particles may be few, so all that a stencil has are linked, however faintly. */
    private static final double FAINT = 0.01;

    final Coarsening coarsening;
    Regions regions;

    private final Discretisation space;
    private final Workers workers;
    private final int dimension;
    private final Links[] links;
    private Cloud anchor;

    /** The links of one block. A link's strength is a conductance for a unit permeability. */
    static final class Links {
        final int[] start = new int[BLOCK + 1];
        int[] slot = new int[8 * BLOCK];
        float[] strength = new float[slot.length];
    }

    Network(Discretisation space, Workers workers) {
        this.space = space;
        this.workers = workers;
        dimension = space.layout.solids.box.dimension();
        coarsening = new Coarsening(workers);
        links = new Links[space.layout.particles.blocks()];
        Arrays.setAll(links, block -> new Links());
    }

    int nodes() {
        return anchor.count() + space.layout.solids.bodies.size();
    }

    Links linksOf(int particle) {
        return links[particle / BLOCK];
    }

    /** Follows the last search for neighbours. */
    @SuppressWarnings("ReferenceEquality")
    void update() {
        if (anchor == space.anchor()) {
            return;
        }
        anchor = space.anchor();
        Operators operators = space.operators();
        workers.forEach(links.length, (block, worker) -> linkBlock(operators.blocks[block], block));
        regions = new Regions(this, operators, workers);
        int[] beside = particlesBesideBodies();
        coarsening.build(nodes(), (i, row, worker) -> {
            if (i < anchor.count()) {
                describe(i, row);
            } else if (beside[i - anchor.count()] >= 0) {
                row.link(beside[i - anchor.count()], (float) Cloud.volume(anchor.size()[0], dimension) * 1e-9f);
            }
        });
    }

    private void describe(int i, SparseMatrix.Block row) {
        Links own = linksOf(i);
        for (int k = own.start[i % BLOCK]; k < own.start[i % BLOCK + 1]; k++) {
            if (own.slot[k] < anchor.count()) {
                row.link(own.slot[k], own.strength[k]);
            }
        }
    }

    /** A body that is free to travel joins the aggregate of a particle beside it. */
    private int[] particlesBesideBodies() {
        Layout layout = space.layout;
        int[] beside = new int[layout.solids.bodies.size()];
        Arrays.fill(beside, -1);
        for (int point = 0; point < layout.surface.count; point++) {
            if (layout.solids.all.get(layout.surface.solid[point]) instanceof RigidBody body && body.translatesFreely) {
                beside[body.id] = layout.surface.nearestParticle[point];
            }
        }
        return beside;
    }

    private void linkBlock(RowBlock rows, int block) {
        Links own = links[block];
        int end = 0;
        for (int i = block * BLOCK; i < space.layout.particles.end(block); i++) {
            int row = rows.pressureRow[i % BLOCK];
            double least = rows.isBesideWall(i % BLOCK) ? FAINT : 0;
            if (own.slot.length < end + rows.start[row + 1] - rows.start[row]) {
                own.slot = Arrays.copyOf(own.slot, own.slot.length + 2 * BLOCK + rows.start[row + 1] - rows.start[row]);
                own.strength = Arrays.copyOf(own.strength, own.slot.length);
            }
            for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
                own.slot[end] = rows.slot(k);
                own.strength[end] = (float) strength(i, rows.slot(k), least);
                end += own.strength[end] > 0 && rows.slot(k) != i ? 1 : 0;
            }
            own.start[i % BLOCK + 1] = end;
        }
    }

    /** V f(r) / r², scaled so that Σ strength r² = 2 d V on a lattice, as in a Laplacian. It is the same both ways. */
    private double strength(int i, int slot, double least) {
        Layout layout = space.layout;
        boolean isParticle = slot < anchor.count();
        double spacing = isParticle ? (anchor.size()[i] + anchor.size()[slot]) / 2 : anchor.size()[i];
        double square = 0;
        for (int axis = 0; axis < dimension; axis++) {
            double[] position = anchor.position()[axis];
            double there = isParticle ? position[slot] : layout.surface.coordinate(slot - anchor.count(), axis);
            double offset = layout.solids.box.nearest(axis, there - position[i]);
            square += offset * offset;
        }
        double ratio = square / (spacing * spacing);
        double taper = Math.max(least, 1 - ratio * (1 / (REACH * REACH)));
        if (taper == 0) {
            return 0;
        }
        // The sum of the taper over a lattice is its integral over the ball, less the 1 of the centre.
        double lattice = (dimension == 2 ? Math.PI / 2 : 8 * Math.PI / 15) * Cloud.volume(REACH, dimension) - 1;
        return 2
                * dimension
                / lattice
                * taper
                * Cloud.volume(spacing, dimension)
                / (Math.max(0.25, ratio) * spacing * spacing);
    }
}
