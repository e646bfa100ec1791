package plankton.engine.internal.bodies;

/** A pair law in one gap. */
final class GapAction extends Action {
    final Gap gap;
    private final GapLaw law;

    GapAction(int label, GapLaw law, Gap gap) {
        super(label, gap.first, gap.second instanceof RigidBody body ? body : null);
        this.law = law;
        this.gap = gap;
    }

    @Override
    double[] load(double time) {
        gap.time = time;
        gap.follow();
        return gap.spread(law.apply(gap));
    }

    @Override
    double smoothLength() {
        return Math.min(gap.size(), Math.abs(gap.width) + 1e-3 * gap.spacing);
    }

    @Override
    boolean isInRange() {
        gap.follow();
        return law.reaches(gap);
    }

    /** Asks at a tenth of the width, because a law may leave sliding to the particles for longer than squeezing. */
    boolean resistsSliding() {
        gap.width /= 10;
        double along = law.apply(gap)[1];
        gap.tangentialSpeed += gap.speedScale;
        boolean resists = law.apply(gap)[1] != along;
        gap.follow();
        return resists;
    }
}
