package plankton.engine.internal.flow;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.linear.LinearMap;
import plankton.engine.internal.linear.Multigrid;
import plankton.engine.internal.linear.SparseMatrix;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.Operators;
import plankton.engine.internal.operators.Products;
import plankton.engine.internal.operators.RowBlock;
import plankton.engine.internal.parallel.Workers;

/**
 * An approximate inverse of the whole system, by blocks:
 *
 * <pre>
 * p = ν r_p + K⁻¹ r_p        K = -∇·(k ∇), with the permeability k = A⁻¹ 1
 * u = A⁻¹ (r_u - ∇p)
 * </pre>
 *
 * K is Reynolds' equation where the fluid is narrow, and the pressure's Poisson equation where inertia rules, as in the
 * method of Cahouet and Chabard (1988). It need not be consistent, and lives on the links of the {@link Network}.
 */
final class Preconditioner implements LinearMap {
    /** K is screened over this many lengths of the box, which keeps it regular. */
    private static final double SCREENING = 10;

    private final Discretisation space;
    private final Medium medium;
    private final Network network;
    private final FluidRows fluid;
    private final BodyRows bodies;
    private final MeanFlowRows mean;
    private final VelocityInverse velocity;
    private final Multigrid poisson;
    private final Workers workers;
    private final int particles;
    private final int dimension;

    private Unknowns unknowns;
    private float[] permeability;
    private float[] mobility;
    private float[] pressure = new float[0];
    /** For each axis, the change of its row that a unit push causes. */
    private final double[] pushed;
    /** The share of a divergence that a compressible fluid does not simply store. */
    private float stiffShare;

    Preconditioner(
            Discretisation space,
            Medium medium,
            Network network,
            FluidRows fluid,
            BodyRows bodies,
            MeanFlowRows mean,
            Workers workers) {
        this.space = space;
        this.medium = medium;
        this.network = network;
        this.fluid = fluid;
        this.bodies = bodies;
        this.mean = mean;
        this.workers = workers;
        particles = space.layout.particles.count;
        dimension = space.layout.solids.box.dimension();
        velocity = new VelocityInverse(space, medium, network, fluid, bodies, workers);
        poisson = new Multigrid(network.coarsening, 1, workers);
        pushed = new double[dimension];
    }

    void setUp(Unknowns layout, double totalRate) {
        unknowns = layout;
        velocity.setUp(totalRate);
        VelocityInverse.Permeability found = velocity.permeability();
        permeability = found.local();
        mobility = found.whole();
        double storage = medium.compressibility() * totalRate;
        stiffShare = (float) (1 / (1 + storage * medium.viscosity()));
        double reach = SCREENING * space.layout.solids.box.longest();
        poisson.setUp(network.nodes(), (node, row, worker) -> {
            if (node < particles) {
                row.addMass(
                        (float) (fluid.volume[node] * (storage * stiffShare + permeability[node] / (reach * reach))));
                describe(node, row);
            }
        });
        pressure = new float[unknowns.slots()];
        for (int axis = 0; axis < dimension; axis++) {
            if (mean.hasRow(axis)) {
                float[] response = new float[unknowns.length()];
                addPush(axis, 1, response);
                bodies.moveSurfaces(response, unknowns);
                pushed[axis] = mean.apply(axis, response, unknowns);
            }
        }
    }

    @Override
    public void apply(float[] residual, float[] out) {
        Arrays.fill(out, unknowns.bodiesAt(), unknowns.length(), 0);
        findPressure(residual, out);
        findVelocity(residual, out);
        bodies.moveSurfaces(out, unknowns);
        for (int axis = 0; axis < dimension; axis++) {
            if (mean.hasRow(axis)) {
                double lacking = residual[unknowns.pushAt() + axis] / mean.scale() - mean.apply(axis, out, unknowns);
                addPush(axis, (float) (lacking / pushed[axis]), out);
            }
        }
    }

    /** A⁻¹ σ m times a change of the velocities: what is left of it once viscosity and stiff laws have acted. */
    Flow relax(Flow change, double rate) {
        float[] forces = velocity.forces();
        workers.forRanges(particles, 8 * BLOCK, (from, to) -> {
            for (int i = from; i < to; i++) {
                for (int at = LANES * i; at < LANES * i + dimension; at++) {
                    forces[at] = (float) (fluid.volume[i] * rate * change.fields()[at]);
                }
            }
        });
        double[] loads = new double[unknowns.freedoms()];
        Arrays.setAll(loads, k -> rate * bodies.mass(k) * change.velocities()[k]);
        float[] out = new float[unknowns.length()];
        velocity.solve(bodies.toVelocities(loads), unknowns, out);
        double[] fields = new double[unknowns.surfaceAt()];
        Arrays.setAll(fields, k -> out[k]);
        return new Flow(fields, unknowns.velocities(out), change.push());
    }

    private void findPressure(float[] residual, float[] out) {
        Regions regions = network.regions;
        float[] scale = fluid.continuityScale;
        double[] means = regions.means(i -> residual[LANES * i + dimension] / scale[i]);
        for (int region = 0; region < regions.count; region++) {
            out[unknowns.sourcesAt() + region] = (float) -means[region];
        }
        float[] right = poisson.right();
        float viscosity = stiffShare * (float) medium.viscosity();
        workers.forRanges(particles, 8 * BLOCK, (from, to) -> {
            for (int i = from; i < to; i++) {
                float divergence =
                        residual[LANES * i + dimension] / scale[i] - fluid.active[i] * (float) means[regions.of[i]];
                right[i] = fluid.active[i] * fluid.volume[i] * divergence;
                pressure[i] = (fluid.active[i] > 0 ? viscosity : 1 / fluid.filter[i]) * divergence;
            }
        });
        float[] potential = poisson.cycle();
        float share = stiffShare * stiffShare;
        workers.forRanges(particles, 8 * BLOCK, (from, to) -> {
            for (int i = from; i < to; i++) {
                pressure[i] += share * potential[i];
            }
        });
    }

    private void findVelocity(float[] residual, float[] out) {
        Operators operators = space.operators();
        float[] forces = velocity.forces();
        workers.forEach(operators.blocks.length, (block, worker) -> {
            RowBlock rows = operators.blocks[block];
            for (int i = block * BLOCK, end = space.layout.particles.end(block); i < end; i++) {
                int at = LANES * i;
                Products.gradient(rows, rows.pressureRow[i % BLOCK], pressure, forces, at);
                float unscale = 1 / fluid.momentumScale[i];
                forces[at] = fluid.volume[i] * (residual[at] * unscale - forces[at]);
                forces[at + 1] = fluid.volume[i] * (residual[at + 1] * unscale - forces[at + 1]);
                forces[at + 2] = dimension < 3 ? 0 : fluid.volume[i] * (residual[at + 2] * unscale - forces[at + 2]);
                forces[at + 3] = 0;
            }
        });
        double[] alone = new double[unknowns.freedoms()];
        space.loads().addPressureOnFreeBodies(pressure, alone);
        bodies.toVelocities(alone);
        for (int k = 0; k < alone.length; k++) {
            alone[k] += residual[unknowns.bodiesAt() + k] / bodies.scale(k);
        }
        velocity.solve(alone, unknowns, out);
        workers.forRanges(particles, 8 * BLOCK, (from, to) -> {
            for (int i = from; i < to; i++) {
                out[LANES * i + dimension] = pressure[i];
            }
        });
    }

    /** A push moves everything by its permeability. */
    private void addPush(int axis, float push, float[] out) {
        Solids solids = space.layout.solids;
        workers.forRanges(particles, 16 * BLOCK, (from, to) -> {
            for (int i = from; i < to; i++) {
                out[LANES * i + axis] += push * mobility[i];
            }
        });
        for (RigidBody body : solids.bodies) {
            int at = unknowns.bodiesAt() + solids.freedoms() * body.id + axis;
            out[at] += body.isFree(axis) ? push * mobility[particles + body.id] : 0;
        }
        out[unknowns.pushAt() + axis] = push;
    }

    private void describe(int i, SparseMatrix.Block row) {
        Network.Links links = network.linksOf(i);
        for (int k = links.start[i % BLOCK]; k < links.start[i % BLOCK + 1]; k++) {
            int slot = links.slot[k];
            if (slot < particles) {
                row.link(slot, links.strength[k] * (permeability[i] + permeability[slot]) / 2);
            } else {
                row.addSink(links.strength[k] * permeability[i]);
            }
        }
    }
}
