package plankton.engine.internal.solver;

import static plankton.engine.internal.particles.Particles.LANES;

import plankton.engine.internal.adapt.Adapter;
import plankton.engine.internal.adapt.Budget;
import plankton.engine.internal.bodies.AppliedLoads;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.Layout;
import plankton.engine.internal.operators.Products;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Neighbours;
import plankton.engine.internal.particles.Particles;
import plankton.engine.internal.particles.SavedState;
import plankton.engine.internal.solver.Stopwatch.Stage;
import plankton.engine.model.Case;

/** One step of the method, and the state that it carries from each step to the next. Start reading at {@link #take}. */
final class LongStep {
    /** h / dx. */
    private static final double DEFAULT_SMOOTHING_RATIO = 1.1;
    /** A flow counts as settled once it is this close to steady, and until it is five times as far. */
    private static final double SETTLED = 0.04;

    final Particles particles;
    final Solids solids;
    final Discretisation space;
    final AppliedLoads applied;
    final Adapter adapter;
    final Coefficients coefficients;
    final Forcing forcing;
    final SoundSpeed sound;
    final StepControl control;
    final FlowSummary flow;
    final SteadyWatch steady;
    final Health health;
    final Stopwatch watch = new Stopwatch();

    double time;
    long steps;
    long products;

    private final Motion motion;
    private final CoupledEquations equations;
    private final Neighbours neighbours = new Neighbours();
    private final boolean hasFreeOutflow;
    private double peakSpeed;
    private boolean settled;

    LongStep(Case c, Solids solids, Particles particles, Budget budget, Workers workers) {
        this.solids = solids;
        this.particles = particles;
        hasFreeOutflow = solids.hasFreeOutflow();
        double smoothingRatio = c.numerics().smoothingRatio().orElse(DEFAULT_SMOOTHING_RATIO);
        Layout layout = new Layout(particles, solids, budget.limits(), smoothingRatio);
        space = new Discretisation(c, layout, budget.fluidArea(), workers);
        applied = new AppliedLoads(c, solids, budget.limits());
        adapter = new Adapter(c, space, budget, workers);
        coefficients = new Coefficients(c, solids.box, smoothingRatio, hasFreeOutflow);
        forcing = new Forcing(c, solids);
        sound = new SoundSpeed(c, coefficients, forcing, solids.box);
        Carrier carrier = new Carrier(c, layout, workers);
        control = new StepControl(c, layout, applied.gaps, coefficients, forcing, carrier.drifts());
        motion = new Motion(space, carrier, workers);
        equations = new CoupledEquations(c, space, applied, carrier, coefficients, workers);
        flow = new FlowSummary(particles);
        steady = new SteadyWatch(solids, c.fluid().density() * c.fluid().kinematicViscosity());
        health = new Health(particles, solids, applied);
    }

    /** Sets up time zero. */
    void begin(Case c) {
        solids.prescribe(0);
        forcing.sample();
        adapter.prime(() -> InitialFlow.set(c, solids, particles));
        if (equations.hold != null) {
            equations.hold.start();
        }
        flow.measure();
        peakSpeed = flow.topSpeed;
        sound.update(0, flow, false, Double.POSITIVE_INFINITY);
        space.stateAt(0);
        findGaps();
        equations.measureLoads(0, speedScale());
    }

    /**
     * Takes a step to a later time.
     *
     * @param fieldsBefore the particles' fields at the start
     * @throws Setback if the step must be tried again
     */
    void take(double until, double[] fieldsBefore) {
        double step = until - time;
        watch.start();

        motion.toMidStep(time, step);
        space.searched();
        findGaps();
        watch.lap(Stage.SEARCH);

        space.operators();
        Substeps substeps = control.divide(time, step, flow, space);
        double strainRate = motion.strainRate();
        watch.lap(Stage.ASSEMBLY);

        space.stateAt(time);
        motion.rewindBodies();
        equations.advance(time, step, substeps, Products.forRun(particles.count, products), speedScale());
        checkOutcome(until);
        equations.measureLoads(until, speedScale());
        watch.lap(Stage.ADVANCE);

        double flowChange = flow.changeSince(fieldsBefore);
        motion.atMidStep(() -> adapter.estimate(strainRate * step, flowChange));
        boolean moved = motion.toEnd(step);
        if (moved) {
            findGaps();
            health.checkGaps(until);
        }
        adapter.adapt(until, moved);
        watch.lap(Stage.ADAPT);

        time = until;
        steps++;
        products += substeps.products();
        planAhead(strainRate);
    }

    /** The length of the next step, were nothing to cut it short. */
    double proposal() {
        applied.findGaps(time, speedScale(), (x, y) -> flow.finest);
        return control.choose(time, flow);
    }

    /** The typical speed of the case; never zero. */
    double speedScale() {
        double known = Math.max(peakSpeed, Math.max(forcing.speed, forcing.drivenSpeed));
        return known > 0 ? known : 1e-3 * coefficients.soundSpeed;
    }

    void save(SavedState state) {
        state.put("clock", time, (double) steps, (double) products, peakSpeed, settled ? 1 : 0);
        particles.save(state);
        solids.save(state);
        applied.save(state);
        adapter.save(state);
        forcing.save(state);
        sound.save(state);
        control.save(state);
        steady.save(state);
        health.save(state);
    }

    void restore(SavedState state) {
        double[] clock = state.array("clock");
        time = clock[0];
        steps = (long) clock[1];
        products = (long) clock[2];
        peakSpeed = clock[3];
        settled = clock[4] != 0;
        particles.restore(state);
        solids.restore(state);
        applied.restore(state);
        adapter.restore(state);
        forcing.restore(state);
        sound.restore(state);
        control.restore(state);
        steady.restore(state);
        health.restore(state);
        space.invalidate();
        flow.measure();
    }

    /** A gap's spacing is that of the nearest particle, as the grid last saw them. */
    private void findGaps() {
        applied.findGaps(
                time, speedScale(), (x, y) -> particles.size[space.layout.grid.nearest(x, y, flow.finest, neighbours)]);
    }

    private void checkOutcome(double until) {
        flow.measure();
        double c = coefficients.soundSpeed;
        health.checkGrowth(flow, speedScale(), space.operators().roughness(flow.fastest, space.state.values));
        health.checkFlow(flow, c);
        for (RigidBody body : solids.bodies) {
            if (motion.surprise(body) > 0.1 * body.radius) {
                throw new Setback(Setback.Kind.OVERSHOT, body.x, body.y);
            }
        }
        double pressure = sound.lastingPressure(until, flow, Math.max(flow.topSpeed, forcing.speed));
        health.record(flow.topSpeed / c, pressure / (c * c), space.operators().fallbacks());
        if (!hasFreeOutflow) {
            removeMeanPressure();
        }
    }

    /** In a closed box the mean density cannot change, but the truncation error of the divergence would let it drift. */
    private void removeMeanPressure() {
        for (int at = 0; at < particles.fields.length; at += LANES) {
            for (int lane = at + Particles.P; lane <= at + Particles.SLOW_P; lane++) {
                particles.fields[lane] -= flow.meanPressure;
                space.state.values[lane] = (float) particles.fields[lane];
            }
        }
    }

    private void planAhead(double strainRate) {
        flow.measure();
        peakSpeed = Math.max(peakSpeed, flow.topSpeed);
        steady.record(time, flow, peakSpeed, forcing.isConstant());
        settled = forcing.isConstant() && strainRate == 0 && steady.distance() < (settled ? 5 * SETTLED : SETTLED);
        control.record(strainRate);
        sound.update(time, flow, settled, applied.gaps.speedInNarrowGaps());
    }
}
