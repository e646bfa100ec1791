package plankton.engine.internal.stepping;

import java.util.function.BooleanSupplier;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.flow.Problem;
import plankton.engine.internal.flow.Solution;

/** The default scheme. Start reading at {@link #advance}. */
public final class ImplicitStep implements Stepper {
    /** A step is taken again if its error is this many times the tolerance. */
    private static final double REJECTED = 4;
    /** A body may end this many finest spacings from where its particles were put. */
    private static final double SURPRISE = 0.15;

    private static final int MOST_TRIES = 25;

    private final Workspace work;
    private final Solids solids;

    private final Predictor predictor;
    private final StepControl control;
    private final StepError error;

    /** A try at a step, with its error over the tolerance. */
    private record Try(State next, double error) {}

    public ImplicitStep(Workspace work, Drivers drivers) {
        this.work = work;
        solids = work.solids;
        predictor = new Predictor(work);
        control = new StepControl(work, drivers, work.c.numerics().drift().orElse(0) > 0);
        error = new StepError(work);
    }

    /** Choose a step, adapt the cloud, and take the step; or a shorter one, if it fails or errs by too much. */
    @Override
    public State advance(State from, double until) {
        work.watch.start();
        work.place(from);
        StepControl.Choice choice = control.choose(from, until);
        State state = adapt(from, choice, false);
        for (int tries = 1; ; tries++) {
            boolean isLast = tries == MOST_TRIES || choice.end() - from.time() < 1e3 * Math.ulp(choice.end());
            try {
                Try outcome =
                        take(choice.restarts() ? state.with(state.history().afterJump()) : state, choice);
                if (outcome.error() < REJECTED || control.cannotImprove(state, choice)) {
                    return outcome.next();
                }
                if (isLast) {
                    throw new StepFailure(StepFailure.Kind.UNSTABLE, "", fastestPlace(outcome.next()));
                }
                choice = control.afterError(state, choice, outcome.error(), tries);
            } catch (StepFailure failure) {
                if (isLast || failure.kind() == StepFailure.Kind.UNBALANCED) {
                    throw failure;
                }
                choice = choice.shortened(from.time(), 1.0 / 3);
                state = adapt(state, choice, true);
            }
        }
    }

    /** Predict, assemble, solve, estimate. */
    private Try take(State before, StepControl.Choice choice) {
        Predictor.Prediction predicted = predictor.predict(before, choice);
        State state = predicted.from();
        Problem problem = predicted.problem();
        double strain = assemble(state, predicted);
        Solution solved = work.solve(solver -> solver.step(problem));
        requireForeseen(problem, solved);
        Pace.Start start = control.start(state, choice);
        StepError.Estimate estimate = error.of(state, choice.end(), problem, solved, start, strain > 0);
        work.watch.lap(Stopwatch.Stage.ADVANCE);
        Levels history = state.history().then(Level.of(choice.end(), choice.askedAt(), solved, predicted.travel()));
        State next = new State(
                state.anchor(),
                predicted.moved().cloud(),
                // A law without a balance sits on a jump.
                solved.isBalanced() ? history : history.afterJump(),
                problem.inertia().defect(),
                state.upkeep().after(predicted.isFresh() ? 0 : strain, estimate.change()),
                control.paceAfter(
                        state, choice, estimate, strain, problem.inertia().frequency()));
        return new Try(next, estimate.ratio());
    }

    /** The state on a new cloud, if that is due. */
    @SuppressWarnings("ReferenceEquality")
    private State adapt(State state, StepControl.Choice choice, boolean hasFailed) {
        work.watch.lap(Stopwatch.Stage.SEARCH);
        double step = choice.end() - state.time();
        State next = work.renewal.before(state, step, hasFailed);
        work.watch.lap(Stopwatch.Stage.ADAPT);
        next = next.cloud() == state.cloud() ? next : predictor.withDefect(next, step);
        work.watch.lap(Stopwatch.Stage.ASSEMBLY);
        return next;
    }

    /** Puts the operators, the loads and the gaps at the predicted end of the step, and returns its strain. */
    @SuppressWarnings("ReferenceEquality")
    private double assemble(State state, Predictor.Prediction predicted) {
        CloudMotion.Moved moved = predicted.moved();
        work.watch.lap(Stopwatch.Stage.SEARCH);
        work.place(state.anchor(), moved.cloud());
        work.findGaps(predicted.problem().time(), state.pace());
        solids.show(predicted.problem().poses(), predicted.problem().guess().velocities());
        MotionLimits.requireClear(work.laws.gaps);
        double strain =
                moved.cloud() == state.cloud() ? 0 : work.space().operators().largestStrain(moved.displacement());
        if (strain > 3 * MotionLimits.STRAIN && !predicted.isFresh()) {
            throw new StepFailure(StepFailure.Kind.OVERSHOT, "", fastestPlace(state));
        }
        work.space().loads();
        work.watch.lap(Stopwatch.Stage.ASSEMBLY);
        return strain;
    }

    private void requireForeseen(Problem problem, Solution solved) {
        for (int k = 0; k < solved.poses().length; k++) {
            double surprise = Math.abs(solved.poses()[k] - problem.poses()[k]) * solids.lever(k);
            if (solids.bodyAt(k).movesOutline(k % solids.freedoms())
                    && !(surprise <= SURPRISE * work.budget.finest())) {
                throw new StepFailure(
                        StepFailure.Kind.OVERSHOT, "", solids.bodyAt(k).position());
            }
        }
        MotionLimits.requireClear(work.laws.gaps);
    }

    private static Vec fastestPlace(State state) {
        return state.cloud()
                .place(FlowSummary.of(state.cloud(), state.last().fields()).fastest());
    }

    @Override
    public State begin(State given) {
        Level level = given.last();
        if (work.c.fluid().isCreeping() || work.c.time().isSteady()) {
            return given;
        }
        work.place(given);
        // A surface that starts suddenly has not moved any fluid yet.
        float[] values = work.space().surfaceValues().continued(level.fields());
        double[] momentum = work.solver().momentumOf(values, level.velocities());
        return given.with(Levels.startingAt(level.withMomentum(momentum), false));
    }

    /** Notes what the drivers give in a state. What it returns tells whether one gives something else by then. */
    public BooleanSupplier watchDrivers(State state) {
        work.place(state);
        return control.watchDrivers(state);
    }

    @Override
    public Span longestSafe(State state, double finest, double speed, double bodySpeed) {
        return control.longestSafe(state, speed, bodySpeed);
    }

    @Override
    public String label() {
        return "implicit";
    }
}
