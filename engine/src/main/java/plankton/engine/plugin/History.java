package plankton.engine.plugin;

import java.util.Collections;
import java.util.List;

/** The samples of one metric, oldest first. The two lists are equally long. */
public record History(List<Double> times, List<Double> values) {
    public int size() {
        return values.size();
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** The samples at or after a time. */
    public History since(double time) {
        int found = Collections.binarySearch(times, time);
        int first = found < 0 ? -found - 1 : found;
        return new History(times.subList(first, size()), values.subList(first, size()));
    }

    /** The latest value; NaN if there is none. */
    public double last() {
        return isEmpty() ? Double.NaN : values.get(size() - 1);
    }

    /** NaN if there are no samples. */
    public double min() {
        return values.stream().mapToDouble(Double::doubleValue).min().orElse(Double.NaN);
    }

    /** NaN if there are no samples. */
    public double max() {
        return values.stream().mapToDouble(Double::doubleValue).max().orElse(Double.NaN);
    }

    /** The average over time, by the trapezoidal rule; NaN if there are no samples. */
    public double mean() {
        if (size() < 2) {
            return last();
        }
        double integral = 0;
        for (int i = 1; i < size(); i++) {
            integral += 0.5 * (values.get(i - 1) + values.get(i)) * (times.get(i) - times.get(i - 1));
        }
        return integral / (times.get(size() - 1) - times.get(0));
    }

    public List<Double> getTimes() {
        return times;
    }

    public List<Double> getValues() {
        return values;
    }

    public double getLast() {
        return last();
    }

    public double getMin() {
        return min();
    }

    public double getMax() {
        return max();
    }

    public double getMean() {
        return mean();
    }
}
