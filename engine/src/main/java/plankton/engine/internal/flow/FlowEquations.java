package plankton.engine.internal.flow;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.AppliedLoads;
import plankton.engine.internal.bodies.PluginFailure;
import plankton.engine.internal.bodies.Slope;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.linear.Gmres;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.Layout;
import plankton.engine.internal.operators.Quadrature;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.model.Case;
import plankton.engine.model.Signal;

/**
 * Velocity, pressure and free bodies as one system, on the cloud that is placed: {@link FluidRows}, {@link BodyRows} and
 * {@link MeanFlowRows}. It holds the present iterate, and takes one step of Newton's method at a time.
 */
final class FlowEquations {
    private final Discretisation space;
    private final Solids solids;
    private final AppliedLoads laws;
    private final Signal<Vec> acceleration;
    private final Medium medium;
    private final Workers workers;
    private final Network network;
    private final FluidRows fluid;
    private final BodyRows bodies;
    private final MeanFlowRows mean;
    private final Preconditioner preconditioner;
    private final Gmres gmres;
    private final int dimension;

    private Problem problem;
    private Unknowns unknowns;
    private double[] given;
    private double[] bodyForce;
    private double[] x;
    private double[] residual;
    /** x in single precision, and what that leaves out; then the terms of each. */
    private final float[][] parts = new float[4][0];

    private double[] applied;
    private double[] sources;
    private double shearRate;
    private double totalRate;
    private boolean hasPreconditioner;

    /** Norms of the scaled rows: the residual, the flow itself, and the residual that rounding alone leaves. */
    record Norms(double residual, double flow, double rounding) {}

    FlowEquations(Case c, Discretisation space, AppliedLoads laws, Workers workers) {
        this.space = space;
        this.laws = laws;
        this.workers = workers;
        solids = space.layout.solids;
        dimension = solids.box.dimension();
        acceleration = c.fluid().acceleration();
        medium = Medium.of(c);
        network = new Network(space, workers);
        fluid = new FluidRows(space, medium, workers);
        bodies = new BodyRows(space, medium);
        mean = new MeanFlowRows(c, space, medium);
        preconditioner = new Preconditioner(space, medium, network, fluid, bodies, mean, workers);
        gmres = new Gmres(workers);
    }

    /** Takes up a problem, with its guess as the iterate. */
    void pose(Problem next) {
        begin(next);
        Vec force =
                PluginFailure.vector("acceleration", () -> "fluid's acceleration", () -> acceleration.at(next.time()));
        Arrays.setAll(bodyForce, axis -> Solid.along(force, axis));
        solids.sides.forEach(side -> side.prescribe(next.time()));
        laws.draw(next.time());
        bodies.tie();
        mean.choose(laws.slopes(next.time()), next);
    }

    /** Takes α and τ from the iterate, in place of the guess. */
    void stabilise() {
        fluid.stabilise(x, problem.inertia());
    }

    /**
     * Linearises about the iterate, and finds its residual.
     *
     * @param damping a rate that is added to σ in the Jacobian alone: a step in pseudo-time
     */
    Norms linearise(double damping) {
        totalRate = problem.inertia().rate() + damping;
        Flow flow =
                new Flow(null, unknowns.velocities(x), Arrays.copyOfRange(x, unknowns.pushAt(), unknowns.sourcesAt()));
        FluidRows.Energy energy = lineariseFluid(flow);
        solids.show(poses(), flow.velocities());
        applied = laws.total(laws.shares(problem.time()));
        Arrays.setAll(applied, k -> applied[k] / medium.density());
        List<Slope> slopes = laws.slopes(problem.time());
        if (!bodies.linearise(slopes, problem.gain(), totalRate)) {
            return new Norms(Double.NaN, energy.norm(), energy.rounding());
        }
        double[] loads = fluidLoads(flow.push());
        int freedoms = solids.freedoms();
        double[] total = applied.clone();
        for (int k = 0; k < 2 * total.length; k++) {
            total[k / (2 * freedoms) * freedoms + k % freedoms] += loads[k];
        }
        double[] lacking = bodies.residual(total, flow, problem.inertia());
        for (int k = 0; k < lacking.length; k++) {
            residual[unknowns.bodiesAt() + k] = bodies.scale(k) * lacking[k];
        }
        mean.linearise(slopes, problem, applied, bodyForce);
        for (int axis = 0; axis < dimension; axis++) {
            residual[unknowns.pushAt() + axis] = mean.residual(
                    axis,
                    parts[0],
                    parts[1],
                    flow.velocities(),
                    problem.inertia().defect());
        }
        double rest = problem.leastSpeed() * mean.scale() * solids.box.area();
        return new Norms(gmres.norm(residual), energy.norm(), energy.rounding() + rest);
    }

    /** Makes the next correction set the preconditioner up again, for the Jacobian as it then is. */
    void renewPreconditioner() {
        hasPreconditioner = false;
    }

    /** Solves the linearised equations, and adds the result to the iterate. */
    Gmres.Outcome correct(double tolerance, int mostIterations) {
        return gmres.solve(this::multiply, preconditioner(), residual, x, tolerance, mostIterations);
    }

    double[] iterate() {
        return x.clone();
    }

    /** Keeps a share of the way from an earlier iterate. */
    void goBackTo(double[] earlier, double share) {
        Arrays.setAll(x, k -> share == 0 ? earlier[k] : earlier[k] + share * (x[k] - earlier[k]));
    }

    /** The residuals of the bodies' rows. */
    double[] lack() {
        return unknowns.velocities(residual);
    }

    /**
     * The iterate, which must have been linearised last.
     *
     * @param doubt the share of what the bodies lack by which they may be off. Zero if the laws have converged: the
     *     bodies then get the little that they lack, since a stiff law would turn it into a large load.
     */
    Solution solution(double doubt) {
        double[] mismatch = new double[unknowns.freedoms()];
        for (int k = 0; k < mismatch.length; k++) {
            double lacking = residual[unknowns.bodiesAt() + k] / bodies.scale(k);
            x[unknowns.bodiesAt() + k] += doubt == 0 ? lacking : 0;
            mismatch[k] = doubt * lacking;
        }
        removeMeanPressure();
        Flow flow = unknowns.unpack(x);
        solids.show(poses(), flow.velocities());
        double[] loads = fluidLoads(flow.push());
        Arrays.setAll(loads, k -> medium.density() * loads[k]);
        double source = Arrays.stream(sources).map(Math::abs).max().orElse(0);
        double[] momentum = new double[dimension];
        Arrays.setAll(momentum, axis -> mean.momentum(axis, parts[0], flow.velocities()));
        return new Solution(
                flow,
                poses(),
                loads,
                laws.shares(problem.time()),
                momentum,
                mismatch,
                new Solution.Leak(source, shearRate));
    }

    /** The axis along which a net force acts that nothing can balance, if there is one. */
    OptionalInt unbalancedAxis() {
        double size =
                solids.box.area() * Arrays.stream(bodyForce).map(Math::abs).sum();
        for (int k = 0; k < applied.length; k++) {
            size += Math.abs(applied[k]) / solids.lever(k);
        }
        double noticeable = 1e-3 * size;
        return IntStream.range(0, dimension)
                .filter(axis ->
                        mean.needsBalance(axis) && Math.abs(mean.netForce(axis, applied, bodyForce)) > noticeable)
                .findFirst();
    }

    /** By how much a guess misses continuity, and the momentum that it should have. */
    Defect defectOf(Problem carried, double[] momentum) {
        begin(carried);
        totalRate = carried.inertia().rate();
        lineariseFluid(carried.guess());
        double[] divergence = new double[unknowns.particles()];
        Arrays.setAll(divergence, i -> -residual[LANES * i + dimension] / fluid.continuityScale[i]);
        double[] excess = measureMomentum(parts[0], carried.guess().velocities());
        Arrays.setAll(excess, axis -> excess[axis] - momentum[axis]);
        return new Defect(divergence, excess);
    }

    double[] measureMomentum(float[] values, double[] velocities) {
        double[] momentum = new double[dimension];
        Arrays.setAll(momentum, axis -> mean.measure(axis, values, velocities));
        return momentum;
    }

    Flow relax(Flow change) {
        return preconditioner().relax(change, totalRate);
    }

    double fluidResidual() {
        return gmres.norm(Arrays.copyOf(residual, unknowns.surfaceAt()));
    }

    /** The particle with the largest residual, or the first whose residual is not finite. */
    int worstParticle() {
        int worst = 0;
        for (int k = 0; k < unknowns.surfaceAt() && Double.isFinite(residual[worst]); k++) {
            worst = Math.abs(residual[k]) <= Math.abs(residual[worst]) ? worst : k;
        }
        return worst / LANES;
    }

    private void begin(Problem next) {
        problem = next;
        network.update();
        Layout layout = space.layout;
        unknowns = new Unknowns(
                dimension, layout.particles.count, layout.slots(), next.poses().length, network.regions.count);
        x = unknowns.pack(next.guess());
        residual = new double[x.length];
        bodyForce = new double[dimension];
        Arrays.setAll(parts, k -> parts[k].length < x.length ? new float[x.length + x.length / 32] : parts[k]);
        solids.show(next.poses(), next.guess().velocities());
        given = space.surfaceValues().given(next.time());
        stabilise();
        renewPreconditioner();
    }

    private FluidRows.Energy lineariseFluid(Flow flow) {
        space.surfaceValues().complete(x, given, flow.velocities());
        split();
        FluidRows.Energy energy = fluid.linearise(parts[0], problem.inertia(), totalRate, parts[2]);
        fluid.stencilTerms(parts[1], parts[3]);
        double[] force = new double[dimension];
        Arrays.setAll(force, axis -> bodyForce[axis] + flow.push()[axis]);
        fluid.residual(x, parts[2], parts[3], problem.inertia(), force, residual);
        Regions regions = network.regions;
        sources = regions.means(i -> -residual[LANES * i + dimension] / fluid.continuityScale[i]);
        workers.forRanges(unknowns.particles(), 16 * BLOCK, (from, to) -> {
            for (int i = from; i < to; i++) {
                residual[LANES * i + dimension] += fluid.active[i] * fluid.continuityScale[i] * sources[regions.of[i]];
            }
        });
        shearRate = energy.shearRate();
        return energy;
    }

    /** On all solids, over the density. */
    private double[] fluidLoads(double[] push) {
        double[] loads = space.loads().ofPush(push);
        space.loads().add(parts[0], loads);
        space.loads().add(parts[1], loads);
        space.loads().addGradient(fluid.pressureCorrection, loads);
        return loads;
    }

    private void split() {
        workers.forRanges(unknowns.bodiesAt(), 64 * BLOCK, (from, to) -> {
            for (int k = from; k < to; k++) {
                parts[0][k] = (float) x[k];
                parts[1][k] = (float) (x[k] - parts[0][k]);
            }
        });
    }

    /** The Jacobian times a correction. */
    private void multiply(float[] z, float[] out) {
        bodies.moveSurfaces(z, unknowns);
        Arrays.fill(out, unknowns.surfaceAt(), unknowns.length(), 0);
        fluid.apply(z, unknowns, network.regions, out);
        bodies.apply(z, unknowns, out);
        for (int axis = 0; axis < dimension; axis++) {
            out[unknowns.pushAt() + axis] = (float) (mean.scale() * mean.apply(axis, z, unknowns));
        }
    }

    private Preconditioner preconditioner() {
        if (!hasPreconditioner) {
            preconditioner.setUp(unknowns, totalRate);
            hasPreconditioner = true;
        }
        return preconditioner;
    }

    private double[] poses() {
        double[] poses = new double[unknowns.freedoms()];
        double[] guessed = problem.guess().velocities();
        Arrays.setAll(poses, k -> problem.poses()[k] + problem.gain() * (x[unknowns.bodiesAt() + k] - guessed[k]));
        return poses;
    }

    private void removeMeanPressure() {
        IntToDoubleFunction pressure = i -> x[LANES * i + dimension];
        double[] means = network.regions.means(pressure);
        if (problem.gain() == 0 && network.regions.count > 0) {
            // A volume is only nominal. A steady flow is refined until that would show, so it takes the cells' areas.
            Quadrature cells = space.quadrature();
            double[] rooms = network.regions.means(i -> cells.area(i) / fluid.volume[i]);
            double[] sums = network.regions.means(i -> cells.area(i) / fluid.volume[i] * pressure.applyAsDouble(i));
            Arrays.setAll(means, region -> rooms[region] > 0 ? sums[region] / rooms[region] : 0);
        }
        for (int i = 0; i < unknowns.particles(); i++) {
            x[LANES * i + dimension] -= means[network.regions.of[i]];
        }
        split();
    }
}
