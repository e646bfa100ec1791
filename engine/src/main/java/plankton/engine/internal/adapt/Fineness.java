package plankton.engine.internal.adapt;

/**
 * ε, the spacing over the length that it resolves. All sizes under an accuracy follow from it, each so that its share of
 * the error goes as ε².
 */
public record Fineness(double value) {
    /** The fits need about this many particles to a radius, and so many across a gap. */
    public static final Fineness COARSEST = new Fineness(0.25);

    /** Sizes grow no faster with distance, or the stencils would be lopsided. */
    static final double STEEPEST = 0.25;

    private static final double LEAST_ACROSS = 3.5;

    /** The relative error of a load is under this multiple of ε²: see the error bars in the manual's validation. */
    private static final double ERROR = 0.5;

    /** What a run in time takes, since it compares no solves. */
    public static Fineness of(double accuracy) {
        return new Fineness(Math.min(COARSEST.value, Math.sqrt(accuracy / ERROR)));
    }

    /** The inverse of {@link #of}. */
    public double accuracy() {
        return ERROR * value * value;
    }

    public Fineness times(double factor) {
        return new Fineness(value * factor);
    }

    /** Beside a surface with this radius. */
    double atRadius(double radius) {
        return value * radius;
    }

    /** How fast sizes grow away from a body, whose flow varies over the distance to it. */
    double slope() {
        return Math.min(STEEPEST, 1.5 * value);
    }

    /** The particles across a gap. The fits get its parabola exactly, so they are fewer than to a radius. */
    double across() {
        return Math.max(LEAST_ACROSS, 0.7 / value);
    }

    /**
     * At a convex corner that turns by an angle. The velocity goes as r^λ there (Dean and Montagnon, 1949), and the error
     * as (dx / length)^2λ. The power of the angle fits λ to 0.01.
     */
    double atCorner(double length, double turn) {
        double exponent = 0.5 + 0.5 * StrictMath.pow(1 - turn / Math.PI, 3.5);
        double strength = Math.min(1, turn / (Math.PI / 2));
        return length * Math.min(value, StrictMath.pow(value / strength / 2, 1 / exponent));
    }
}
