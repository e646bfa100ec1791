package plankton.engine.laws;

import plankton.engine.plugin.PairForceLaw;
import plankton.engine.plugin.PairLoad;
import plankton.engine.plugin.PairView;

/**
 * Reynolds' lubrication theory for a plane gap h + x² / 2R, where 1 / R is the sum of the two curvatures. Squeezing
 * meets the resistance 3 √2 π μ (R / h)^(3/2), and sliding π μ (2 R / h)^(1/2).
 *
 * <p>The particles give the resistance down to a gap of about one spacing, and stay near that value below it. So the
 * law adds the theory's value less its value at that gap. Between flat faces the theory has no R; it is then taken as
 * a few times the smaller body's radius.
 */
record Lubrication() implements PairForceLaw {
    private static final double RESOLVED_SPACINGS = 1;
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
        return PairLoad.NONE.withResistance(3 * scale * (now * now * now - last * last * last), scale * (now - last));
    }

    @Override
    public String toString() {
        return "lubrication";
    }
}
