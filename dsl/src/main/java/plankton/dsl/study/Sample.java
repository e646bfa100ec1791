package plankton.dsl.study;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The mean of some independent values.
 *
 * @param mean NaN without values
 * @param error its standard error, s / sqrt(n); NaN for fewer than two
 */
record Sample(int count, double mean, double error) {
    /** Of those that are finite. */
    static Sample of(DoubleStream values) {
        double[] finite = values.filter(Double::isFinite).toArray();
        int n = finite.length;
        double mean = Arrays.stream(finite).sum() / n;
        double squares = Arrays.stream(finite)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Sample(n, mean, n < 2 ? Double.NaN : Math.sqrt(squares / (n - 1) / n));
    }
}
