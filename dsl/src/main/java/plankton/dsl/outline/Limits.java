package plankton.dsl.outline;

import java.util.Locale;

/** How large an outline or a table may be. Each limit is checked while reading, so that a refusal comes quickly. */
final class Limits {
    static final int BYTES = 32 << 20;
    static final int TABLE_BYTES = 200 << 20;
    static final int TABLE_LINES = 2_000_000;
    static final int TABLE_CELLS = 20_000_000;
    static final int POINTS = 500_000;
    static final int RINGS = 2_000;
    static final int CROSSINGS = 50_000;
    static final int CLOSE_PAIRS = 5_000_000;
    static final int LINE_LENGTH = 10_000;
    static final int ELEMENTS = 100_000;
    static final int NESTING = 200;
    static final int LOOSE_LINES = 20_000;
    static final int STYLE_ERRORS = 1_000;
    static final int STYLE_STEPS = 50_000_000;

    private Limits() {}

    static void check(long count, int limit, String what) {
        if (count > limit) {
            throw new Refusal(String.format(Locale.ROOT, "It exceeds the limit of %,d %s. Simplify it.", limit, what));
        }
    }
}
