package plankton.engine.internal.flow;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.bodies.Surface;
import plankton.engine.internal.linear.Multigrid;
import plankton.engine.internal.linear.SparseMatrix;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.RowBlock;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.SizeLimits;

/**
 * An approximate inverse of the momentum rows, for a given pressure. One scalar matrix A serves all components. It is
 * the true one with no negative weight, which upwinds where viscosity is weak. A body that travels freely is one more
 * node, tied to the particles beside it; its turning and its laws are left to the {@link BodyRows}.
 */
final class VelocityInverse {
    /** A has at least this mass, times ν over the square of the box: regular, yet below the slowest flow's decay. */
    private static final double LEAST_RATE = 0.5;
    /** Weights under this share of the viscous diagonal are left out. */
    private static final float NEGLIGIBLE = 0.015f;

    /** Sizes that range further than this take one more cycle for the permeability, for each such factor. */
    private static final double NARROW_RANGE = 64;

    private static final double RANGE_PER_CYCLE = 4;

    /** @param whole A⁻¹ 1, for the particles and then the bodies */
    @SuppressWarnings("ArrayRecordComponent")
    record Permeability(float[] whole, float[] local) {}

    private final Discretisation space;
    private final Solids solids;
    private final Surface surface;
    private final FluidRows fluid;
    private final BodyRows bodies;
    private final Multigrid multigrid;
    private final Workers workers;
    private final float viscosity;
    private final int particles;
    private final int dimension;
    private final int freedoms;
    private double rate;

    VelocityInverse(
            Discretisation space, Medium medium, Network network, FluidRows fluid, BodyRows bodies, Workers workers) {
        this.space = space;
        this.fluid = fluid;
        this.bodies = bodies;
        this.workers = workers;
        solids = space.layout.solids;
        surface = space.layout.surface;
        viscosity = (float) medium.viscosity();
        particles = space.layout.particles.count;
        dimension = solids.box.dimension();
        freedoms = solids.freedoms();
        multigrid = new Multigrid(network.coarsening, LANES, workers);
    }

    void setUp(double totalRate) {
        rate = Math.max(totalRate, LEAST_RATE * viscosity / (solids.box.longest() * solids.box.longest()));
        multigrid.setUp(particles + solids.bodies.size(), (node, row, worker) -> {
            if (node < particles) {
                describeParticle(node, row);
            } else if (solids.bodies.get(node - particles).translatesFreely) {
                row.addMass((float) bodies.grounding[freedoms * (node - particles)]);
                bodies.ties(node - particles).forEach(tie -> row.link(tie.particle(), tie.conductance()));
            }
        });
    }

    /**
     * The parabola in a gap, and 1 / σ in a short step. Two cycles would let the large values of a wide box seep into a
     * narrow gap. So a second lane finds dx² A⁻¹ dx⁻², which is the same on a uniform cloud, and hardly feels coarser parts.
     */
    Permeability permeability() {
        double[] sizes = space.layout.particles.size;
        float[] right = multigrid.right();
        Arrays.fill(right, 0);
        for (int i = 0; i < particles; i++) {
            right[LANES * i] = fluid.volume[i];
            right[LANES * i + 1] = (float) (fluid.volume[i] / (sizes[i] * sizes[i]));
        }
        solids.bodies.forEach(body -> right[LANES * (particles + body.id)] = (float) body.area());
        multigrid.cycle();
        float[] solution = multigrid.cycleAgain();
        SizeLimits limits = space.layout.limits;
        for (double range = limits.coarsest() / limits.finest(); range > NARROW_RANGE; range /= RANGE_PER_CYCLE) {
            multigrid.cycleAgain();
        }
        float[] whole = new float[particles + solids.bodies.size()];
        float[] local = new float[particles];
        for (int node = 0; node < whole.length; node++) {
            whole[node] = Math.max(0, solution[LANES * node]);
        }
        for (int i = 0; i < particles; i++) {
            float square = (float) (sizes[i] * sizes[i]);
            float least = square / (16 * fluid.stiffness[i]);
            local[i] = Math.max(least, Math.min(whole[i], square * solution[LANES * i + 1]));
            whole[i] = Math.max(least, whole[i]);
        }
        return new Permeability(whole, local);
    }

    /** Where the caller puts the force on each particle, over the density. */
    float[] forces() {
        return multigrid.right();
    }

    /**
     * Writes the velocities of particles and bodies.
     *
     * @param alone the velocities that the bodies' own loads would give them, with the particles held
     */
    void solve(double[] alone, Unknowns unknowns, float[] out) {
        float[] right = multigrid.right();
        for (RigidBody body : solids.bodies) {
            int first = freedoms * body.id;
            for (int axis = 0; axis < dimension; axis++) {
                right[LANES * (particles + body.id) + axis] =
                        (float) (bodies.diagonal[first + axis] * alone[first + axis]);
            }
            for (BodyRows.Tie tie : bodies.ties(body.id)) {
                for (int axis = 0; axis < dimension; axis++) {
                    for (int turn = dimension; turn < freedoms; turn++) {
                        right[LANES * tie.particle() + axis] +=
                                tie.pull()[freedoms * axis + turn] * (float) alone[first + turn];
                    }
                }
            }
        }
        float[] solution = multigrid.cycle();
        workers.forRanges(
                LANES * particles, 64 * BLOCK, (from, to) -> System.arraycopy(solution, from, out, from, to - from));
        double[] dragged = bodies.toVelocities(drag(solution));
        for (int k = 0; k < alone.length; k++) {
            out[unknowns.bodiesAt() + k] = (float) (alone[k] + dragged[k]);
        }
    }

    private double[] drag(float[] velocities) {
        double[] loads = new double[freedoms * solids.bodies.size()];
        for (int k = 0; k < loads.length; k++) {
            for (BodyRows.Tie tie : bodies.ties(k / freedoms)) {
                for (int axis = 0; axis < dimension; axis++) {
                    loads[k] += tie.pull()[freedoms * axis + k % freedoms] * velocities[LANES * tie.particle() + axis];
                }
            }
        }
        return loads;
    }

    /** The hybrid scheme of Spalding (1972): a link has at least the diffusion that keeps its weight positive. */
    private void describeParticle(int i, SparseMatrix.Block row) {
        RowBlock rows = space.operators().blockOf(i);
        int own = rows.velocityRow[i % BLOCK];
        float volume = fluid.volume[i];
        float least = (float) (NEGLIGIBLE
                * 4
                * volume
                * fluid.stiffness[i]
                / (space.layout.particles.size[i] * space.layout.particles.size[i]));
        row.addMass((float) (volume * rate));
        for (int k = rows.start[own]; k < rows.start[own + 1]; k++) {
            float carried = 0;
            for (int axis = 0; axis < dimension; axis++) {
                carried -= fluid.wind[LANES * i + axis] * rows.gradient(k, axis);
            }
            float diffused = viscosity * rows.laplacian(k);
            float weight = volume * (carried + (diffused > Math.abs(carried) ? diffused : Math.abs(carried)));
            int slot = rows.slot(k);
            if (slot < particles) {
                if (weight > least && slot != i) {
                    row.link(slot, weight);
                }
            } else if (solids.all.get(surface.solid[slot - particles]) instanceof RigidBody body
                    && body.translatesFreely) {
                row.link(particles + body.id, weight);
            } else {
                row.addSink(weight);
            }
        }
    }
}
