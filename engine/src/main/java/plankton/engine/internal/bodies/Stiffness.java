package plankton.engine.internal.bodies;

import java.util.Arrays;
import java.util.List;

/**
 * Measures by nudges how stiff the laws are, and makes a step of length h stable for them.
 *
 * <p>A stiff spring is given inertia until it swings at 1 / 2h. The fluid can hardly damp so heavy a body, so the
 * spring also acts as it will up to 2h later, which damps it half critically. A load that is steady, as that of a trap
 * which tows a body, is changed by neither.
 */
final class Stiffness {
    /** The relative size of the nudges. */
    private static final double NUDGE = 1e-4;
    /** An explicit step h is safely stable while (stiffness) h² / (inertia) stays under the inverse of this. */
    private static final double SPRING_MARGIN = 4;

    private static final double STEPS_AHEAD = 2;

    private final Inertia inertia;
    private final List<GapLaw> gapLaws;
    /** By how much the stiff springs' loads are about to change: three numbers for each body. */
    private final double[] damping;

    private final double[] dampedLoad;
    private final double[] sum = new double[4];
    private final double[] nudged = new double[4];
    private final double[] pose = new double[3];

    Stiffness(Solids solids, List<GapLaw> gapLaws) {
        this.gapLaws = gapLaws;
        inertia = solids.inertia;
        damping = new double[3 * solids.bodies.size()];
        dampedLoad = new double[damping.length];
    }

    void reset(double lightness) {
        inertia.reset(lightness);
        Arrays.fill(damping, 0);
    }

    /** Nudges a position and its velocity together, in the ratio that gives the change (4 k h² + r h) (nudge / h²). */
    void measure(BodyLaw law, RigidBody body, double time, double step) {
        Arrays.fill(sum, 0);
        law.add(body, time, sum, 0);
        double addedShare = 0;
        for (int motion = 0; motion < 3; motion++) {
            double nudge = NUDGE * (motion == 2 ? 1 : body.radius);
            Arrays.fill(nudged, 0);
            double place = body.coordinate(motion);
            double speed = body.coordinate(motion + 3);
            body.setCoordinate(motion, place + SPRING_MARGIN * nudge);
            body.setCoordinate(motion + 3, speed + nudge / step);
            law.add(body, time, nudged, 0);
            body.setCoordinate(motion, place);
            body.setCoordinate(motion + 3, speed);
            double change = motion == 2
                    ? Math.abs(nudged[2] - sum[2])
                    : Math.abs(nudged[0] - sum[0]) + Math.abs(nudged[1] - sum[1]);
            addedShare = Math.max(addedShare, inertia.require(body, motion, change * step * step / nudge));
        }
        if (addedShare > 0) {
            lookAhead(law, body, time, STEPS_AHEAD * step * addedShare);
        }
    }

    void measure(Gap gap, double step) {
        sumLaws(gap, sum);
        double spin = gap.first.spin;
        gap.first.spin += NUDGE / step;
        sumLaws(gap, nudged);
        gap.first.spin = spin;
        if (nudged[2] != sum[2]) {
            inertia.requireForSpin(gap, Math.abs(nudged[2] - sum[2]) * step * step / NUDGE);
        }
        double nudge = NUDGE * Math.min(gap.spacing, Math.max(Math.abs(gap.width), NUDGE * gap.spacing));
        gap.width -= SPRING_MARGIN * nudge;
        gap.normalSpeed -= nudge / step;
        gap.tangentialSpeed -= nudge / step;
        sumLaws(gap, nudged);
        gap.follow();
        double scale = step * step / nudge;
        if (nudged[1] != sum[1]) {
            inertia.require(gap, -gap.normalY, gap.normalX, Math.abs(nudged[1] - sum[1]) * scale);
        }
        if (nudged[0] != sum[0]) {
            double addedShare = inertia.require(gap, gap.normalX, gap.normalY, Math.abs(nudged[0] - sum[0]) * scale);
            if (addedShare > 0) {
                lookAhead(gap, STEPS_AHEAD * step * addedShare);
            }
        }
    }

    /** Asks at a tenth of the width, because a law may leave sliding to the particles for longer than squeezing. */
    boolean resistsSliding(Gap gap) {
        gap.width /= 10;
        sumLaws(gap, sum);
        gap.tangentialSpeed += gap.speedScale;
        sumLaws(gap, nudged);
        gap.follow();
        return nudged[1] != sum[1];
    }

    void accelerate(double[] load, double[] acceleration) {
        for (int k = 0; k < load.length; k++) {
            dampedLoad[k] = load[k] + damping[k];
        }
        inertia.accelerate(dampedLoad, acceleration);
    }

    /** Needs the present load in {@link #sum}. */
    private void lookAhead(BodyLaw law, RigidBody body, double time, double lead) {
        for (int motion = 0; motion < 3; motion++) {
            pose[motion] = body.coordinate(motion);
            body.setCoordinate(motion, pose[motion] + lead * body.coordinate(motion + 3));
        }
        law.add(body, time + lead, damping, 3 * body.id);
        for (int motion = 0; motion < 3; motion++) {
            body.setCoordinate(motion, pose[motion]);
            damping[3 * body.id + motion] -= sum[motion];
        }
    }

    /** Resistances are left out, by taking the normal force at rest; and the gap closes by no more than half. */
    private void lookAhead(Gap gap, double lead) {
        double widening = Math.max(lead * gap.normalSpeed, -Math.abs(gap.width) / 2);
        gap.normalSpeed = 0;
        sumLaws(gap, sum);
        gap.width += widening;
        sumLaws(gap, nudged);
        gap.follow();
        double change = nudged[0] - sum[0];
        Arrays.fill(sum, 0);
        sum[0] = change;
        gap.spread(sum, damping, 0);
    }

    private void sumLaws(Gap gap, double[] into) {
        Arrays.fill(into, 0);
        for (int k = 0; k < gapLaws.size(); k++) {
            gapLaws.get(k).add(gap, into);
        }
    }
}
