package plankton.engine.internal.solver;

import static plankton.engine.internal.text.Words.number;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.adapt.Attained;
import plankton.engine.internal.adapt.Budget;
import plankton.engine.internal.adapt.Order;
import plankton.engine.internal.bodies.PluginFailure;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.flow.Work;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.paper.PredictorCorrector;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Cloud;
import plankton.engine.internal.particles.SavedState;
import plankton.engine.internal.results.Frame;
import plankton.engine.internal.results.Plan;
import plankton.engine.internal.stepping.Drivers;
import plankton.engine.internal.stepping.FlowSummary;
import plankton.engine.internal.stepping.ImplicitStep;
import plankton.engine.internal.stepping.InitialFlow;
import plankton.engine.internal.stepping.Reseeding;
import plankton.engine.internal.stepping.State;
import plankton.engine.internal.stepping.SteadyState;
import plankton.engine.internal.stepping.StepFailure;
import plankton.engine.internal.stepping.Stepper;
import plankton.engine.internal.stepping.Workspace;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;
import plankton.engine.model.Mistake;
import plankton.engine.model.Scheme;
import plankton.engine.plugin.FlowView;
import plankton.engine.plugin.Load;

/** Holds the state of a run, advances it by the scheme of the case, and shows it at any time within its last step. */
public final class Solver implements AutoCloseable {
    private static final int FEWEST_PARTICLES = 12;

    private final Case c;
    private final Workspace work;
    private final Drivers drivers;
    private final Stepper stepper;
    private final Health health;
    private final SteadyWatch steady;
    private final LiveFlow live;
    private State state;
    private long steps;
    private Snapshot shown;
    private Discretisation spare;

    private Solver(Case c, Workspace work) {
        this.c = c;
        this.work = work;
        drivers = new Drivers(c, work.solids, work.laws);
        stepper = c.numerics().scheme() == Scheme.PREDICTOR_CORRECTOR
                ? new PredictorCorrector(work)
                : new ImplicitStep(work, drivers);
        health = new Health(work);
        steady = new SteadyWatch(work.solids, c.fluid().dynamicViscosity());
        live = new LiveFlow(work.solids, () -> shown, c.fluid().density());
    }

    /**
     * Seeds and primes the particles.
     *
     * @throws InvalidCaseException for a mistake that shows only now
     * @throws Breakdown if code of the case fails at time zero
     */
    public static Solver start(Case c, int threads) {
        return create(c, threads, null);
    }

    /** Carries on from what {@link #save} gave, bit for bit; or from what an earlier release saved. */
    public static Solver restore(Case c, int threads, Map<String, double[]> state) {
        return create(c, threads, new SavedState(state));
    }

    private static Solver create(Case c, int threads, SavedState saved) {
        Workers workers = new Workers(threads);
        try {
            Solids solids = new Solids(c);
            Solver solver = new Solver(c, workspace(c, solids, workers));
            if (saved == null) {
                solver.state = solver.stepper.begin(InitialFlow.of(solver.work));
                Planner.refuseUnsafeStep(solver.work, solver.stepper, solver.state);
            } else {
                solver.restore(saved);
            }
            solver.show(solver.state.time());
            return solver;
        } catch (RuntimeException | Error e) {
            workers.close();
            if (e instanceof PluginFailure failure) {
                throw blame(failure, 0);
            }
            throw e;
        }
    }

    public Map<String, double[]> save() {
        SavedState saved = new SavedState();
        Work done = work.work();
        saved.put(
                "counts", (double) steps, (double) done.solves(), (double) done.iterations(), (double) done.products());
        state.save(saved);
        work.forcing.save(saved);
        steady.save(saved);
        health.save(saved);
        return saved.asMap();
    }

    /** Whether the flow at time zero follows from the case alone, and has yet to be found by {@link #settle}. */
    public boolean isUnsettled() {
        return (c.time().isSteady() || c.fluid().isCreeping())
                && steps == 0
                && state.history().smooth() == 0;
    }

    /** Finds the steady flow, or throws a {@link Breakdown}. */
    public void settle() {
        change(() -> SteadyState.of(work, state));
        steps = c.time().isSteady() ? 1 : 0;
    }

    /** Solves the steady flow again, on a new cloud. */
    public void refine(Order order) {
        change(() -> SteadyState.refined(work, state, order));
        steps++;
    }

    public Attained attained() {
        return state.upkeep().attained();
    }

    public List<Outcomes.Outcome> outcomes() {
        return Outcomes.of(
                work.solids, state, live.superficialVelocity(), c.fluid().dynamicViscosity());
    }

    /** Under an accuracy: where the error is estimated to be largest. */
    public Vec worstPlace() {
        Vec place = ((Reseeding) work.renewal).worstPlace(state);
        show(time());
        return place;
    }

    /** A place in words, with its nearest body. */
    public String describe(Vec place) {
        return health.place(place.x(), place.y());
    }

    /**
     * Takes one step, which ends on {@code until} if it reaches it.
     *
     * @throws Breakdown if no retry helps; the solver then holds the state from before the step
     */
    public void step(double until) {
        if (isUnsettled()) {
            settle();
        }
        change(() -> stepper.advance(state, until));
        steps++;
        if (c.time().steadyTolerance().isPresent()) {
            steady.record(state, work.forcing.isConstant());
        }
    }

    /** Notes what the laws give now. What it returns starts the scheme afresh if their memory has made that jump since. */
    public Runnable watchMemory() {
        if (!drivers.remembers() || !(stepper instanceof ImplicitStep implicit)) {
            return () -> {};
        }
        BooleanSupplier hasJumped = implicit.watchDrivers(state);
        show(state.time());
        return () -> {
            state = hasJumped.getAsBoolean() ? state.with(state.history().afterJump()) : state;
            show(state.time());
        };
    }

    /** Whether {@link #show} takes times within the last step. */
    public boolean hasInterior() {
        return state.history().levels().size() > 1;
    }

    /** Whether records are to be taken there. A stated step keeps them at its ends, and so does code with a memory. */
    public boolean recordsWithinSteps() {
        return stepper instanceof ImplicitStep && c.numerics().step().isEmpty() && !drivers.remembers();
    }

    /** Makes the views show a time within the last step. */
    public void show(double time) {
        shown = new Snapshot(work, state, time, this::spare);
    }

    /** Cuts the last step short at the time that is shown. */
    public void endHere() {
        state = shown.asState();
        show(state.time());
    }

    /** The time that is shown: the end of the last step, unless {@link #show} has chosen another. */
    public double time() {
        return shown.time;
    }

    public long steps() {
        return steps;
    }

    public long solves() {
        return work.work().solves();
    }

    public long iterations() {
        return work.work().iterations();
    }

    /** How often the rows have been multiplied with the state. */
    public long products() {
        return work.work().products();
    }

    public int particles() {
        return state.cloud().count();
    }

    /** A live view. Reading it never alters the run. */
    public FlowView flow() {
        return live;
    }

    public Plan plan() {
        Plan plan = Planner.plan(work, stepper, state);
        show(time());
        return plan;
    }

    public Frame frame() {
        return live.frame();
    }

    /** The loads on a body: pressure, viscous, gravity, and then each law of the case. */
    public Map<String, Load> loadShares(String name) {
        RigidBody body = (RigidBody) live.body(name);
        Map<String, Load> shares = new LinkedHashMap<>();
        shares.put("pressure", Solid.asLoad(body.pressureLoad, 0));
        shares.put("viscous", Solid.asLoad(body.viscousLoad, 0));
        work.laws.byLabel(body, shown.shares).forEach((label, load) -> shares.merge(label, load, Load::plus));
        return shares;
    }

    /** A flow counts only on particles that have been sized for it. */
    public boolean isSteady(double tolerance) {
        return steady.distance() <= tolerance && !work.renewal.isProvisional(state.upkeep());
    }

    /** Reasons why the result so far may be wrong. */
    public List<String> warnings() {
        return health.warnings(state);
    }

    public Map<String, Double> stageSeconds() {
        return work.watch.seconds();
    }

    public double meanDensity() {
        double soundSpeed = state.pace().soundSpeed();
        double pressure = FlowSummary.of(state.cloud(), state.last().fields()).meanPressure();
        return c.fluid().density() * (1 + (soundSpeed > 0 ? pressure / (soundSpeed * soundSpeed) : 0));
    }

    public double totalMass() {
        return c.fluid().density() * state.cloud().volume();
    }

    @Override
    public void close() {
        work.workers.close();
    }

    /** Takes the next state if it is healthy. Whatever fails, the present one stays. */
    private void change(Supplier<State> next) {
        try {
            State candidate = next.get();
            health.check(candidate);
            state = candidate;
        } catch (StepFailure failure) {
            work.solids.place(state.cloud().poses());
            throw health.giveUp(failure, state.time());
        } catch (PluginFailure failure) {
            throw blame(failure, state.time());
        } finally {
            show(state.time());
        }
    }

    private void restore(SavedState saved) {
        work.forcing.restore(saved);
        steady.restore(saved);
        health.restore(saved);
        if (FirstRelease.wrote(saved)) {
            steps = FirstRelease.steps(saved);
            work.count(FirstRelease.work(saved));
            state = stepper.begin(FirstRelease.state(saved, work));
        } else {
            double[] counts = saved.array("counts");
            steps = (long) counts[0];
            work.count(new Work((long) counts[1], (long) counts[2], (long) counts[3]));
            state = State.restore(saved, work.solids);
        }
        if (stepper instanceof ImplicitStep) {
            state = state.with(
                    state.pace().withSoundSpeed(c.numerics().soundSpeed().orElse(0)));
        }
    }

    private Discretisation spare(Cloud cloud) {
        spare = work.spareFor(cloud, spare);
        return spare;
    }

    private static Workspace workspace(Case c, Solids solids, Workers workers) {
        Budget budget = Budget.of(c, solids);
        if (c.resolution().accuracy().isPresent() && !(budget.fluidArea() > 0)) {
            throw mistake("", "the bodies leave no room for the fluid");
        } else if (c.resolution().accuracy().isEmpty() && budget.particles() < FEWEST_PARTICLES) {
            throw mistake(
                    "spacing",
                    "the bodies leave room for only " + budget.particles() + " particles; use a finer spacing");
        }
        try {
            return new Workspace(c, solids, budget, workers);
        } catch (IllegalArgumentException e) {
            throw mistake("refine", e.getMessage());
        }
    }

    private static Breakdown blame(PluginFailure failure, double time) {
        return new Breakdown(
                "The run stopped at t = " + number(time) + " s: " + failure.getMessage(),
                failure.label(),
                failure.getCause());
    }

    private static InvalidCaseException mistake(String word, String message) {
        return new InvalidCaseException(new Mistake("resolution", "", word, message));
    }
}
