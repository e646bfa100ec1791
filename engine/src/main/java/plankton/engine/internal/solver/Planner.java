package plankton.engine.internal.solver;

import static plankton.engine.internal.text.Words.number;

import plankton.engine.internal.results.Plan;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;
import plankton.engine.model.Mistake;

/** Says what the numerics are for a case, and foresees its cost. */
final class Planner {
    /** The steps that a start-up adds, about. */
    private static final int START_UP_STEPS = 15;

    private Planner() {}

    static Plan plan(Case c, LongStep step) {
        double end = c.time().end();
        double speed = Math.max(step.flow.topSpeed, step.time > 0 ? step.forcing.speed : step.speedScale());
        step.proposal();
        double length = step.control.choose(end, step.flow);
        String limit = step.control.limit();
        FlowSummary foreseen = foreseen(step);
        double moving =
                step.time > 0 ? length : step.control.longestSafe(foreseen.finest, speed, bodySpeed(step, speed));
        if (moving < length) {
            length = moving;
            limit = step.control.limit();
        }
        length = Math.min(length, end);
        Substeps substeps = step.control.divide(end, length, foreseen, step.space);
        long steps = Substeps.parts(end, length);
        steps += steps > START_UP_STEPS ? START_UP_STEPS : 0;
        double soundSpeed = step.coefficients.soundSpeed;
        return new Plan(
                step.particles.count,
                step.particles.finest(),
                step.particles.coarsest(),
                foreseen.finest,
                speed,
                step.forcing.length,
                speed * step.forcing.length / step.coefficients.viscosity,
                soundSpeed,
                step.sound.reason(),
                speed / soundSpeed,
                1 / step.coefficients.lightness(),
                length,
                limit,
                substeps.integrator().label(),
                steps,
                steps * substeps.products());
    }

    /** Refuses a step of the case's own that stability or the foreseen motion does not allow. */
    static void refuseUnsafeStep(Case c, LongStep step) {
        if (c.numerics().step().isEmpty()) {
            return;
        }
        double speed = Math.max(step.flow.topSpeed, step.speedScale());
        step.proposal();
        double longest = step.control.longestSafe(step.flow.finest, speed, bodySpeed(step, speed));
        if (c.numerics().step().getAsDouble() > longest) {
            String message = "A step of " + number(c.numerics().step().getAsDouble())
                    + " s is too large to be stable: the limit is " + number(longest) + " s, set by "
                    + step.control.limit() + ". Lower it, or leave it out to have it chosen.";
            throw new InvalidCaseException(new Mistake("numerics", "", "step", message));
        }
    }

    /** A criterion that needs a flow has refined nothing at time zero, but will go down to the finest spacing. */
    private static FlowSummary foreseen(LongStep step) {
        FlowSummary flow = new FlowSummary(step.particles);
        flow.measure();
        if (step.time == 0) {
            flow.finest = step.space.layout.limits.finest();
        }
        return flow;
    }

    /** Free bodies are expected to move at a fair share of the flow's top speed. */
    private static double bodySpeed(LongStep step, double speed) {
        return step.solids.bodies.stream().anyMatch(body -> body.translatesFreely) ? speed / 2 : 0;
    }
}
