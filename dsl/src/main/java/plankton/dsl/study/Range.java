package plankton.dsl.study;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The values that a search may try.
 *
 * @param tolerance how near to the true place the answer must be
 * @param isWhole whether the parameter is a count
 */
record Range(double low, double high, double tolerance, boolean isWhole) {
    /** Values are rounded to this share of the tolerance or less, since each names a folder. */
    private static final double GRAIN = 0.05;

    Range {
        tolerance = isWhole ? Math.max(1, Math.floor(tolerance)) : tolerance;
    }

    double width() {
        return high - low;
    }

    /** The longest step that, once rounded, is still within the tolerance. */
    double stride() {
        return isWhole ? tolerance : (1 - GRAIN) * tolerance;
    }

    double rounded(double x) {
        int decimals = isWhole ? 0 : -(int) Math.floor(Math.log10(GRAIN * tolerance));
        return BigDecimal.valueOf(x).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    }

    /** The place nearest to x that is a stride from both ends of an interval, or else its middle. */
    double inside(double from, double x, double to) {
        return rounded(
                to - from < 2 * stride() ? (from + to) / 2 : Math.max(from + stride(), Math.min(to - stride(), x)));
    }
}
