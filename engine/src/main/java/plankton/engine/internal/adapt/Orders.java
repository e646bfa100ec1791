package plankton.engine.internal.adapt;

import plankton.engine.model.Case;

/** What the clouds of a case with an accuracy are to be. */
public final class Orders {
    /** Without a stated budget: as many particles as take about a minute to solve, or as the heap holds. */
    private static final double DEFAULT_BUDGET = 1e6;

    /** A solve, and the cloud before it. */
    private static final double BYTES_PER_PARTICLE = 5500;

    private static final double BYTES_OTHERWISE = 48e6;
    private static final int FEWEST = 100;

    /** An error bar takes so many solves. Each has about twice the particles of the one before. */
    public static final int FEWEST_PASSES = 3;

    private Orders() {}

    public static int budget(Case c) {
        double room = (Runtime.getRuntime().maxMemory() - BYTES_OTHERWISE) / BYTES_PER_PARTICLE;
        return (int) Math.max(FEWEST, Math.min(room, c.resolution().budget().orElse(DEFAULT_BUDGET)));
    }

    /** What limits the particles, and how to have more: the end of a sentence. */
    public static String limit(Case c) {
        int budget = budget(c);
        return budget < (int) c.resolution().budget().orElse(DEFAULT_BUDGET)
                ? "Java's memory holds " + budget + ": raise it with JAVA_OPTS=-Xmx."
                : "the budget is " + budget + ": raise it with resolution { budget n }.";
    }

    /** The fineness that should give the accuracy of a case. */
    public static Fineness expected(Case c) {
        return Fineness.of(c.resolution().accuracy().orElseThrow());
    }

    /** That of every cloud in a run in time, and of the first in a steady one. */
    public static Seeder.Order first(Case c) {
        return c.time().isSteady() ? ofPass(c, 0, Fineness.COARSEST) : new Seeder.Order(expected(c), budget(c), 1);
    }

    /**
     * The early passes leave room in the budget for those that must follow. A stated finest spacing is approached as the
     * other sizes are, or comparing solves would not see the error that it leaves.
     */
    public static Seeder.Order ofPass(Case c, int pass, Fineness fineness) {
        int toFollow = Math.max(0, FEWEST_PASSES - 1 - pass);
        return new Seeder.Order(
                fineness, Math.max(FEWEST / 2, budget(c) >> toFollow), Math.max(StrictMath.pow(2, toFollow / 2.0), 1));
    }
}
