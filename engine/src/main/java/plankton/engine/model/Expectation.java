package plankton.engine.model;

/**
 * A reference value, met by anything no further from it than the larger of the two tolerances.
 *
 * @param within the tolerance relative to the reference
 * @param margin the absolute tolerance
 */
public record Expectation(double value, double within, double margin) {
    public static Expectation relative(double value, double within) {
        return new Expectation(value, within, 0);
    }

    public static Expectation absolute(double value, double margin) {
        return new Expectation(value, 0, margin);
    }

    /** The largest difference from the reference that passes. */
    public double tolerance() {
        return Math.max(margin, within * Math.abs(value));
    }

    public boolean isMetBy(double actual) {
        return Math.abs(actual - value) <= tolerance();
    }
}
