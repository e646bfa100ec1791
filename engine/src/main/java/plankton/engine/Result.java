package plankton.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import plankton.engine.internal.run.RunState;
import plankton.engine.internal.text.Names;
import plankton.engine.model.Case;
import plankton.engine.model.Metric;
import plankton.engine.plugin.History;

/** How a run ended, and what it measured. */
public final class Result {
    private final Status status;
    private final Optional<Failure> failure;
    private final double time;
    private final long steps;
    private final long products;
    private final int particles;
    private final Map<String, Double> seconds;
    private final Map<String, Double> metrics = new LinkedHashMap<>();
    private final Map<String, Double> errors = new LinkedHashMap<>();
    private final Map<String, History> histories = new LinkedHashMap<>();
    private final List<Verdict> verdicts = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Result(Case c, RunState state, Status status, Optional<Failure> failure, Map<String, Double> seconds) {
        this.status = status;
        this.failure = failure;
        this.seconds = Collections.unmodifiableMap(seconds);
        time = state.solver().time();
        steps = state.solver().steps();
        products = state.solver().products();
        particles = state.solver().particles();
        warnings.addAll(state.solver().warnings());
        state.solver().plan().unresolvedLayers().ifPresent(warnings::add);
        warnings.addAll(state.warnings());
        errors.putAll(state.passes().errors());
        double[] latest = state.measurements().latest();
        for (int i = 0; i < latest.length; i++) {
            Metric metric = c.metrics().get(i);
            add(metric, Double.isFinite(latest[i]) ? OptionalDouble.of(latest[i]) : OptionalDouble.empty());
            histories.put(metric.name(), state.measurements().history(metric.name()));
        }
    }

    private void add(Metric metric, OptionalDouble value) {
        value.ifPresent(number -> metrics.put(metric.name(), number));
        if (value.isEmpty() && status.isComplete()) {
            warnings.add("The metric '" + metric.name() + "' has no value: its last one is not a finite number.");
        }
        metric.expectation().ifPresent(expected -> verdicts.add(new Verdict(metric.name(), expected, value)));
    }

    public Status status() {
        return status;
    }

    /** Present if the status is {@link Status#DIVERGED}. */
    public Optional<Failure> failure() {
        return failure;
    }

    /** The simulated time that was reached. */
    public double time() {
        return time;
    }

    public long steps() {
        return steps;
    }

    /** How often the operators were applied to the whole flow: the measure of work that no machine changes. */
    public long products() {
        return products;
    }

    public int particles() {
        return particles;
    }

    /** The last value of each metric, but for those whose last value is not a finite number. */
    public Map<String, Double> metrics() {
        return Collections.unmodifiableMap(metrics);
    }

    /** The absolute error bar of each metric. Only a steady run with an accuracy has any. */
    public Map<String, Double> errors() {
        return Collections.unmodifiableMap(errors);
    }

    /** All the samples of a metric, those before a resume included. */
    public History history(String metric) {
        if (!histories.containsKey(metric)) {
            throw new IllegalArgumentException(
                    "There is no metric '" + metric + "'." + Names.hint(metric, histories.keySet()));
        }
        return histories.get(metric);
    }

    /** One for each metric that has an expectation. */
    public List<Verdict> verdicts() {
        return Collections.unmodifiableList(verdicts);
    }

    public boolean expectationsMet() {
        return verdicts.stream().allMatch(Verdict::met);
    }

    /** Reasons to doubt the result. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    /** The wall time of this call, as setup and solve, and then the solver's stages and the output. */
    public Map<String, Double> seconds() {
        return seconds;
    }
}
