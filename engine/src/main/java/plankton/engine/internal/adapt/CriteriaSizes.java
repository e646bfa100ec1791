package plankton.engine.internal.adapt;

import java.util.Arrays;
import java.util.List;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.Gradients;
import plankton.engine.model.Case;
import plankton.engine.plugin.AdaptivityCriterion;

/** The sizes that a case's own criteria ask for, beside its accuracy. */
public final class CriteriaSizes {
    /** A score has no unit. One that is s times the mean asks for the typical spacing over √s, down to this share. */
    private static final double LEAST_SHARE = 0.25;

    private final Solids solids;
    private final Budget budget;
    private final double density;
    private final List<AdaptivityCriterion> criterion;
    private final List<AdaptivityCriterion> primer;

    public CriteriaSizes(Case c, Solids solids, Budget budget) {
        this.solids = solids;
        this.budget = budget;
        density = c.fluid().density();
        criterion = Policy.prepared(c.resolution().criterion(), budget);
        primer = Policy.prepared(c.resolution().primer(), budget);
    }

    public boolean exist() {
        return !criterion.isEmpty() || !primer.isEmpty();
    }

    /** For each particle of the cloud that is placed; infinite for no wish. */
    public double[] atStart(Discretisation space, double[] fields, FlowSizes flow) {
        double[] sizes = inRun(space, fields, flow);
        lower(sizes, primer, space, fields, flow.gradients());
        return sizes;
    }

    public double[] inRun(Discretisation space, double[] fields, FlowSizes flow) {
        double[] sizes = new double[space.cloud().count()];
        Arrays.fill(sizes, Double.POSITIVE_INFINITY);
        lower(sizes, criterion, space, fields, flow.gradients());
        return sizes;
    }

    private void lower(
            double[] sizes, List<AdaptivityCriterion> by, Discretisation space, double[] fields, Gradients gradients) {
        ParticleCursor cursor = new ParticleCursor(space.layout.particles, solids, density);
        cursor.show(fields);
        Policy policy = new Policy(by, space.layout.particles, cursor);
        if (policy.marks()) {
            gradients.estimateErrors();
        }
        double[] answers = new double[sizes.length];
        policy.geometricSpacings(answers);
        Arrays.setAll(sizes, i -> Math.min(sizes[i], answers[i]));
        policy.flowSpacings(gradients, answers);
        Arrays.setAll(sizes, i -> Math.min(sizes[i], answers[i]));
        if (policy.scores(gradients, answers)) {
            Arrays.setAll(sizes, i -> Math.min(sizes[i], sizeForScore(answers[i])));
        }
    }

    private double sizeForScore(double score) {
        return score > 1 ? budget.finest() * Math.max(LEAST_SHARE, 1 / Math.sqrt(score)) : Double.POSITIVE_INFINITY;
    }
}
