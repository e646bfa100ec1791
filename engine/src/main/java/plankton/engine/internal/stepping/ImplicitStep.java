package plankton.engine.internal.stepping;

import java.util.function.BooleanSupplier;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.adapt.Upkeep;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.flow.Defect;
import plankton.engine.internal.flow.Flow;
import plankton.engine.internal.flow.Inertia;
import plankton.engine.internal.flow.Problem;
import plankton.engine.internal.flow.Solution;
import plankton.engine.internal.particles.Cloud;

/**
 * The default scheme: backward differences of second order, on particles that move with the bodies. The poses, which
 * are all that creeping flow integrates, get third order from the same levels. Start reading at {@link #advance}.
 */
public final class ImplicitStep implements Stepper {
    private static final int ORDER = 2;
    private static final int POSE_ORDER = 3;
    /** A step is taken again if its error is this many times the tolerance. */
    private static final double REJECTED = 4;
    /** A body may end this many finest spacings from where its particles were put. */
    private static final double SURPRISE = 0.15;
    /** The cloud is renewed before its strain passes this, unless it is nearly new. */
    private static final double WORN = 0.42;

    private static final double NEARLY_NEW = 0.05;
    /** The frequency in τ is this many times the flow's relative rate of change: a few times under 1 / step. */
    private static final double FREQUENCY_PER_CHANGE = 5;

    /** This share of the highest speed so far counts as rest. */
    private static final double AT_REST = 1e-12;

    private static final int MOST_TRIES = 25;

    private final Workspace work;
    private final Solids solids;
    private final CloudMotion motion;
    private final CloudRenewal renewal;
    private final StepControl control;
    private final StepError error;
    private final boolean isCreeping;

    private record Prediction(CloudMotion.Moved moved, double[] travel, Problem problem) {}

    /** A try at a step: the next state, and the share of its length to try instead if it is not good enough. */
    private record Try(State next, double share) {}

    public ImplicitStep(Workspace work, Drivers drivers) {
        this.work = work;
        solids = work.solids;
        motion = new CloudMotion(work);
        renewal = new CloudRenewal(work);
        control = new StepControl(work, drivers, motion.drifts());
        error = new StepError(work);
        isCreeping = work.c.fluid().isCreeping();
    }

    @Override
    public State advance(State from, double until) {
        work.watch.start();
        work.place(from);
        StepControl.Choice choice = control.choose(from, until);
        State state = renewed(
                choice.restarts() ? from.with(from.history().afterJump()) : from, choice.end() - from.time(), false);
        for (int tries = 1; ; tries++) {
            boolean isLast = tries == MOST_TRIES || choice.end() - from.time() < 1e3 * Math.ulp(choice.end());
            try {
                Try outcome = take(state, choice);
                if (outcome.share() == 1) {
                    return outcome.next();
                }
                if (isLast) {
                    throw new StepFailure(StepFailure.Kind.UNSTABLE, "", fastestPlace(outcome.next()));
                }
                choice = control.afterError(state, choice, outcome.share(), tries);
                state = choice.restarts() ? state.with(state.history().afterJump()) : state;
            } catch (StepFailure failure) {
                if (isLast || failure.kind() == StepFailure.Kind.UNBALANCED) {
                    throw failure;
                }
                choice = choice.shortened(from.time(), 1.0 / 3);
                state = renewed(state, choice.end() - from.time(), true);
            }
        }
    }

    /** Predict, assemble, solve, estimate. */
    private Try take(State state, StepControl.Choice choice) {
        double step = choice.end() - state.time();
        Prediction predicted = predict(state, choice);
        Cloud cloud = predicted.moved().cloud();
        double strain = assemble(state, predicted);
        Solution solved = SteadyState.solve(work, solver -> solver.step(predicted.problem()));
        requireForeseen(predicted.problem(), solved);
        Pace.Start start = control.start(state, step);
        StepError.Estimate estimate =
                error.of(state, choice.end(), predicted.problem(), solved).over(start.leniency(choice.end()));
        estimate = state.pace().cloudAge() < Levels.DEPTH ? estimate.onNewCloud(strain > 0) : estimate;
        work.watch.lap(Stopwatch.Stage.ADVANCE);

        Pace pace = new Pace(
                step * (state.history().smooth() < Levels.DEPTH ? 1 : growth(estimate, strain)),
                choice.limit(),
                strain / step,
                Math.max(predicted.problem().inertia().frequency(), FREQUENCY_PER_CHANGE * estimate.change() / step),
                start,
                Math.min(Levels.DEPTH, state.pace().cloudAge() + 1),
                estimate.scales(),
                choice.driverScales(),
                state.pace().soundSpeed());
        Levels history = state.history().then(Level.of(choice.end(), choice.askedAt(), solved, predicted.travel()));
        Upkeep upkeep = state.upkeep().after(strain, estimate.change());
        State next = new State(
                state.anchor(), cloud, history, predicted.problem().inertia().defect(), upkeep, pace);
        boolean isGood = estimate.ratio() < REJECTED || work.c.numerics().step().isPresent();
        return new Try(next, isGood ? 1 : Math.max(0.1, StrictMath.cbrt(StepError.AIM / estimate.ratio())));
    }

    private Prediction predict(State state, StepControl.Choice choice) {
        Levels history = state.history();
        double step = choice.end() - state.time();
        Flow guess = history.extrapolated(choice.end()).flow();
        // With one formula for velocities and poses, a transient that is quicker than the first steps moves a body as
        // far as it should.
        Levels.Difference ofPoses =
                history.backward(choice.end(), state.pace().start().isRecent(choice.end()) ? ORDER : POSE_ORDER);
        double gain = 1 / ofPoses.rate();
        double[] lastPoses = state.last().poses();
        double[] past = ofPoses.past().of(level -> Arithmetic.minus(level.poses(), lastPoses));
        double[] poses = Arithmetic.plus(lastPoses, Arithmetic.sum(gain, past, gain, guess.velocities()));
        PrescribedMotion.impose(solids, state.last(), choice.end(), choice.askedAt(), poses, guess.velocities());

        CloudMotion.Moved moved = motion.move(state.cloud(), poses, guess.fields(), step);
        double[] travel = Arithmetic.plus(state.last().travel(), moved.displacement());
        Inertia inertia = isCreeping
                ? Inertia.none(guess)
                : inertia(
                        history,
                        choice.end(),
                        frequency(state, step),
                        travel,
                        state.defect().times(fading(state, step)));
        return new Prediction(
                moved,
                travel,
                new Problem(
                        choice.askedAt(),
                        guess,
                        poses,
                        gain,
                        inertia,
                        Math.max(AT_REST * state.pace().scales().peak(), 1e-6 * error.leastSpeed)));
    }

    private static Inertia inertia(Levels history, double time, double frequency, double[] travel, Defect defect) {
        Levels.Difference difference = history.backward(time, ORDER);
        Levels.Blend past = difference.past();
        double[] cloudVelocity = Arithmetic.sum(difference.rate(), travel, -1, past.of(Level::travel));
        return new Inertia(difference.rate(), frequency, past.flow(), past.of(Level::momentum), cloudVelocity, defect);
    }

    /** It fades as 10 / t, and stays near enough to 1 / step for the preconditioner. */
    private static double frequency(State state, double step) {
        double last = state.pace().frequency();
        return state.pace().step() == 0 ? 1 / step : Math.max(last / (1 + 0.1 * last * step), 0.05 / step);
    }

    /** Puts the operators, the loads and the gaps at the predicted end of the step, and returns its strain. */
    @SuppressWarnings("ReferenceEquality")
    private double assemble(State state, Prediction predicted) {
        Cloud cloud = predicted.moved().cloud();
        work.watch.lap(Stopwatch.Stage.SEARCH);
        work.place(state.anchor(), cloud);
        work.findGaps(predicted.problem().time(), state.pace());
        solids.show(predicted.problem().poses(), predicted.problem().guess().velocities());
        MotionLimits.requireClear(work.laws.gaps);
        double strain = cloud == state.cloud()
                ? 0
                : work.space().operators().largestStrain(predicted.moved().displacement());
        if (strain > 3 * MotionLimits.STRAIN) {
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

    /** The error of a step goes as its cube. On a cloud that moves, the change is too noisy to steer by. */
    private static double growth(StepError.Estimate estimate, double strain) {
        double growth = Math.min(StepControl.MOST_GROWTH, StrictMath.cbrt(StepError.AIM / estimate.ratio()));
        return strain > 0 ? growth : Math.min(growth, Math.max(1, 1 / Math.sqrt(estimate.ofChange())));
    }

    /** The state on a new cloud if that is due, with the defect that the change leaves. */
    @SuppressWarnings("ReferenceEquality")
    private State renewed(State state, double step, boolean hasFailed) {
        work.watch.lap(Stopwatch.Stage.SEARCH);
        Upkeep upkeep = state.upkeep();
        boolean marks = work.adapter().isMarkingDue(upkeep);
        boolean isWorn = upkeep.strain() > NEARLY_NEW
                && (hasFailed || upkeep.strain() + step * state.pace().strainRate() > WORN);
        State next = marks || isWorn ? renewal.renew(state, marks) : state;
        work.watch.lap(Stopwatch.Stage.ADAPT);
        boolean isFelt = !isCreeping && state.pace().soundSpeed() == 0 && fading(state, step) > 0.01;
        if (next.cloud() == state.cloud() || !isFelt || state.history().levels().size() == 1) {
            return next;
        }
        Level last = next.last();
        work.place(next.anchor(), next.cloud());
        Inertia inertia = inertia(
                next.history().beforeLast(), last.time(), next.pace().frequency(), last.travel(), next.defect());
        Defect defect = work.solver()
                .defectOf(new Problem(last.askedAt(), last.flow(), last.poses(), 0, inertia, 0), last.momentum());
        work.watch.lap(Stopwatch.Stage.ASSEMBLY);
        return new State(next.anchor(), next.cloud(), next.history(), defect, next.upkeep(), next.pace());
    }

    /** What a step leaves of a defect. That fades over the flow's own time: of its change, its passage or its viscosity. */
    private double fading(State state, double step) {
        double length = work.forcing.length() / 2;
        double passing = state.pace().scales().peak() / length;
        double viscous = Math.PI * Math.PI * work.c.fluid().kinematicViscosity() / (length * length);
        return StrictMath.exp(
                -step * Math.max(state.pace().frequency() / FREQUENCY_PER_CHANGE, Math.max(passing, viscous)));
    }

    private static Vec fastestPlace(State state) {
        return state.cloud()
                .place(FlowSummary.of(state.cloud(), state.last().fields()).fastest());
    }

    @Override
    public State begin(State given) {
        Level level = given.last();
        if (isCreeping || work.c.time().isSteady()) {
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
