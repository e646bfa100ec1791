package plankton.engine.laws;

import java.util.List;
import plankton.engine.geometry.Vec;
import plankton.engine.plugin.GapSection;
import plankton.engine.plugin.PairForceLaw;
import plankton.engine.plugin.PairLoad;
import plankton.engine.plugin.PairView;

/**
 * Reynolds' equation, integrated along the real gap. A film of width h dissipates μ s² / h + 12 μ (q - ψ)² / h³ in a unit
 * of length, where s is the speed of sliding and ψ the stream function of the relative motion on its middle line. The
 * flux q is the one that dissipates least, which makes the pressures at its two ends equal. The loads are minus half the
 * gradient of that dissipation, so they couple all relative motions, and only ever take energy out.
 *
 * <p>Each section counts as far as the particles miss it. They carry a pressure-driven flow only where two rows of them
 * fit, and shear where one does. Near the mouth of an empty film they also give the shear of a quarter of a spacing.
 */
record Lubrication() implements PairForceLaw {
    /** In spacings: the widths over which the particles take over. */
    private static final Fade SQUEEZING = new Fade(1.3, 1.75);

    private static final Fade SHEARING = new Fade(0.5, 0.75);
    /** In spacings: the depth from which the particles no longer feel an empty film. */
    private static final Fade MOUTH = new Fade(1.5, 3);

    private static final double NARROWEST_SHEARED = 0.25;
    /** In spacings: a narrower gap, or an overlap, resists as this does. */
    private static final double NARROWEST = 1e-4;

    /** Falls smoothly from 1 to 0. */
    private record Fade(double from, double to) {
        double at(double value) {
            double left = Math.max(0, Math.min(1, (to - value) / (to - from)));
            return left * left * (3 - 2 * left);
        }
    }

    @Override
    public double range(double size, double spacing) {
        return SQUEEZING.to * spacing;
    }

    /** Motions and loads are vectors of three: along x, along y, and the turn about the first closest point. */
    @Override
    public PairLoad apply(PairView pair) {
        List<GapSection> film = pair.film(SQUEEZING.to * pair.spacing());
        if (film.isEmpty()) {
            return PairLoad.NONE;
        }
        Vec across = pair.normal().multiply(pair.gap());
        Vec velocity =
                pair.relativeVelocity().minus(Vec.of(0, 0, pair.second().spin()).cross(across));
        Vec motion = Vec.of(
                velocity.x(), velocity.y(), pair.first().spin() - pair.second().spin());
        Vec load = squeezing(pair, film, motion)
                .plus(shearing(pair, film, motion))
                .multiply(-pair.fluid().dynamicViscosity());
        Vec force = Vec.of(load.x(), load.y());
        return PairLoad.of(force)
                .withTorques(load.z(), -load.z() - across.cross(force).z());
    }

    private static Vec squeezing(PairView pair, List<GapSection> film, Vec motion) {
        Vec origin = pair.pointOnFirst();
        double spacing = pair.spacing();
        double total = 0;
        Vec mean = Vec.ZERO;
        Vec sum = Vec.ZERO;
        for (GapSection section : film) {
            double width = Math.max(section.width(), NARROWEST * spacing);
            double resistance = 12 * SQUEEZING.at(width / spacing) * section.length() / (width * width * width);
            Vec arm = section.middle().minus(origin);
            Vec stream = Vec.of(arm.y(), -arm.x(), -arm.dot(arm) / 2);
            total += resistance;
            mean = mean.plus(stream.multiply(resistance));
            sum = sum.plus(stream.multiply(resistance * stream.dot(motion)));
        }
        return total == 0 ? Vec.ZERO : sum.minus(mean.multiply(mean.dot(motion) / total));
    }

    private static Vec shearing(PairView pair, List<GapSection> film, Vec motion) {
        Vec origin = pair.pointOnFirst();
        double spacing = pair.spacing();
        double ahead = 0;
        for (GapSection section : film) {
            ahead += emptyLength(section, spacing);
        }
        double behind = 0;
        Vec sum = Vec.ZERO;
        for (GapSection section : film) {
            double length = emptyLength(section, spacing);
            double depth = Math.min(behind + length / 2, ahead - length / 2);
            behind += length;
            ahead -= length;
            double width = Math.max(section.width(), NARROWEST * spacing);
            double felt = MOUTH.at(depth / spacing) / Math.max(width, NARROWEST_SHEARED * spacing);
            Vec normal = section.normal();
            Vec slide = Vec.of(
                    -normal.y(), normal.x(), section.middle().minus(origin).dot(normal));
            sum = sum.plus(slide.multiply(length * (1 / width - felt) * slide.dot(motion)));
        }
        return sum;
    }

    private static double emptyLength(GapSection section, double spacing) {
        return SHEARING.at(section.width() / spacing) * section.length();
    }

    @Override
    public String toString() {
        return "lubrication";
    }
}
