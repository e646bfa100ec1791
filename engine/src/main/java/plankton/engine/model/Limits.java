package plankton.engine.model;

import java.util.Locale;
import plankton.engine.internal.text.Words;

/** The largest case that is accepted. Each limit is checked before anything of that size is allocated. */
final class Limits {
    static final int PARTICLES = 20_000_000;
    static final int BODIES = 100_000;
    static final int FRAMES = 100_000;
    static final int SAMPLES = 10_000_000;
    static final int LINE_POINTS = 1_000_000;
    static final int REFINEMENT = 32;
    static final int NAME_LENGTH = 200;

    /** Fewer particles than this across the box cannot carry the corrected operators. */
    static final int FEWEST_ACROSS = 4;

    /** Positive values stay between this and its inverse, so that their products neither overflow nor vanish. */
    static final double MAGNITUDE = 1e30;

    private Limits() {}

    static String count(double value) {
        return value < 1e15 ? String.format(Locale.ROOT, "%,d", Math.round(value)) : Words.number(value, 2);
    }
}
