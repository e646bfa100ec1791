package plankton.engine.internal.particles;

/**
 * The paper's limits on the particle spacing: the smallest mass is m0 / n², and the largest (2 - 1 / n²) m0.
 *
 * @param mean the spacing of a particle of mass m0
 */
public record SizeLimits(double mean, double finest, double coarsest) {
    public static SizeLimits of(double mean, double refinement) {
        return new SizeLimits(mean, mean / refinement, mean * Math.sqrt(2 - 1 / (refinement * refinement)));
    }

    public boolean isUniform() {
        return finest >= coarsest;
    }

    public double clamp(double size) {
        return Math.max(finest, Math.min(coarsest, size));
    }
}
