package plankton.engine.model;

import java.util.Objects;

/** A value that may vary in time. */
@FunctionalInterface
public interface Signal<T> {
    static <T> Signal<T> constant(T value) {
        return new ConstantSignal<>(Objects.requireNonNull(value, "value"));
    }

    /**
     * Straight lines between measured values. Asking outside their times throws an {@link IllegalArgumentException}.
     *
     * @param times two or more, strictly rising
     */
    static Signal<Double> linear(double[] times, double[] values) {
        return new LinearSignal(times, values);
    }

    T at(double t);

    default boolean isConstant() {
        return false;
    }
}
