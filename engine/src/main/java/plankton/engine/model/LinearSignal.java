package plankton.engine.model;

import java.util.Arrays;
import plankton.engine.internal.text.Words;

/** Straight lines between measured values. */
final class LinearSignal implements Signal<Double> {
    /** A time that is outside by this share of the whole span is there by rounding. */
    private static final double ROUNDING = 1e-12;

    private final double[] times;
    private final double[] values;

    LinearSignal(double[] times, double[] values) {
        if (times.length != values.length || times.length < 2) {
            throw new IllegalArgumentException("A signal needs two or more times, and a value for each.");
        }
        for (int k = 0; k < times.length; k++) {
            if (!Double.isFinite(times[k]) || !Double.isFinite(values[k]) || (k > 0 && times[k] <= times[k - 1])) {
                throw new IllegalArgumentException(
                        "A signal needs finite values at rising times, but entry " + k + " is not so.");
            }
        }
        this.times = times.clone();
        this.values = values.clone();
    }

    @Override
    public Double at(double t) {
        int last = times.length - 1;
        double slack = ROUNDING * (times[last] - times[0]);
        if (!(t >= times[0] - slack && t <= times[last] + slack)) {
            throw new IllegalArgumentException("it is asked for " + Words.number(t, 13) + ", but has values only from "
                    + Words.number(times[0], 13) + " to " + Words.number(times[last], 13));
        }
        int found = Arrays.binarySearch(times, t);
        if (found >= 0) {
            return values[found];
        }
        int after = Math.max(1, Math.min(last, -found - 1));
        double share = (t - times[after - 1]) / (times[after] - times[after - 1]);
        return values[after - 1] + share * (values[after] - values[after - 1]);
    }
}
