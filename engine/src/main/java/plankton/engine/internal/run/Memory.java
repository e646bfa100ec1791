package plankton.engine.internal.run;

import java.util.Locale;
import plankton.engine.internal.adapt.Order;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;
import plankton.engine.model.Mistake;

/** Estimates the heap that a case needs, before any of it is allocated. */
public final class Memory {

    private static final double PER_PARTICLE = 3000;
    private static final double PER_BODY = 10e3;

    private static final double AMPLE = 200_000;

    private Memory() {}

    /** In bytes: for the particles of a spacing, or as much room as an accuracy seldom outgrows. */
    public static long needed(Case c) {
        return needed(c, particles(c));
    }

    static long needed(Case c, double particles) {
        double each = c.resolution().accuracy().isPresent() ? Order.BYTES_PER_PARTICLE : PER_PARTICLE;
        return (long) (Order.BYTES_OTHERWISE
                + each * particles
                + PER_BODY * c.bodies().size());
    }

    /** Refuses a case that cannot fit in the heap. An accuracy takes no more particles than it holds. */
    public static void require(Case c) {
        if (c.resolution().accuracy().isEmpty()
                && needed(c) > Runtime.getRuntime().maxMemory()) {
            throw new InvalidCaseException(new Mistake("resolution", "", "spacing", shortage(c)));
        }
    }

    /** What the case needs, what there is, and what to do. */
    public static String shortage(Case c) {
        long heap = Runtime.getRuntime().maxMemory();
        long advised = (long) Math.ceil(1.5e-6 * Math.max(needed(c), heap));
        return String.format(
                Locale.ROOT,
                "About %,d particles need about %,d MB of memory, and Java may use %,d MB. Use fewer particles, or"
                        + " raise the limit with JAVA_OPTS=-Xmx%dm.",
                Math.round(particles(c)),
                needed(c) / 1_000_000,
                heap / 1_000_000,
                advised);
    }

    private static double particles(Case c) {
        if (c.resolution().accuracy().isPresent()) {
            return c.resolution().budget().orElse(AMPLE);
        }
        double box = c.domain().size().x() * c.domain().size().y();
        // Fixed bodies may overlap each other and the walls, so no more than half the box is written off.
        double solid = Math.min(
                box / 2,
                c.bodies().stream().mapToDouble(body -> body.shape().area()).sum());
        return (box - solid) / Math.pow(c.resolution().spacing(), 2);
    }
}
