package plankton.engine.internal.stepping;

import plankton.engine.internal.flow.Defect;
import plankton.engine.internal.flow.Flow;
import plankton.engine.internal.flow.Inertia;
import plankton.engine.internal.flow.Problem;

/**
 * Sets up the equations of a step from the levels before it: backward differences of second order, on particles that
 * have moved with the bodies to where those are expected. The poses get third order from the same levels.
 */
final class Predictor {
    /** The frequency in τ is this many times the flow's relative rate of change: a few times under 1 / step. */
    static final double FREQUENCY_PER_CHANGE = 5;

    private static final int ORDER = 2;
    private static final int POSE_ORDER = 3;
    /** This share of the highest speed so far counts as rest. */
    private static final double AT_REST = 1e-12;

    private final Workspace work;

    private final boolean isCreeping;

    /** Inertia and laws may be stiff, and need backward differences. Without them, the poses get fourth order. */
    private final boolean isStiff;

    /**
     * @param from the state before the step, on the particles that take it
     * @param travel of each particle up to the end of the step, as in a {@link Level}
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Prediction(State from, CloudMotion.Moved moved, double[] travel, Problem problem) {
        /** Whether the step ends on particles that were seeded there. */
        @SuppressWarnings("ReferenceEquality")
        boolean isFresh() {
            return moved.cloud() == from.anchor();
        }
    }

    Predictor(Workspace work) {
        this.work = work;

        isCreeping = work.c.fluid().isCreeping();
        isStiff = !isCreeping
                || !work.c.forces().isEmpty()
                || !work.c.pairForces().isEmpty();
    }

    @SuppressWarnings("ReferenceEquality")
    Prediction predict(State state, StepControl.Choice choice) {
        double step = choice.end() - state.time();
        Flow guess = state.history().extrapolated(choice.end()).flow();
        Levels.Integral travel = travel(state, choice.end());
        double gain = travel.gain();
        double[] poses =
                Arithmetic.plus(state.last().poses(), Arithmetic.sum(1, travel.past(), gain, guess.velocities()));
        PrescribedMotion.impose(work.solids, state.last(), choice.end(), choice.askedAt(), poses, guess.velocities());

        Renewal.Passage passage = work.renewal.through(state, poses, guess.fields(), step);
        work.watch.lap(Stopwatch.Stage.ADAPT);
        if (passage.from().cloud() == state.cloud()) {
            return pose(passage, choice, guess, poses, gain);
        }
        State carried = withDefect(passage.from(), step);
        double[] fields = carried.history().extrapolated(choice.end()).of(Level::fields);
        Flow carriedGuess = new Flow(fields, guess.velocities(), guess.push());
        return pose(new Renewal.Passage(carried, passage.moved()), choice, carriedGuess, poses, gain);
    }

    /** How far the bodies go in a step, for their velocities at its end. */
    private Levels.Integral travel(State state, double end) {
        Levels history = state.history();
        if (!isStiff && history.smooth() > 0) {
            return history.integral(end, Level::velocities);
        }
        // Just after a start, poses take the formula of the velocities. A transient that is quicker than the first
        // steps then moves a body exactly as far as it should.
        Levels.Difference difference =
                history.backward(end, state.pace().start().isRecent(end) ? ORDER : POSE_ORDER);
        double[] past = difference
                .past()
                .of(level -> Arithmetic.minus(level.poses(), state.last().poses()));
        return new Levels.Integral(1 / difference.rate(), Arithmetic.times(1 / difference.rate(), past));
    }

    private Prediction pose(
            Renewal.Passage passage, StepControl.Choice choice, Flow guess, double[] poses, double gain) {
        State state = passage.from();
        CloudMotion.Moved moved = passage.moved();
        double step = choice.end() - state.time();
        double[] travel = Arithmetic.plus(state.last().travel(), moved.displacement());
        Defect defect = state.defect().times(fading(state, step));
        Inertia inertia = isCreeping
                ? Inertia.none(guess)
                : inertia(state.history(), choice.end(), frequency(state, step), travel, defect);
        double rest = Math.max(AT_REST * state.pace().scales().peak(), 1e-6 * work.negligibleSpeed());
        return new Prediction(state, moved, travel, new Problem(choice.askedAt(), guess, poses, gain, inertia, rest));
    }

    /** A state that was just carried to a new cloud, with the defect that this left, if a step would feel it. */
    State withDefect(State carried, double step) {
        boolean isFelt = !isCreeping && carried.pace().soundSpeed() == 0 && fading(carried, step) > 0.01;
        if (!isFelt || carried.history().levels().size() == 1) {
            return carried;
        }
        Level last = carried.last();
        work.place(carried.anchor(), carried.anchor());
        double[] back = carried.anchor().travelTo(work.solids.box, carried.cloud());
        if (work.space().operators().largestStrain(back) > 3 * MotionLimits.STRAIN) {
            // Only a narrow gap is sheared so far in a step, and there viscosity rules.
            return carried;
        }
        work.place(carried.anchor(), carried.cloud());
        Inertia inertia = inertia(
                carried.history().beforeLast(),
                last.time(),
                carried.pace().frequency(),
                last.travel(),
                carried.defect());
        Problem solved = new Problem(last.askedAt(), last.flow(), last.poses(), 0, inertia, 0);
        return carried.with(work.solver().defectOf(solved, last.momentum()));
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

    /** What a step leaves of a defect. It fades over the flow's own time: of its change, its passage or its viscosity. */
    private double fading(State state, double step) {
        double length = work.forcing.length() / 2;
        double changing = state.pace().frequency() / FREQUENCY_PER_CHANGE;
        double passing = state.pace().scales().peak() / length;
        double viscous = Math.PI * Math.PI * work.c.fluid().kinematicViscosity() / (length * length);
        return StrictMath.exp(-step * Math.max(changing, Math.max(passing, viscous)));
    }
}
