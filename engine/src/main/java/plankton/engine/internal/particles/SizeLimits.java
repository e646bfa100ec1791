package plankton.engine.internal.particles;

/**
 * The range of the particles' spacings.
 *
 * @param mean the spacing of a particle of mass m0
 */
public record SizeLimits(double mean, double finest, double coarsest) {
    /** The paper's limits: the smallest mass is m0 / n², and the largest (2 - 1 / n²) m0. */
    public static SizeLimits of(double mean, double refinement) {
        return new SizeLimits(mean, mean / refinement, mean * Math.sqrt(2 - 1 / (refinement * refinement)));
    }

    /** Those that a cloud has. */
    public static SizeLimits of(Cloud cloud) {
        return new SizeLimits(Math.sqrt(cloud.volume() / cloud.count()), cloud.finest(), cloud.coarsest());
    }

    public boolean isUniform() {
        return finest >= coarsest;
    }

    public double clamp(double size) {
        return Math.max(finest, Math.min(coarsest, size));
    }
}
