package plankton.engine.internal.adapt;

import plankton.engine.model.Case;

/**
 * What a cloud under an accuracy is to be.
 *
 * @param most particles
 * @param growth at most so many times the particles of the cloud before, as far as the flow has a say
 */
public record Order(Fineness fineness, double finest, double coarsest, int most, double growth) {
    /** An error bar takes so many solves. */
    public static final int FEWEST_PASSES = 3;

    /** Each has about twice the particles of the one before. */
    private static final double FINER = Math.sqrt(0.5);

    private static final double GROWTH = 2.7;

    /** Without a stated budget: as many particles as take about a minute to solve, or as the heap holds. */
    private static final double DEFAULT_BUDGET = 1e6;

    /** A solve, and the cloud before it. */
    public static final double BYTES_PER_PARTICLE = 5500;

    public static final double BYTES_OTHERWISE = 48e6;
    private static final int FEWEST = 100;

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
    public static Order first(Case c) {
        return c.time().isSteady()
                ? limited(c, 0, Fineness.COARSEST, GROWTH)
                : new Order(expected(c), c.resolution().finest(), coarsest(c), budget(c), Double.POSITIVE_INFINITY);
    }

    /** The pass after one of this fineness, with no more than so many times its particles. */
    public static Order ofPass(Case c, int pass, Fineness last, double growth) {
        return limited(c, pass, last.times(Math.max(FINER, 1 / Math.sqrt(growth))), Math.min(GROWTH, growth));
    }

    /**
     * The early passes leave room in the budget for those that must follow. Stated limits on the spacing are approached as
     * the other sizes are, or comparing solves would not see the error that they leave.
     */
    private static Order limited(Case c, int pass, Fineness fineness, double growth) {
        int toFollow = Math.max(0, FEWEST_PASSES - 1 - pass);
        return new Order(
                fineness,
                c.resolution().finest() * Math.max(1, fineness.value() / atFinest(c)),
                coarsest(c) * fineness.value() / Fineness.COARSEST.value(),
                Math.max(FEWEST / 2, budget(c) >> toFollow),
                growth);
    }

    public Order finer() {
        return new Order(fineness.times(FINER), finest, coarsest, most, growth);
    }

    /** With all sizes raised by a factor. Once they are as coarse as can be, gaps and corners give way instead. */
    Order coarser(double factor, double leastSpacing) {
        if (fineness.value() >= Fineness.COARSEST.value()) {
            return new Order(fineness, 1.5 * Math.max(finest, leastSpacing), coarsest, most, growth);
        }
        Fineness raised = new Fineness(Math.min(Fineness.COARSEST.value(), factor * fineness.value()));
        return new Order(raised, finest, coarsest, most, growth);
    }

    /** The fineness from which a steady run may use its stated finest spacing. */
    public static double atFinest(Case c) {
        double soonest = Fineness.COARSEST.value() * StrictMath.pow(FINER, FEWEST_PASSES - 1);
        return 1.001 * Math.min(soonest, expected(c).value());
    }

    private static double coarsest(Case c) {
        return c.resolution().coarsestLimit().orElse(Double.POSITIVE_INFINITY);
    }
}
