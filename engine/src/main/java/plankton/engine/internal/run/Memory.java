package plankton.engine.internal.run;

import java.util.Locale;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;
import plankton.engine.model.Mistake;

/** Estimates the heap that a case needs, before any of it is allocated. */
public final class Memory {
    private static final double BASE = 48e6;
    private static final double PER_PARTICLE = 3000;
    private static final double PER_BODY = 10e3;

    private Memory() {}

    /** In bytes. */
    public static long needed(Case c) {
        return (long)
                (BASE + PER_PARTICLE * particles(c) + PER_BODY * c.bodies().size());
    }

    /** Refuses a case that cannot fit in the heap. */
    public static void require(Case c) {
        if (needed(c) > Runtime.getRuntime().maxMemory()) {
            throw new InvalidCaseException(new Mistake("resolution", "", "spacing", shortage(c)));
        }
    }

    /** What the case needs, what there is, and what to do. */
    public static String shortage(Case c) {
        long heap = Runtime.getRuntime().maxMemory();
        long advised = (long) Math.ceil(1.5e-6 * Math.max(needed(c), heap));
        return String.format(
                Locale.ROOT,
                "About %,d particles need about %,d MB of memory, and Java may use %,d MB. Use a larger spacing, or"
                        + " raise the limit with JAVA_OPTS=-Xmx%dm.",
                Math.round(particles(c)),
                needed(c) / 1_000_000,
                heap / 1_000_000,
                advised);
    }

    /** An accuracy takes no more particles than the heap holds. */
    private static double particles(Case c) {
        if (c.resolution().accuracy().isPresent()) {
            return 0;
        }
        double box = c.domain().size().x() * c.domain().size().y();
        // Fixed bodies may overlap each other and the walls, so no more than half the box is written off.
        double solid = Math.min(
                box / 2,
                c.bodies().stream().mapToDouble(body -> body.shape().area()).sum());
        return (box - solid) / Math.pow(c.resolution().spacing(), 2);
    }
}
