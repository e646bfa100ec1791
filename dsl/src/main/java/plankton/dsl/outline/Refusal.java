package plankton.dsl.outline;

import java.math.BigDecimal;
import java.math.MathContext;
import org.locationtech.jts.geom.Coordinate;

/** Why a file gives no shape, or a doubt about the one that it gives. {@link Outlines} puts the file's name in front. */
final class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 60;

    /** Counted from 1, or 0 if the cause has no line. */
    private final int line;

    Refusal(String cause) {
        this(0, cause);
    }

    Refusal(int line, String cause) {
        super(cause);
        this.line = line;
    }

    String in(String file) {
        return file + (line > 0 ? ":" + line : "") + ": " + getMessage();
    }

    /** A piece of the file, short and without control characters, for a message. */
    static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ").strip() + "'";
    }

    static String point(Coordinate point) {
        return "(" + number(point.x) + ", " + number(point.y) + ")";
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
        return Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : rounded.toString();
    }
}
