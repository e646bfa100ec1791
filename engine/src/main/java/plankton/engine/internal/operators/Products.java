package plankton.engine.internal.operators;

/** Multiplies rows with the state. The implementations agree to the rounding of single precision. */
public interface Products {
    int MANY_PARTICLES = 3000;
    /** So many that the first step alone repays it. */
    int VERY_MANY_PARTICLES = 100_000;
    /** The products of single particles over which the scalar version loses about what the other takes to start. */
    long REPAYING_WORK = 6_000_000;

    /** Fills in the results of each row; see {@link RowBlock}. Those of the last lane mean nothing. */
    void multiply(RowBlock block, float[] state, float[] results);

    static Products scalar() {
        return ScalarProducts.INSTANCE;
    }

    /**
     * The kernel for the next step of a run. The vector version takes some tenths of a second to load and compile, so a
     * small run starts without it. The choice depends only on counts, so a resumed run makes the same.
     */
    static Products forRun(int particles, long productsSoFar) {
        boolean repays = particles >= MANY_PARTICLES ? productsSoFar > 0 : particles * productsSoFar > REPAYING_WORK;
        return repays || particles >= VERY_MANY_PARTICLES ? fastest() : scalar();
    }

    /** The vector version if the JVM has the Vector API and {@code plankton.vector} is not false; else the scalar. */
    static Products fastest() {
        if ("false".equals(System.getProperty("plankton.vector"))) {
            return scalar();
        }
        try {
            return VectorProducts.IS_NATIVE ? VectorProducts.INSTANCE : scalar();
        } catch (LinkageError moduleAbsent) {
            return scalar();
        }
    }
}
