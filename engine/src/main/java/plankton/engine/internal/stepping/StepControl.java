package plankton.engine.internal.stepping;

import java.util.function.BooleanSupplier;
import plankton.engine.internal.bodies.Slope;
import plankton.engine.model.Case;

/** Chooses the length of an implicit step, and where it ends. */
final class StepControl {
    /** BDF2 is stable while a step is at most 1 + √2 times the last. */
    private static final double MOST_GROWTH = 2;
    /** The first rows come many steps after the start, so that the first-order steps there leave no trace in them. */
    private static final double STEPS_TO_FIRST_ROW = 20;
    /** The first step resolves a spring that swings through less than this many radians in it; a stiffer one is skipped. */
    private static final double SLOW_SPRING = 0.5;

    private static final double SPRING_RADIANS = 0.02;
    /** A wake may shed vortices above about this Reynolds number. Long steps would damp that before any error showed. */
    private static final double UNSTABLE_REYNOLDS = 30;
    /** The share of its body's size that the flow may then travel in a step: about 20 steps to a shedding. */
    private static final double WAKE_TRAVEL = 0.25;

    /** An error that asks for less than this share of a step has not grown smoothly. */
    private static final double SUDDEN = 0.3;

    /** A start within so many steps of the last is a sign of chatter. */
    private static final double CHATTER = 20;

    private final Workspace work;
    private final Case c;
    private final Drivers drivers;
    private final LookAhead lookAhead;
    private final boolean drifts;
    private final double tightening;

    /**
     * @param askedAt the time at which to ask the drivers: just before a jump that the step ends on
     * @param restarts whether the levels before the step are of no use to it
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Choice(double end, double askedAt, Limit limit, boolean restarts, double[] driverScales) {
        Choice shortened(double from, double share) {
            double sooner = from + share * (end - from);
            return new Choice(sooner, sooner, Limit.ERROR, restarts, driverScales);
        }
    }

    StepControl(Workspace work, Drivers drivers, boolean drifts) {
        this.work = work;
        this.drivers = drivers;
        this.drifts = drifts;
        c = work.c;
        lookAhead = new LookAhead(c, drivers);
        tightening = c.numerics().tightening();
    }

    /** The state must be placed. */
    Choice choose(State state, double until) {
        Pace pace = state.pace();
        double time = state.time();
        FlowSummary flow = FlowSummary.of(state.cloud(), state.last().fields());
        Span span = longestSafe(state, flow.topSpeed(), 0).atMost(wanted(state, flow));
        if (state.history().smooth() > 1 && c.numerics().step().isEmpty()) {
            span = span.atMost(MOST_GROWTH * state.history().lastStep(), pace.limit());
        }
        LookAhead.Outlook outlook = lookAhead.along(state.last(), span.end(time, until), pace.driverScales());
        if (outlook.isNoisy()) {
            span = longestSafe(state, flow.topSpeed(), 0)
                    .atMost(c.numerics().step().orElse(rowInterval()), Limit.MEMORY);
            double end = span.end(time, until);
            return new Choice(end, end, span.limit(), true, outlook.scales());
        }
        Limit limit = outlook.end() < span.end(time, until) ? Limit.FORCING : span.limit();
        Choice choice = new Choice(outlook.end(), outlook.askedAt(), limit, outlook.startsOnJump(), outlook.scales());
        double afterJump = afterJump() / (choice.end() - time);
        return choice.restarts() && afterJump < 1 && c.numerics().step().isEmpty()
                ? choice.shortened(time, afterJump)
                : choice;
    }

    /**
     * The step to try after one whose error was so many times the tolerance. A law may jump with a position or a speed, again and
     * again, and no step is short enough for that. So below some length the scheme starts afresh instead.
     */
    Choice afterError(State state, Choice failed, double error, int tries) {
        double share = Math.max(0.1, StepError.growth(error));
        double step = failed.end() - state.time();
        Pace.Start start = state.pace().start();
        double shortest = start.isRecent(state.time()) ? start.step() : tries > 1 || share < SUDDEN ? afterJump() : 0;
        if (isStarting(state, failed)) {
            return failed.shortened(state.time(), Math.max(share, shortestStart(state) / step));
        }
        return step < 1.01 * shortest
                ? new Choice(failed.end(), failed.askedAt(), failed.limit(), true, failed.driverScales())
                : failed.shortened(state.time(), Math.max(share, shortest / step));
    }

    /** Whether a step stands whatever its error: a stated one, or the shortest on a law that has no balance. */
    boolean cannotImprove(State state, Choice choice) {
        return c.numerics().step().isPresent()
                || (isStarting(state, choice) && choice.end() - state.time() < 1.01 * shortestStart(state));
    }

    /** What the next choice rests on, after a step with this strain and this frequency in its filter. */
    Pace paceAfter(State state, Choice choice, StepError.Estimate estimate, double strain, double frequency) {
        double step = choice.end() - state.time();
        return new Pace(
                step * Math.min(MOST_GROWTH, estimate.growth()),
                choice.limit(),
                strain / step,
                Math.max(frequency, Predictor.FREQUENCY_PER_CHANGE * estimate.change() / step),
                start(state, choice),
                Math.min(Levels.DEPTH, state.pace().cloudAge() + 1),
                estimate.scales(),
                choice.driverScales(),
                state.pace().soundSpeed());
    }

    /** The last start, counting this step. Starts that keep coming get longer steps, up to those of a noisy law. */
    Pace.Start start(State state, Choice choice) {
        double step = choice.end() - state.time();
        Pace.Start last = state.pace().start();
        if (state.history().smooth() > 0) {
            return last;
        }
        boolean chatters = state.time() - last.time() < CHATTER * last.step() && step > 0.9 * last.step();
        return new Pace.Start(state.time(), chatters ? Math.max(step, Math.min(1.5 * step, rowInterval())) : step);
    }

    private static boolean isStarting(State state, Choice choice) {
        return choice.restarts() || state.history().smooth() < Levels.DEPTH;
    }

    private double shortestStart(State state) {
        Pace.Start start = state.pace().start();
        return start.isRecent(state.time()) ? start.step() : afterJump();
    }

    /** The longest step after a jump. */
    private double afterJump() {
        return lookAhead.resolution() / 4 / tightening;
    }

    Span longestSafe(State state, double speed, double bodySpeed) {
        return MotionLimits.of(work, state.pace().strainRate(), drifts ? speed : 0, bodySpeed);
    }

    BooleanSupplier watchDrivers(State state) {
        return lookAhead.watch(state.last().askedAt(), state.pace().driverScales());
    }

    private Span wanted(State state, FlowSummary flow) {
        if (c.numerics().step().isPresent()) {
            return new Span(c.numerics().step().getAsDouble(), Limit.GIVEN);
        }
        Span span = state.pace().step() > 0
                ? new Span(state.pace().step(), Limit.ERROR)
                : new Span(first(state), Limit.START);
        Pace.Start start = state.pace().start();
        span = start.isRecent(state.time()) && span.length() < start.step()
                ? new Span(start.step(), Limit.START)
                : span;
        if (c.time().steadyTolerance().isPresent()
                && state.time() > 0
                && state.pace().step() > start.step()) {
            // Steadiness is judged from how the changes shrink, over several steps.
            span = span.atMost(state.time() / 2, Limit.ERROR);
        }
        double length = work.forcing.length();
        if (!c.fluid().isCreeping()
                && flow.topSpeed() * length > UNSTABLE_REYNOLDS * c.fluid().kinematicViscosity()) {
            span = span.atMost(WAKE_TRAVEL * length / flow.topSpeed() / tightening, Limit.WAKE);
        }
        return drivers.remembers() ? span.atMost(rowInterval(), Limit.MEMORY) : span;
    }

    private double rowInterval() {
        return Math.min(
                c.time().end() / Stepper.ROWS / tightening, c.output().sample().orElse(Double.POSITIVE_INFINITY));
    }

    /**
     * What is quicker than the first step is integrated as a whole: a thrown body coasts as far as it should. A run that
     * stops by a condition may end long before its end, so it starts from the quickest time that the particles resolve.
     */
    private double first(State state) {
        double step = Math.min(
                lookAhead.resolution() / 2, c.output().sample().orElse(c.time().end()) / STEPS_TO_FIRST_ROW);
        if (c.fluid().isCreeping()) {
            return step / tightening;
        }
        double finest = state.cloud().finest();
        double viscous = finest * finest / c.fluid().kinematicViscosity();
        step = c.time().stopWhen().isPresent() ? Math.min(step, viscous) : step;
        double speed = work.speedScale(state.pace());
        step = speed * viscous > finest ? Math.min(step, finest / speed) : step;
        for (Slope slope : work.laws.slopes(state.last().askedAt())) {
            double mass = work.solids.bodyAt(slope.row()).inertia(slope.row() % work.solids.freedoms());
            double frequency = slope.row() == slope.column() ? Math.sqrt(Math.abs(slope.byPose()) / mass) : 0;
            step = frequency * step < SLOW_SPRING ? Math.min(step, SPRING_RADIANS / frequency) : step;
        }
        return step / tightening;
    }
}
