package plankton.engine.internal.text;

import java.lang.reflect.UndeclaredThrowableException;
import java.math.BigDecimal;
import java.math.MathContext;
import plankton.engine.geometry.Vec;

/** Prints numbers for people, the same in every locale and on every JDK. */
public final class Words {
    private Words() {}

    /** To four significant digits. */
    public static String number(double value) {
        return number(value, 4);
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < 7) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** What went wrong in the user's code, without the wrapper that a proxy puts around a checked exception. */
    public static String reason(Throwable thrown) {
        if (thrown instanceof UndeclaredThrowableException && thrown.getCause() != null) {
            return reason(thrown.getCause());
        }
        return thrown.getMessage() == null ? thrown.getClass().getSimpleName() : thrown.getMessage();
    }

    /** Ends a message with a full stop, unless it has an end. */
    public static String sentence(String message) {
        return message.endsWith(".") || message.endsWith("?") ? message : message + ".";
    }

    /** A share, to two digits. */
    public static String percent(double share) {
        return number(100 * share, 2) + "%";
    }

    public static String point(Vec point) {
        return "(" + number(point.x()) + ", " + number(point.y()) + ")";
    }
}
