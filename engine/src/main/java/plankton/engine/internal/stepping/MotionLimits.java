package plankton.engine.internal.stepping;

import plankton.engine.internal.bodies.Gap;
import plankton.engine.internal.bodies.GapSearch;
import plankton.engine.internal.bodies.RigidBody;

/** The limits that geometry sets to a step, whatever its error. */
public final class MotionLimits {
    /** The stencils that were found before a step still serve after this strain. An accuracy seeds anew instead. */
    static final double STRAIN = 0.2;
    /** The share of a body's radius that it may travel, and of a gap that may close. */
    private static final double TRAVEL = 0.25;
    /** In radians. */
    private static final double TURN = 0.1;

    private MotionLimits() {}

    /**
     * For the state that the workspace shows.
     *
     * @param driftSpeed that of the fluid, if the particles follow it
     * @param bodySpeed each body that can move is taken to have at least this
     */
    public static Span of(Workspace work, double strainRate, double driftSpeed, double bodySpeed) {
        Span span = Span.ANY
                .atMost(work.hasAccuracy() ? Double.POSITIVE_INFINITY : STRAIN / strainRate, Limit.STRAIN)
                .atMost(0.2 * work.budget.coarsest() / driftSpeed, Limit.DRIFT);
        for (RigidBody body : work.solids.bodies) {
            if (!body.isFixed()) {
                span = span.atMost(
                        TRAVEL
                                * body.radius
                                / Math.max(bodySpeed, body.velocity().length()),
                        Limit.TRAVEL);
                span = body.isCircle && !body.slides() ? span : span.atMost(TURN / Math.abs(body.spin), Limit.TURN);
            }
        }
        for (int k = 0; k < work.laws.gaps.count(); k++) {
            span = span.atMost(TRAVEL / changeRate(work.laws.gaps.get(k), work.hasAccuracy()), Limit.GAP);
        }
        return new Span(span.length() / work.c.numerics().tightening(), span.limit());
    }

    /** Throws if solids that approach each other have no room left, at the poses that the laws were last shown. */
    public static void requireClear(GapSearch gaps) {
        for (int k = 0; k < gaps.count(); k++) {
            Gap gap = gaps.get(k);
            gap.follow();
            if (gap.room() < 0 && gap.normalSpeed() < 0) {
                throw new StepFailure(StepFailure.Kind.OVERSHOT, "", gap.pointOnFirst());
            }
        }
    }

    /** Sliding changes a gap at second order, by the square of the distance over the radius. Particles that stay are sheared too. */
    private static double changeRate(Gap gap, boolean isSeededAnew) {
        double width = Math.max(gap.gap(), 1e-4 * gap.spacing);
        double turning = gap.first.turningSpeed() + (gap.second instanceof RigidBody body ? body.turningSpeed() : 0);
        double passing = gap.second instanceof RigidBody
                ? gap.first.velocity().minus(gap.second.velocity()).length()
                : 0;
        double closing = gap.normalSpeed() < 0
                ? -gap.normalSpeed() / Math.max(gap.room(), gap.leastRoom())
                : gap.normalSpeed() / Math.max(width, gap.spacing);
        double sliding = (turning + passing) / Math.sqrt(4 * width * gap.size()) / (isSeededAnew ? 2 : 1);
        return Math.max(closing, Math.max(sliding, turning / (4 * width)));
    }
}
