package plankton.engine.laws;

import java.util.List;
import plankton.engine.plugin.AdaptivityCriterion;
import plankton.engine.plugin.ParticleView;
import plankton.engine.plugin.ResolutionView;

/**
 * The paper's distance criterion. In order of distance, N_H particles have the smallest mass, the next N_m have masses
 * that grow in a geometric series, and the rest have the largest. N_m follows from the total mass.
 *
 * <p>A geometric series in the rank makes the mass linear in the area that the nearer particles cover. So the order of
 * the particles is not needed: a table of that area against distance gives each its spacing.
 */
final class DistanceCriterion implements AdaptivityCriterion {
    private static final int DEFAULT_LAYERS = 3;
    /** The default band leaves most particles for the grading and the bulk. */
    private static final double DEFAULT_SHARE = 0.125;

    private static final int TABLE_SIZE = 64;

    private final List<String> names;
    private final int finestCount;
    private final double bandDepth;
    private final double gradingDepth;
    /** Spacings at equal steps of distance across the grading. */
    private final double[] spacings;

    /** @param finestCount N_H, or 0 for the default */
    DistanceCriterion(List<String> names, int finestCount) {
        this(names, finestCount, 0, 0, new double[0]);
        if (names.isEmpty()) {
            throw new IllegalArgumentException("distanceTo needs the name of a body, a group or a side");
        }
    }

    private DistanceCriterion(
            List<String> names, int finestCount, double bandDepth, double gradingDepth, double[] spacings) {
        this.names = names;
        this.finestCount = finestCount;
        this.bandDepth = bandDepth;
        this.gradingDepth = gradingDepth;
        this.spacings = spacings;
    }

    @Override
    public AdaptivityCriterion preparedFor(ResolutionView resolution) {
        double least = resolution.finest() * resolution.finest();
        double most = resolution.coarsest() * resolution.coarsest();
        double layers = resolution.areaWithin(DEFAULT_LAYERS * resolution.finest(), names) / least;
        double count = resolution.particles();
        if (most <= least) {
            return new DistanceCriterion(names, finestCount, 0, 0, new double[] {resolution.spacing()});
        }
        double finest =
                finestCount > 0 ? finestCount * resolution.countScale() : Math.min(layers, DEFAULT_SHARE * count);
        if (finest > count / 2) {
            throw new IllegalArgumentException(
                    "distanceTo asks for " + Math.round(finest) + " finest particles, but at most half of the "
                            + resolution.particles() + " can be; lower 'finest' or the spacing");
        }
        double meanGraded = (most - least) / Math.log(most / least);
        double graded = (finest * least + (count - finest) * most - resolution.fluidArea()) / (most - meanGraded);
        double bandArea = finest * least;
        double gradedArea = Math.max(least, graded * meanGraded);
        double band = depthOf(bandArea, resolution);
        double grading = depthOf(bandArea + gradedArea, resolution) - band;
        double[] table = new double[TABLE_SIZE + 1];
        for (int k = 0; k <= TABLE_SIZE; k++) {
            double share = (resolution.areaWithin(band + grading * k / TABLE_SIZE, names) - bandArea) / gradedArea;
            table[k] = Math.sqrt(least + (most - least) * Math.max(0, Math.min(1, share)));
        }
        table[0] = resolution.finest();
        return new DistanceCriterion(names, finestCount, band, grading, table);
    }

    @Override
    public double apply(ParticleView particle) {
        if (spacings.length == 0) {
            throw new IllegalStateException("distanceTo must be prepared for a resolution before it is used");
        }
        double distance = Double.POSITIVE_INFINITY;
        for (int k = 0; k < names.size(); k++) {
            distance = Math.min(distance, particle.distanceTo(names.get(k)));
        }
        if (distance >= bandDepth + gradingDepth) {
            return Double.POSITIVE_INFINITY;
        }
        if (distance <= bandDepth) {
            return spacings[0];
        }
        double place = (distance - bandDepth) / gradingDepth * TABLE_SIZE;
        int k = Math.min(TABLE_SIZE - 1, (int) place);
        return spacings[k] + (place - k) * (spacings[k + 1] - spacings[k]);
    }

    /** The distance within which the fluid has this area. */
    private double depthOf(double area, ResolutionView resolution) {
        double low = 0;
        double high = resolution.finest();
        while (resolution.areaWithin(high, names) < area && high < resolution.particles() * resolution.spacing()) {
            high *= 2;
        }
        while (high - low > 1e-4 * resolution.finest()) {
            double middle = (low + high) / 2;
            if (resolution.areaWithin(middle, names) < area) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    @Override
    public boolean givesSpacing() {
        return true;
    }

    @Override
    public boolean needsFlow() {
        return false;
    }

    @Override
    public String toString() {
        return "distanceTo";
    }
}
