package plankton.engine.internal.operators;

/** Multiplies rows with the state. The implementations agree to the rounding of single precision. */
public interface Products {
    /** Fills in the results of each row; see {@link RowBlock}. Those of the last lane mean nothing. */
    void multiply(RowBlock block, float[] state, float[] results);

    static Products scalar() {
        return new ScalarProducts();
    }

    /** The vector version if the JVM has the Vector API and {@code plankton.vector} is not false; else the scalar. */
    static Products fastest() {
        if ("false".equals(System.getProperty("plankton.vector"))) {
            return scalar();
        }
        try {
            return VectorProducts.isNative() ? new VectorProducts() : scalar();
        } catch (LinkageError moduleAbsent) {
            return scalar();
        }
    }
}
