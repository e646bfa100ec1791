package plankton.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import plankton.engine.internal.adapt.Order;
import plankton.engine.internal.results.Plan;
import plankton.engine.model.Body;
import plankton.engine.model.Case;
import plankton.engine.model.Scheme;

/**
 * What a run is likely to cost, from its first cloud.
 *
 * @param particles the most that it will have
 * @param seconds on one core
 * @param doubts what cannot be known before it runs, as sentences
 */
public record Forecast(long particles, long steps, double seconds, long bytes, List<String> doubts) {
    /** These are fitted to the shipped cases. */
    private static final double START_UP_SECONDS = 1.2;

    private static final double STEADY_SECONDS_PER_PARTICLE = 6e-5;

    /** For a particle in a step: among fixed bodies, where the operators are fitted again, and where it is seeded anew. */
    private static final double FIXED_STEP = 3e-6;

    private static final double MOVING_STEP = 7e-6;
    private static final double SEEDED_STEP = 2e-5;
    private static final double EXPLICIT_STEP = 5e-7;

    /** A steady run ends with about this many times its first particles at 1%, and more as 1 / √accuracy. */
    private static final double STEADY_GROWTH = 7;

    /** In a run in time, the flow adds to what the shapes ask for, and a wake doubles that at this Reynolds number. */
    private static final double GROWTH_IN_TIME = 1.5;

    private static final double WAKE_REYNOLDS = 15;

    static Forecast of(Case c, Plan plan) {
        long particles = Math.round(particles(c, plan));
        double perParticle =
                c.time().isSteady() ? STEADY_SECONDS_PER_PARTICLE : perStep(c) * (double) plan.expectedSteps();
        return new Forecast(
                particles,
                plan.expectedSteps(),
                START_UP_SECONDS + (double) particles * perParticle,
                Memory.needed(c, (double) particles),
                doubts(c));
    }

    private static double particles(Case c, Plan plan) {
        if (c.resolution().accuracy().isEmpty()) {
            return plan.particles();
        }
        double growth = c.time().isSteady()
                ? STEADY_GROWTH * Math.sqrt(0.01 / c.resolution().accuracy().getAsDouble())
                : GROWTH_IN_TIME * (1 + plan.reynolds() / WAKE_REYNOLDS);
        return Math.min(Order.budget(c), growth * plan.particles());
    }

    private static double perStep(Case c) {
        if (c.numerics().scheme() == Scheme.PREDICTOR_CORRECTOR) {
            return EXPLICIT_STEP + (bodiesMove(c) ? MOVING_STEP / 2 : 0);
        }
        return !bodiesMove(c) ? FIXED_STEP : c.resolution().accuracy().isPresent() ? SEEDED_STEP : MOVING_STEP;
    }

    private static boolean bodiesMove(Case c) {
        return !c.bodies().stream().allMatch(Body::isFixed);
    }

    private static List<String> doubts(Case c) {
        List<String> doubts = new ArrayList<>();
        if (c.resolution().accuracy().isPresent()) {
            doubts.add(
                    c.time().isSteady()
                            ? "Only solving shows how many particles the accuracy needs: it may be ten times as many."
                            : "Only the run shows what its flow and its gaps will need: it may be many more particles.");
        }
        if (!c.time().isSteady() && bodiesMove(c)) {
            doubts.add("The steps rest on a guess of how fast the bodies move, and how close they come.");
        }
        if (c.time().steadyTolerance().isPresent() || c.time().stopWhen().isPresent()) {
            doubts.add("It may stop long before its end.");
        }
        return doubts;
    }
}
