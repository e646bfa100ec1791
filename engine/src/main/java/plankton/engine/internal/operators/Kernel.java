package plankton.engine.internal.operators;

/** The quintic spline, of q = r / h. The corrections cancel its normalisation, so it has none. */
final class Kernel {
    private Kernel() {}

    /** -W'(q) / 5. */
    static double slope(double q) {
        return fourth(positive(3 - q)) - 6 * fourth(positive(2 - q)) + 15 * fourth(positive(1 - q));
    }

    static double value(double q) {
        double outer = positive(3 - q);
        double middle = positive(2 - q);
        double inner = positive(1 - q);
        return fourth(outer) * outer - 6 * fourth(middle) * middle + 15 * fourth(inner) * inner;
    }

    /** max(x, 0) without a branch. */
    private static double positive(double x) {
        return 0.5 * (x + Math.abs(x));
    }

    private static double fourth(double x) {
        double square = x * x;
        return square * square;
    }
}
