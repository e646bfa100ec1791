package plankton.engine.internal.adapt;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.List;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.RowBlock;
import plankton.engine.internal.operators.Sampler;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Cloud;

/**
 * Carries values to an adapted cloud, of any count: by the paper's ψ + ∇ψ · δr for a short shift, and by interpolation
 * in the earlier cloud for a long one. That cloud must be the one that is placed.
 */
public final class FieldTransfer {
    /** In spacings. */
    private static final double SHORT_SHIFT = 0.3;

    private final Discretisation space;
    private final Workers workers;
    private final List<Sampler> samplers;
    private final int dimension;

    public FieldTransfer(Discretisation space, Workers workers) {
        this.space = space;
        this.workers = workers;
        dimension = space.layout.solids.box.dimension();
        samplers = workers.perWorker(() -> new Sampler(space.layout));
    }

    /**
     * The arrays for the new particles, each with all lanes.
     *
     * @param arrays first the fields, with the values of the surface points; then any that the particles alone have
     */
    public List<double[]> carry(Adapted to, List<double[]> arrays) {
        double[][] from = arrays.toArray(double[][]::new);
        double[][] carried = new double[from.length][LANES * to.cloud().count()];
        space.operators();
        workers.forEach((to.cloud().count() + BLOCK - 1) / BLOCK, (block, worker) -> {
            Terms terms = new Terms(from, carried);
            for (int i = block * BLOCK; i < Math.min(to.cloud().count(), (block + 1) * BLOCK); i++) {
                terms.particle = i;
                if (!shift(to, i, terms)) {
                    Vec place = to.cloud().place(i);
                    samplers.get(worker).moveTo(place.x(), place.y());
                    samplers.get(worker).forVelocity(terms::addToVelocity);
                    samplers.get(worker).forPressure(terms::addToRest);
                }
            }
        });
        return List.of(carried);
    }

    /** The Laplacian gives the mean of the term of second order, without which many shifts would sharpen the field. */
    private boolean shift(Adapted to, int i, Terms terms) {
        int origin = to.origin()[i];
        if (origin < 0) {
            return false;
        }
        Cloud before = space.cloud();
        double[] offset = new double[dimension];
        double square = 0;
        for (int axis = 0; axis < dimension; axis++) {
            offset[axis] = space.layout.solids.box.nearest(
                    axis, to.cloud().position()[axis][i] - before.position()[axis][origin]);
            square += offset[axis] * offset[axis];
        }
        double limit = SHORT_SHIFT * Math.min(before.size()[origin], to.cloud().size()[i]);
        if (square > limit * limit) {
            return false;
        }
        RowBlock rows = space.operators().blockOf(origin);
        expand(rows, rows.velocityRow[origin % BLOCK], origin, offset, square / (2 * dimension), terms::addToVelocity);
        expand(rows, rows.pressureRow[origin % BLOCK], origin, offset, 0, terms::addToRest);
        return true;
    }

    private static void expand(RowBlock rows, int row, int own, double[] offset, double spread, Sampler.Term term) {
        double left = 1;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            double weight = spread * rows.laplacian(k);
            for (int axis = 0; axis < offset.length; axis++) {
                weight += offset[axis] * rows.gradient(k, axis);
            }
            term.add(rows.slot(k), weight);
            left -= weight;
        }
        term.add(own, left);
    }

    private final class Terms {
        private final double[][] from;
        private final double[][] to;
        int particle;

        Terms(double[][] from, double[][] to) {
            this.from = from;
            this.to = to;
        }

        void addToVelocity(int slot, double weight) {
            for (int lane = 0; lane < dimension; lane++) {
                to[0][LANES * particle + lane] += weight * from[0][LANES * slot + lane];
            }
        }

        void addToRest(int slot, double weight) {
            int at = LANES * particle;
            for (int lane = dimension; lane < LANES; lane++) {
                to[0][at + lane] += weight * from[0][LANES * slot + lane];
            }
            int point = slot - space.layout.particles.count;
            int source = LANES * (point < 0 ? slot : space.layout.surface.nearestParticle[point]);
            for (int array = 1; array < from.length; array++) {
                double[] in = from[array];
                double[] out = to[array];
                out[at] += weight * in[source];
                out[at + 1] += weight * in[source + 1];
                out[at + 2] += weight * in[source + 2];
                out[at + 3] += weight * in[source + 3];
            }
        }
    }
}
