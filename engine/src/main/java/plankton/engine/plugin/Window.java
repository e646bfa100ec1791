package plankton.engine.plugin;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.DoubleSupplier;

/**
 * The values of a {@link History} that also know the ends of its span, which may lie between samples. The record cannot
 * gain components, since its constructor is public.
 */
final class Window extends AbstractList<Double> implements RandomAccess {
    /** A value at a time. An end that the span lacks has the value NaN. */
    record End(double time, DoubleSupplier value) {
        static final End NONE = new End(Double.NaN, () -> Double.NaN);
    }

    final End start;
    final End finish;
    private final List<Double> samples;

    Window(End start, List<Double> samples, End finish) {
        this.start = start;
        this.samples = samples;
        this.finish = finish;
    }

    static Window of(List<Double> values) {
        return values instanceof Window window ? window : new Window(End.NONE, values, End.NONE);
    }

    @Override
    public Double get(int index) {
        return samples.get(index);
    }

    @Override
    public int size() {
        return samples.size();
    }
}
