package plankton.engine.model;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import plankton.engine.plugin.RunView;

/** A number that is recorded over time, and whose last value may be checked against a reference. */
public final class Metric {
    private String name;
    private ToDoubleFunction<RunView> measure;
    private Optional<Expectation> expectation = Optional.empty();

    private Metric() {}

    public static Metric of(String name, ToDoubleFunction<RunView> measure) {
        Metric metric = new Metric();
        metric.name = Objects.requireNonNull(name, "name");
        metric.measure = Objects.requireNonNull(measure, "measure");
        return metric;
    }

    public String name() {
        return name;
    }

    public ToDoubleFunction<RunView> measure() {
        return measure;
    }

    /** What the last value should be. */
    public Optional<Expectation> expectation() {
        return expectation;
    }

    public Metric withExpectation(Expectation value) {
        return with(copy -> copy.expectation = Optional.of(value));
    }

    private Metric with(Consumer<Metric> change) {
        Metric copy = new Metric();
        copy.name = name;
        copy.measure = measure;
        copy.expectation = expectation;
        change.accept(copy);
        return copy;
    }
}
