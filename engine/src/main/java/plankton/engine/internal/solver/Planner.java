package plankton.engine.internal.solver;

import static plankton.engine.internal.text.Words.number;

import java.util.ArrayList;
import java.util.List;
import plankton.engine.internal.results.Plan;
import plankton.engine.internal.stepping.FlowSummary;
import plankton.engine.internal.stepping.Limit;
import plankton.engine.internal.stepping.Pace;
import plankton.engine.internal.stepping.Span;
import plankton.engine.internal.stepping.State;
import plankton.engine.internal.stepping.Stepper;
import plankton.engine.internal.stepping.Workspace;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;
import plankton.engine.model.Mistake;
import plankton.engine.model.Scheme;

/** Says what the numerics are for a case, and foresees its cost. It asks no law, so it never alters a run. */
final class Planner {
    /** Measured on the shipped cases: the steps of a start-up. */
    private static final int START_UP_STEPS = 60;

    /** A step spans about this share of the time in which a driver changes by its own size. */
    private static final double FORCING_SHARE = 0.1;

    private Planner() {}

    static Plan plan(Workspace work, Stepper stepper, State state) {
        Case c = work.c;
        Pace pace = state.pace();
        boolean hasRun = state.time() > 0 || state.history().smooth() > 0;
        double topSpeed = FlowSummary.of(state.cloud(), state.last().fields()).topSpeed();
        double speed = Math.max(topSpeed, hasRun ? work.forcing.speed() : work.speedScale(pace));
        // A criterion that needs a flow has refined nothing at time zero, but will go down to the finest spacing.
        double finest = hasRun ? state.cloud().finest() : work.budget.finest();
        Span span =
                state.time() > 0 ? new Span(pace.step(), pace.limit()) : foreseen(work, stepper, state, finest, speed);
        span = c.numerics().step().isPresent() ? span.atMost(c.numerics().step().getAsDouble(), Limit.GIVEN) : span;
        boolean isExplicit = c.numerics().scheme() == Scheme.PREDICTOR_CORRECTOR;
        long steps = c.time().isSteady()
                ? 1
                : (long) Math.ceil(c.time().end() / span.length())
                        + (isExplicit || span.limit() == Limit.GIVEN
                                ? 0
                                : c.fluid().isCreeping() ? START_UP_STEPS / 4 : START_UP_STEPS);
        return new Plan(
                state.cloud().count(),
                state.cloud().finest(),
                state.cloud().coarsest(),
                finest,
                speed,
                work.forcing.length(),
                c.fluid().isCreeping()
                        ? 0
                        : speed * work.forcing.length() / c.fluid().kinematicViscosity(),
                pace.soundSpeed(),
                pace.soundSpeed() > 0 ? speed / pace.soundSpeed() : 0,
                c.time().isSteady() ? 0 : Math.min(c.time().end(), span.length()),
                c.time().isSteady() ? Limit.NOTHING.words : span.limit().words,
                c.time().isSteady() ? "steady" : stepper.label(),
                steps,
                work.hasAccuracy() && !hasRun,
                notes(c));
    }

    /** Refuses a step of the case's own that stability or the foreseen motion does not allow. */
    static void refuseUnsafeStep(Workspace work, Stepper stepper, State state) {
        double speed = work.speedScale(state.pace());
        work.place(state);
        Span longest = stepper.longestSafe(state, state.cloud().finest(), speed, bodySpeed(work, speed));
        double step = work.c.numerics().step().orElse(0);
        if (step > longest.length() && !work.c.time().isSteady()) {
            String message = "A step of " + number(step) + " s is too large to be stable: the limit is "
                    + number(longest.length()) + " s, set by " + longest.limit().words
                    + ". Lower it, or leave it out to have it chosen.";
            throw new InvalidCaseException(new Mistake("numerics", "", "step", message));
        }
    }

    private static Span foreseen(Workspace work, Stepper stepper, State state, double finest, double speed) {
        work.place(state);
        Span span = stepper.longestSafe(state, finest, speed, bodySpeed(work, speed));
        if (work.c.numerics().step().isPresent() || work.c.numerics().scheme() == Scheme.PREDICTOR_CORRECTOR) {
            return span;
        }
        return span.atMost(FORCING_SHARE * work.forcing.timeScale(), Limit.FORCING)
                .atMost(work.c.time().end(), Limit.ERROR);
    }

    /** Free bodies are expected to move at a fair share of the flow's top speed. */
    private static double bodySpeed(Workspace work, double speed) {
        return work.solids.bodies.stream().anyMatch(body -> body.translatesFreely) ? speed / 2 : 0;
    }

    /** The words of the case that have no effect on it. */
    private static List<String> notes(Case c) {
        List<String> notes = new ArrayList<>();
        if (c.numerics().densityDiffusion().isPresent() && c.numerics().scheme() == Scheme.LONG_STEP) {
            notes.add("densityDiffusion has no effect: it belongs to scheme 'predictor-corrector'");
        }
        if (c.numerics().step().isPresent() && c.time().isSteady()) {
            notes.add("step has no effect on a steady flow");
        }
        return notes;
    }
}
