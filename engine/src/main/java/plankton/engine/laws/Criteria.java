package plankton.engine.laws;

import java.util.List;
import plankton.engine.plugin.AdaptivityCriterion;
import plankton.engine.plugin.ParticleView;
import plankton.engine.plugin.ResolutionView;

/** The built-in adaptivity criteria. */
public final class Criteria {
    private Criteria() {}

    /** The paper's recovery-based error estimate, with one pass each time the particles adapt. */
    public static AdaptivityCriterion errorEstimate() {
        return new ErrorEstimate(Double.NaN);
    }

    /** The same, with passes that repeat while Σ m |R - ∇v|² exceeds {@code tolerance} times Σ m |∇v|². */
    public static AdaptivityCriterion errorEstimate(double tolerance) {
        if (!(tolerance > 0) || Double.isInfinite(tolerance)) {
            throw new IllegalArgumentException("the tolerance of errorEstimate must be positive, but is " + tolerance);
        }
        return new ErrorEstimate(tolerance);
    }

    /** The paper's distance criterion, with a band of finest particles up to three layers deep. */
    public static AdaptivityCriterion distanceTo(String... names) {
        return new DistanceCriterion(List.of(names), 0);
    }

    /** The paper's distance criterion, with {@code finest} (its N_H) of the smallest particles. */
    public static AdaptivityCriterion distanceTo(List<String> names, int finest) {
        if (finest < 1) {
            throw new IllegalArgumentException("'finest' is a count of particles, at least 1, but is " + finest);
        }
        return new DistanceCriterion(List.copyOf(names), finest);
    }

    /** Asks for {@code across} particles across each gap between two surfaces. */
    public static AdaptivityCriterion gaps(int across) {
        if (across < 1) {
            throw new IllegalArgumentException("'across' is a count of particles, at least 1, but is " + across);
        }
        return new Gaps(across, 1);
    }

    private record ErrorEstimate(double tolerance) implements AdaptivityCriterion {
        @Override
        public double apply(ParticleView particle) {
            return particle.recoveryError();
        }

        @Override
        public String toString() {
            return "errorEstimate";
        }
    }

    private record Gaps(int across, double scale) implements AdaptivityCriterion {
        @Override
        public AdaptivityCriterion preparedFor(ResolutionView resolution) {
            return new Gaps(across, resolution.countScale());
        }

        @Override
        public double apply(ParticleView particle) {
            return particle.gapWidth() / (across * scale);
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
            return "gaps";
        }
    }
}
