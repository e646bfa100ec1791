package plankton.engine.internal.stepping;

/** Sums of arrays, as new arrays. */
public final class Arithmetic {
    private Arithmetic() {}

    public static double[] plus(double[] values, double[] others) {
        return sum(1, values, 1, others);
    }

    public static double[] minus(double[] values, double[] others) {
        return sum(1, values, -1, others);
    }

    public static double[] times(double factor, double[] values) {
        return sum(factor, values, 0, values);
    }

    public static double[] sum(double a, double[] first, double b, double[] second) {
        double[] sum = new double[first.length];
        for (int k = 0; k < sum.length; k++) {
            sum[k] = a * first[k] + b * second[k];
        }
        return sum;
    }
}
