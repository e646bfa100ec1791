package plankton.engine.laws;

import plankton.engine.plugin.PairForceLaw;
import plankton.engine.plugin.PairLoad;
import plankton.engine.plugin.PairView;

/**
 * A barrier F (e / gap - 1)² that starts smoothly at a gap e and grows without bound, so any load is borne at a
 * positive gap. F is the drag on the smaller body at the case's typical speed. A resistance of the same form takes the
 * energy out of an impact, as a thin film of fluid would: bodies do not bounce.
 */
record Contact() implements PairForceLaw {
    private static final double RANGE_IN_SPACINGS = 0.25;
    private static final double RANGE_IN_RADII = 0.1;
    /** Below this share of the range the barrier goes on as a straight line, so an overlap still has a finite force. */
    private static final double CORE = 1e-3;

    @Override
    public double range(double size, double spacing) {
        return Math.min(RANGE_IN_SPACINGS * spacing, RANGE_IN_RADII * size);
    }

    @Override
    public PairLoad apply(PairView pair) {
        double size = Math.sqrt(Math.min(pair.first().area(), pair.second().area()) / Math.PI);
        double range = range(size, pair.spacing());
        if (pair.gap() >= range) {
            return PairLoad.NONE;
        }
        double share = pair.gap() / range;
        double depth = 1 / Math.max(share, CORE) - 1;
        double barrier = depth * depth * (1 + 2 * Math.max(0, 1 - share / CORE));
        double speed = pair.speedScale();
        double drag =
                4 * Math.PI * pair.fluid().dynamicViscosity() + pair.fluid().density() * size * speed;
        double mass = Math.min(pair.first().mass(), pair.second().mass());
        double resistance = (drag + mass * speed / range) * depth * depth;
        return PairLoad.of(pair.normal().multiply(drag * speed * barrier)).withResistance(resistance, 0);
    }

    @Override
    public String toString() {
        return "contact";
    }
}
