package plankton.engine.internal.operators;

/** The loops of a {@link MomentFit} in which each point stands alone. The implementations give the same bits. */
public abstract class PointLoops {
    /** The vector version is slow until it is compiled. Over so many particles, the scalar one loses about as much. */
    private static final long REPAYING_PARTICLES = 3_000_000;

    /** Keeps a point at the centre from dividing by zero. */
    static final double TINY_SQUARE = 1e-12;
    /** Keeps the least-squares weight of a very near point finite. */
    static final double CORE = 0.1;

    PointLoops() {}

    public static PointLoops scalar() {
        return ScalarPointLoops.INSTANCE;
    }

    /** The vector version wherever the {@link Products} have one. */
    public static PointLoops fastest() {
        return Products.fastest() instanceof ScalarProducts ? scalar() : VectorPointLoops.INSTANCE;
    }

    static PointLoops forRun(long particlesSoFar) {
        return particlesSoFar > REPAYING_PARTICLES ? fastest() : scalar();
    }

    /** Sets the tests to a = -W' V / r and b = a / r². */
    abstract void kernelTests(Stencil stencil);

    /** Sets both tests to -W' V / r (r² + core). */
    abstract void leastSquaresTests(Stencil stencil);

    /** Sets the four kinds of weights, each from five multipliers of the tests. The residual is then scaled. */
    abstract void weights(Stencil stencil, double[] multipliers, double residualScale);
}
