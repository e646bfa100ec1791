package plankton.engine.laws;

import plankton.engine.geometry.Vec;
import plankton.engine.plugin.PairForceLaw;
import plankton.engine.plugin.PairLoad;
import plankton.engine.plugin.PairView;

/**
 * Reynolds' lubrication theory for a plane gap h + x² / 2R, where 1 / R is the sum of the two curvatures. Squeezing
 * meets the resistance 3 √2 π μ (R / h)^(3/2), and sliding r = π μ (2 R / h)^(1/2).
 *
 * <p>Surfaces that roll drag fluid into the gap. In the plane that dissipates as much as sliding does: r s², where s is
 * the sum of their speeds past the narrowest place. A disk beside a wall thus has no coupling of force and spin.
 *
 * <p>The particles give the resistance to squeezing down to a gap of about one spacing, and that to sliding down to a
 * quarter, and stay near those values below. So the law adds the theory's value less its value at that gap. Between
 * flat faces the theory has no R; it is then taken as a few times the smaller body's radius.
 */
record Lubrication() implements PairForceLaw {
    private static final double RESOLVED_SPACINGS = 1;
    private static final double SLIDING_RESOLVED_SHARE = 0.25;
    private static final double LARGEST_RADIUS_IN_SIZES = 4;
    private static final double NARROWEST_SHARE = 1e-4;

    @Override
    public double range(double size, double spacing) {
        return RESOLVED_SPACINGS * spacing;
    }

    @Override
    public PairLoad apply(PairView pair) {
        double size = Math.sqrt(Math.min(pair.first().area(), pair.second().area()) / Math.PI);
        double resolved = range(size, pair.spacing());
        if (pair.gap() >= resolved) {
            return PairLoad.NONE;
        }
        double curvature = pair.firstCurvature() + pair.secondCurvature();
        double radius = 1 / Math.max(curvature, 1 / (LARGEST_RADIUS_IN_SIZES * size));
        double now = Math.sqrt(radius / Math.max(pair.gap(), NARROWEST_SHARE * resolved));
        double last = Math.sqrt(radius / resolved);
        double scale = Math.sqrt(2) * Math.PI * pair.fluid().dynamicViscosity();
        double squeezing = 3 * scale * (now * now * now - last * last * last);
        double sliding = scale * Math.max(0, now - last / Math.sqrt(SLIDING_RESOLVED_SHARE));
        return rolling(pair, radius, sliding).withResistance(squeezing, sliding);
    }

    /** The loads that dissipate r s², with s = R ((κ₂ - κ₁) (sliding speed) - 2 (ω₁ - ω₂)). */
    private static PairLoad rolling(PairView pair, double radius, double resistance) {
        Vec tangent = Vec.of(-pair.normal().y(), pair.normal().x());
        double lean = radius * (pair.secondCurvature() - pair.firstCurvature());
        double speed = lean * pair.relativeVelocity().dot(tangent)
                - 2 * radius * (pair.first().spin() - pair.second().spin());
        double torque = 2 * radius * resistance * speed;
        return PairLoad.of(tangent.multiply(-lean * resistance * speed)).withTorques(torque, -torque);
    }

    @Override
    public String toString() {
        return "lubrication";
    }
}
