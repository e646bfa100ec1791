package plankton.engine.internal.adapt;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import plankton.engine.internal.operators.Gradients;
import plankton.engine.internal.particles.Particles;
import plankton.engine.plugin.AdaptivityCriterion;
import plankton.engine.plugin.ResolutionView;

/** The parts of a criterion, sorted by what they need and give: the paper's ESTIMATE. */
final class Policy {
    /** Scores under this share of the mean are all alike: nothing happens there. */
    private static final double NEGLIGIBLE = 1e-3;

    /** Parts that give a spacing from the geometry alone. */
    private final List<AdaptivityCriterion> geometric;

    private final List<AdaptivityCriterion> flowSpacings;
    private final List<AdaptivityCriterion> scoring;
    private final Particles particles;
    private final ParticleCursor cursor;
    private final double[] answers;
    private double excess;

    /** @param parts as {@link #prepared} gives them */
    Policy(List<AdaptivityCriterion> parts, Particles particles, ParticleCursor cursor) {
        this.particles = particles;
        this.cursor = cursor;
        geometric = parts.stream()
                .filter(part -> part.givesSpacing() && !part.needsFlow())
                .toList();
        flowSpacings = parts.stream()
                .filter(part -> part.givesSpacing() && part.needsFlow())
                .toList();
        scoring = parts.stream().filter(part -> !part.givesSpacing()).toList();
        answers = new double[parts.isEmpty() ? 0 : particles.count];
    }

    static List<AdaptivityCriterion> prepared(Optional<AdaptivityCriterion> criterion, ResolutionView budget) {
        return criterion.stream()
                .flatMap(whole -> whole.parts().stream())
                .map(part -> part.preparedFor(budget))
                .toList();
    }

    boolean hasGeometricParts() {
        return !geometric.isEmpty();
    }

    /** Whether some part works through the particles' marked sizes. */
    boolean marks() {
        return hasScores() || !flowSpacings.isEmpty();
    }

    boolean hasScores() {
        return !scoring.isEmpty();
    }

    boolean needsFlow() {
        return !flowSpacings.isEmpty() || scoring.stream().anyMatch(AdaptivityCriterion::needsFlow);
    }

    /** The least spacing that the geometric parts want for each particle. */
    void geometricSpacings(double[] wanted) {
        leastOf(geometric, null, wanted);
    }

    void flowSpacings(Gradients flow, double[] wanted) {
        leastOf(flowSpacings, flow, wanted);
    }

    /** Sets each score to the largest of any part's, as a multiple of that part's mean. False if all are zero. */
    boolean scores(Gradients flow, double[] scores) {
        Arrays.fill(scores, NEGLIGIBLE);
        excess = 0;
        boolean any = false;
        for (AdaptivityCriterion part : scoring) {
            cursor.evaluate(part, flow, answers);
            double floor = 0;
            double sum = 0;
            for (double answer : answers) {
                floor = Math.min(floor, answer);
                sum += answer;
            }
            double mean = sum / answers.length - floor;
            for (int i = 0; i < answers.length && mean > 0; i++) {
                scores[i] = Math.max(scores[i], (answers[i] - floor) / mean);
            }
            any |= mean > 0;
            if (part.tolerance() > 0 && flow != null) {
                excess = Math.max(excess, relativeError(flow) / part.tolerance());
            }
        }
        return any;
    }

    /** The total relative error of the last scores, over its tolerance; zero without one. */
    double excess() {
        return excess;
    }

    private double relativeError(Gradients flow) {
        double error = 0;
        double norm = 0;
        for (int i = 0; i < particles.count; i++) {
            error += answers[i] * answers[i];
            for (int lane = Particles.U; lane <= Particles.V; lane++) {
                double square =
                        flow.alongX(i, lane) * flow.alongX(i, lane) + flow.alongY(i, lane) * flow.alongY(i, lane);
                norm += particles.size[i] * particles.size[i] * square;
            }
        }
        return norm > 0 ? error / norm : 0;
    }

    private void leastOf(List<AdaptivityCriterion> parts, Gradients flow, double[] wanted) {
        Arrays.fill(wanted, Double.POSITIVE_INFINITY);
        for (int k = 0; k < parts.size(); k++) {
            cursor.evaluate(parts.get(k), flow, answers);
            for (int i = 0; i < answers.length; i++) {
                wanted[i] = answers[i] < wanted[i] ? answers[i] : wanted[i];
            }
        }
    }
}
