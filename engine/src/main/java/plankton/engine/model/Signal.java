package plankton.engine.model;

import java.util.Objects;

/** A value that may vary in time. */
@FunctionalInterface
public interface Signal<T> {
    static <T> Signal<T> constant(T value) {
        return new ConstantSignal<>(Objects.requireNonNull(value, "value"));
    }

    T at(double t);

    default boolean isConstant() {
        return false;
    }
}
