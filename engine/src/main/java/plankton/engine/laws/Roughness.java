package plankton.engine.laws;

import plankton.engine.plugin.PairForceLaw;
import plankton.engine.plugin.PairLoad;
import plankton.engine.plugin.PairView;

/**
 * A barrier F (1 / s - 1)², where s falls from 1 at the range to 0 at half of it. So it starts smoothly, and bears any
 * load before the gap has halved. F = 4 π μ U is about the drag on a body at the case's typical speed.
 *
 * <p>A resistance of the barrier over s U stops an impact without a bounce, and lets surfaces part no faster than s U.
 */
record Roughness(double reach) implements PairForceLaw {
    /** Below this s the barrier goes on as a straight line, so that an iterate beyond it has a finite force. */
    private static final double CORE = 1e-3;

    Roughness {
        if (!(reach > 0 && reach < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("The range of contact must be a positive length, but is " + reach + ".");
        }
    }

    @Override
    public double range(double size, double spacing) {
        return reach;
    }

    @Override
    public double leastGap() {
        return reach / 2;
    }

    @Override
    public PairLoad apply(PairView pair) {
        double share = pair.gap() / leastGap() - 1;
        if (share >= 1) {
            return PairLoad.NONE;
        }
        double held = Math.max(share, CORE);
        double depth = 1 / held - 1;
        double drag = 4 * Math.PI * pair.fluid().dynamicViscosity() * depth * depth;
        double push = drag * pair.speedScale() * (1 + 2 * (held - share) / CORE);
        return PairLoad.of(pair.normal().multiply(push)).withResistance(drag / held, 0);
    }

    @Override
    public String toString() {
        return "contact";
    }
}
