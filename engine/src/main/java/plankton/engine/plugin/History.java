package plankton.engine.plugin;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;

/** The samples of one metric, oldest first. The two lists are equally long. */
public record History(List<Double> times, List<Double> values) {
    /** Samples whose {@link #mean} reaches up to the present, at which the value is asked for only if it is needed. */
    public static History upTo(double now, DoubleSupplier present, List<Double> times, List<Double> values) {
        return new History(times, new Window(Window.End.NONE, values, new Window.End(now, present)));
    }

    public int size() {
        return values.size();
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** The samples at or after a time. Their {@link #mean} starts at that very time, also between two samples. */
    public History since(double time) {
        int found = Collections.binarySearch(times, time);
        int first = found < 0 ? -found - 1 : found;
        Window whole = Window.of(values);
        Window.End start = found >= 0
                ? Window.End.NONE
                : first == 0 && !(time > whole.start.time())
                        ? whole.start
                        : new Window.End(time, () -> valueBefore(first, time));
        Window.End finish = time > whole.finish.time() ? Window.End.NONE : whole.finish;
        return new History(times.subList(first, size()), new Window(start, values.subList(first, size()), finish));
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
        double integral = 0;
        double began = Double.NaN;
        double time = Double.NaN;
        double value = Double.NaN;
        for (int k = -1; k <= size(); k++) {
            double next = valueAt(k);
            if (!Double.isNaN(next) || (k >= 0 && k < size())) {
                integral += Double.isNaN(began) ? 0 : 0.5 * (value + next) * (timeAt(k) - time);
                time = timeAt(k);
                began = Double.isNaN(began) ? time : began;
                value = next;
            }
        }
        return time > began ? integral / (time - began) : value;
    }

    /** On the line that leads to a sample. */
    private double valueBefore(int k, double time) {
        double share = (time - timeAt(k - 1)) / (timeAt(k) - timeAt(k - 1));
        return share > 1 ? Double.NaN : valueAt(k - 1) + share * (valueAt(k) - valueAt(k - 1));
    }

    /** The start of the span counts as the sample before the first, and its finish as that after the last. */
    private double timeAt(int k) {
        return k >= 0 && k < size() ? times.get(k) : end(k).time();
    }

    private double valueAt(int k) {
        return k >= 0 && k < size() ? values.get(k) : end(k).value().getAsDouble();
    }

    private Window.End end(int k) {
        return k < 0 ? Window.of(values).start : Window.of(values).finish;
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
