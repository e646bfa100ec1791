package plankton.engine.internal.bodies;

import java.util.List;
import plankton.engine.model.PairForce;
import plankton.engine.plugin.PairLoad;
import plankton.engine.plugin.PairView;

/** A pair law of the case, with the gaps that it acts in. */
final class GapLaw {
    final PairForce force;
    private final boolean[] inOneSet;
    private final boolean[] inOtherSet;

    GapLaw(PairForce force, Solids solids) {
        this.force = force;
        List<String> between = force.between();
        inOneSet = new boolean[solids.all.size()];
        inOtherSet = new boolean[inOneSet.length];
        for (Solid solid : solids.all) {
            inOneSet[solid.id] = between.isEmpty() || solid.answersTo(between.get(0));
            inOtherSet[solid.id] = between.isEmpty() || solid.answersTo(between.get(1));
        }
    }

    double range(double size, double spacing) {
        try {
            return Double.isNaN(force.range()) ? force.law().range(size, spacing) : force.range();
        } catch (Throwable e) {
            throw PluginFailure.threw(force.label(), "range of the pair force '" + force.label() + "'", e);
        }
    }

    /** No law holds solids apart whose travel is prescribed. */
    double leastWidthOf(Gap gap) {
        boolean yields = gap.first.translatesFreely || (gap.second instanceof RigidBody body && body.translatesFreely);
        return yields ? force.law().leastGap() : 0;
    }

    /** Whether the law acts at every near contact: it holds a least gap, or it stands in for unresolved fluid. */
    boolean isLocal(double size) {
        return force.law().leastGap() > 0 || range(size, 0) == 0;
    }

    /** Whether the law acts between the gap's two solids when they are close enough. */
    boolean covers(Gap gap) {
        return !gap.isOpen() && (isFromTo(gap.first, gap.second) || isFromTo(gap.second, gap.first));
    }

    boolean mayActOn(RigidBody body) {
        return inOneSet[body.id] || inOtherSet[body.id];
    }

    /** Whether a gap that the law covers is within its range. */
    boolean reaches(Gap gap) {
        return gap.width < range(gap.size(), gap.spacing) && (gap.isNarrowest() || isLocal(gap.size()));
    }

    /**
     * What the law gives at the gap's present width and relative velocity: the force on the first solid along the normal
     * and the tangent, and the further torque on each solid.
     */
    double[] apply(Gap gap) {
        return apply(gap, force.isDirected() && !isFromTo(gap.first, gap.second));
    }

    /** Whether the one is in the first of the law's two sets, and the other in the second. */
    boolean isFromTo(Solid from, Solid to) {
        return isFrom(from) && isTo(to);
    }

    boolean isFrom(Solid solid) {
        return inOneSet[solid.id];
    }

    boolean isTo(Solid solid) {
        return inOtherSet[solid.id];
    }

    /** @param reversed whether the law is shown the second solid as its first */
    double[] apply(Gap gap, boolean reversed) {
        double[] sum = new double[4];
        if (!reaches(gap)) {
            return sum;
        }
        PairView pair = reversed ? new ReversedPair(gap) : gap;
        PairLoad load;
        try {
            load = force.law().apply(pair);
        } catch (Throwable e) {
            throw PluginFailure.threw(force.label(), describe(pair), e).given(PluginFailure.given(pair));
        }
        if (load == null) {
            throw notFinite(pair, null);
        }
        load = reversed ? ReversedPair.restored(load) : load;
        double x = load.force().x();
        double y = load.force().y();
        sum[0] = x * gap.normalX + y * gap.normalY - load.normalResistance() * gap.normalSpeed;
        sum[1] = y * gap.normalX - x * gap.normalY - load.tangentialResistance() * gap.tangentialSpeed;
        sum[2] = load.torqueOnFirst().z();
        sum[3] = load.torqueOnSecond().z();
        if (!Double.isFinite(sum[0] + sum[1] + sum[2] + sum[3])) {
            throw notFinite(pair, load);
        }
        return sum;
    }

    private PluginFailure notFinite(PairView pair, PairLoad load) {
        return PluginFailure.notFinite(force.label(), describe(pair), load).given(PluginFailure.given(pair));
    }

    private String describe(PairView pair) {
        return "pair force '" + force.label() + "' between '" + pair.first().name() + "' and '"
                + pair.second().name() + "'";
    }
}
