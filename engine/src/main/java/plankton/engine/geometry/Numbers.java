package plankton.engine.geometry;

import java.math.BigDecimal;
import java.math.MathContext;

/** Checks and prints the numbers that describe a shape. */
final class Numbers {
    /** Sizes stay between this and its inverse, so that their fourth powers neither overflow nor vanish. */
    static final double LARGEST = 1e30;

    private Numbers() {}

    static void requirePositive(String what, double value) {
        if (!(value > 0)) {
            throw new IllegalArgumentException(what + " must be positive, but is " + text(value, 6) + ".");
        }
        if (value > LARGEST || value < 1 / LARGEST) {
            throw new IllegalArgumentException(
                    what + " must lie between 1e-30 and 1e30, but is " + text(value, 6) + ".");
        }
    }

    static void requireFinite(String what, double value) {
        if (!(Math.abs(value) <= LARGEST)) {
            throw new IllegalArgumentException(
                    what + " must be a number between -1e30 and 1e30, but is " + text(value, 6) + ".");
        }
    }

    /** The same text on every JDK, which {@link Double#toString} does not promise. */
    static String text(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return rounded.scale() < 0 && rounded.scale() > -7 ? rounded.toPlainString() : rounded.toString();
    }

    static String point(double x, double y, int digits) {
        return "(" + text(x, digits) + ", " + text(y, digits) + ")";
    }
}
