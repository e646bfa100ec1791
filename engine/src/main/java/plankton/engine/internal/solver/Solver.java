package plankton.engine.internal.solver;

import static plankton.engine.internal.text.Words.number;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.adapt.Budget;
import plankton.engine.internal.adapt.Lattice;
import plankton.engine.internal.bodies.PluginFailure;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Particles;
import plankton.engine.internal.particles.SavedState;
import plankton.engine.internal.results.Frame;
import plankton.engine.internal.results.Plan;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;
import plankton.engine.model.Mistake;
import plankton.engine.plugin.FlowView;
import plankton.engine.plugin.Load;

/** Advances a case in time, and goes back to try again when a step fails. */
public final class Solver implements AutoCloseable {
    private static final int MOST_TRIES = 12;
    private static final int FEWEST_PARTICLES = 12;

    private final Case c;
    private final Workers workers;
    private final LongStep step;
    private final LiveFlow live;
    private final SavedState lastGood = new SavedState();
    private final List<String> notices = new ArrayList<>();

    private Solver(Case c, Workers workers) {
        this.c = c;
        this.workers = workers;
        Solids solids = new Solids(c);
        Lattice lattice = new Lattice(solids, c.resolution().spacing());
        Particles particles = lattice.seed();
        if (particles.count < FEWEST_PARTICLES) {
            throw mistake(
                    "resolution",
                    "spacing",
                    "the bodies leave room for only " + particles.count + " particles; use a finer spacing");
        }
        Budget budget = new Budget(
                solids,
                lattice,
                particles.count,
                c.resolution().refinement(),
                c.numerics().tightening());
        try {
            step = new LongStep(c, solids, particles, budget, workers);
        } catch (IllegalArgumentException e) {
            throw mistake("resolution", "refine", e.getMessage());
        }
        live = new LiveFlow(step.space, this::time, c.fluid().density());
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

    /** Carries on from what {@link #save} gave, bit for bit. */
    public static Solver restore(Case c, int threads, Map<String, double[]> state) {
        return create(c, threads, new SavedState(state));
    }

    private static Solver create(Case c, int threads, SavedState state) {
        Workers workers = new Workers(threads);
        try {
            Solver solver = new Solver(c, workers);
            if (state == null) {
                solver.step.begin(c);
                Planner.refuseUnsafeStep(c, solver.step);
            } else {
                solver.step.restore(state);
            }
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
        SavedState state = new SavedState();
        step.save(state);
        return state.asMap();
    }

    /**
     * Takes one long step, which ends on {@code until} if it reaches it.
     *
     * @throws Breakdown if no retry helps; the solver then holds the state from before the step
     */
    public void step(double until) {
        live.invalidate();
        step.save(lastGood);
        Retry retry = new Retry();
        for (int tries = 1; ; tries++) {
            try {
                retry.apply(step);
                step.take(endOfStep(until, retry.stepShare() * step.proposal()), lastGood.array("particles.fields"));
                retry.notice(step).ifPresent(notices::add);
                return;
            } catch (Setback setback) {
                step.restore(lastGood);
                if (tries == MOST_TRIES || !retry.learn(setback, step.sound.isGiven())) {
                    throw step.health.giveUp(setback, time(), step.sound.isGiven());
                }
            } catch (PluginFailure failure) {
                step.restore(lastGood);
                throw blame(failure, time());
            } catch (Breakdown breakdown) {
                step.restore(lastGood);
                throw breakdown;
            }
        }
    }

    public double time() {
        return step.time;
    }

    public long steps() {
        return step.steps;
    }

    /** How often the rows have been multiplied with the state. */
    public long products() {
        return step.products;
    }

    public int particles() {
        return step.particles.count;
    }

    /** A live view. Reading it never alters the run. */
    public FlowView flow() {
        return live;
    }

    public Plan plan() {
        return Planner.plan(c, step);
    }

    public Frame frame() {
        return live.frame();
    }

    /** The loads on a body: pressure, viscous, gravity, and then each law of the case. */
    public Map<String, Load> loadShares(String name) {
        RigidBody body = (RigidBody) live.body(name);
        Map<String, Load> shares = new LinkedHashMap<>();
        shares.put("pressure", asLoad(body.pressureLoad));
        shares.put("viscous", asLoad(body.viscousLoad));
        step.applied.shares(body).forEach((label, load) -> shares.merge(label, load, Load::plus));
        return shares;
    }

    public boolean isSteady(double tolerance) {
        return step.steady.distance() <= tolerance;
    }

    /** Reasons why the result so far may be wrong. */
    public List<String> warnings() {
        return step.health.warnings(step.adapter);
    }

    /** What has happened since the last call that the user should hear of. */
    public List<String> takeNotices() {
        List<String> taken = List.copyOf(notices);
        notices.clear();
        return taken;
    }

    public Map<String, Double> stageSeconds() {
        return step.watch.seconds();
    }

    public double meanDensity() {
        double soundSpeed = step.coefficients.soundSpeed;
        return c.fluid().density() * (1 + step.flow.meanPressure / (soundSpeed * soundSpeed));
    }

    public double totalMass() {
        return c.fluid().density() * step.particles.area();
    }

    @Override
    public void close() {
        workers.close();
    }

    /** Divides what is left into equal steps, so that none is a sliver. */
    private double endOfStep(double until, double longest) {
        long parts = Substeps.parts(until - time(), longest);
        return parts == 1 ? until : Math.max(Math.nextUp(time()), time() + (until - time()) / parts);
    }

    private static Load asLoad(double[] parts) {
        return Load.of(new Vec(parts[0], parts[1]), parts[2]);
    }

    private static Breakdown blame(PluginFailure failure, double time) {
        return new Breakdown(
                "The run stopped at t = " + number(time) + " s: " + failure.getMessage(),
                failure.label(),
                failure.getCause());
    }

    private static InvalidCaseException mistake(String block, String word, String message) {
        return new InvalidCaseException(new Mistake(block, "", word, message));
    }
}
