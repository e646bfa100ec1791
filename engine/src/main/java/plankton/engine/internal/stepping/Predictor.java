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
    private final CloudMotion motion;
    private final boolean isCreeping;

    /** @param travel of each particle up to the end of the step, as in a {@link Level} */
    @SuppressWarnings("ArrayRecordComponent")
    record Prediction(CloudMotion.Moved moved, double[] travel, Problem problem) {}

    Predictor(Workspace work, CloudMotion motion) {
        this.work = work;
        this.motion = motion;
        isCreeping = work.c.fluid().isCreeping();
    }

    Prediction predict(State state, StepControl.Choice choice) {
        double step = choice.end() - state.time();
        Flow guess = state.history().extrapolated(choice.end()).flow();
        // Just after a start, poses take the formula of the velocities. A transient that is quicker than the first
        // steps then moves a body exactly as far as it should.
        int order = state.pace().start().isRecent(choice.end()) ? ORDER : POSE_ORDER;
        Levels.Difference ofPoses = state.history().backward(choice.end(), order);
        double gain = 1 / ofPoses.rate();
        double[] lastPoses = state.last().poses();
        double[] past = ofPoses.past().of(level -> Arithmetic.minus(level.poses(), lastPoses));
        double[] poses = Arithmetic.plus(lastPoses, Arithmetic.sum(gain, past, gain, guess.velocities()));
        PrescribedMotion.impose(work.solids, state.last(), choice.end(), choice.askedAt(), poses, guess.velocities());

        CloudMotion.Moved moved = motion.move(state.cloud(), poses, guess.fields(), step);
        double[] travel = Arithmetic.plus(state.last().travel(), moved.displacement());
        Defect defect = state.defect().times(fading(state, step));
        Inertia inertia = isCreeping
                ? Inertia.none(guess)
                : inertia(state.history(), choice.end(), frequency(state, step), travel, defect);
        double rest = Math.max(AT_REST * state.pace().scales().peak(), 1e-6 * work.negligibleSpeed());
        return new Prediction(moved, travel, new Problem(choice.askedAt(), guess, poses, gain, inertia, rest));
    }

    /** A state that was just carried to a new cloud, with the defect that this left, if a step would feel it. */
    State withDefect(State carried, double step) {
        boolean isFelt = !isCreeping && carried.pace().soundSpeed() == 0 && fading(carried, step) > 0.01;
        if (!isFelt || carried.history().levels().size() == 1) {
            return carried;
        }
        Level last = carried.last();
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
