package plankton.dsl.validate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import plankton.dsl.study.Batch;
import plankton.engine.internal.io.ResultFolder;
import plankton.engine.internal.io.Table;
import plankton.engine.internal.results.Frame;
import plankton.engine.internal.results.RunSummary;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Case;
import plankton.engine.model.Metric;
import plankton.engine.model.Numerics;
import plankton.engine.plugin.RunView;

/** A shipped case with some changes and, once it has been run, its results. The changes make up its folder's name. */
public final class Run {
    private final Workspace workspace;
    private final String caseName;
    private final Map<String, String> parameters = new TreeMap<>();
    private final Map<String, UnaryOperator<Case>> alterations = new TreeMap<>();

    Run(Workspace workspace, String caseName) {
        this.workspace = workspace;
        this.caseName = caseName;
    }

    /** With a parameter, as it would be typed after {@code -p}. */
    public Run with(String name, String value) {
        Run copy = copy();
        copy.parameters.put(name, value);
        return copy;
    }

    public Run with(String name, double value) {
        return with(name, Words.number(value, 6));
    }

    /** With a change that no parameter offers. Only the label tells it from another, so a new change needs a new one. */
    public Run altered(String label, UnaryOperator<Case> change) {
        Run copy = copy();
        copy.alterations.put(label, change);
        return copy;
    }

    public Run withNumerics(String label, UnaryOperator<Numerics> change) {
        return altered(
                label, c -> c.toBuilder().numerics(change.apply(c.numerics())).build());
    }

    /** With one more metric, which only reads the run. */
    public Run measuring(String metric, ToDoubleFunction<RunView> measure) {
        return altered(
                metric.replace(' ', '-'),
                c -> c.toBuilder().metric(Metric.of(metric, measure)).build());
    }

    public Run until(String label, Predicate<RunView> done) {
        return altered(
                "until-" + label,
                c -> c.toBuilder().time(c.time().withStopWhen(done)).build());
    }

    private Run copy() {
        Run copy = new Run(workspace, caseName);
        copy.parameters.putAll(parameters);
        copy.alterations.putAll(alterations);
        return copy;
    }

    public boolean isComplete() {
        return entry().isComplete();
    }

    public ResultFolder results() {
        return ResultFolder.open(folder());
    }

    public RunSummary summary() {
        return results().summary();
    }

    public double metric(String name) {
        return summary().metric(name);
    }

    /** A metric against time. */
    public Curve history(String metric) {
        Table series = results().series();
        return new Curve(series.numbers("time"), series.numbers(metric));
    }

    /** The velocity along x against y, on a line of the case. */
    public Curve profile(String line) {
        Table points = results().lines().get(line);
        if (points == null) {
            throw new IllegalArgumentException(name() + " has no line '" + line + "'.");
        }
        return new Curve(points.numbers("y"), points.numbers("u"));
    }

    public Frame lastFrame() {
        ResultFolder results = results();
        return results.particles(results.frameTimes().length - 1);
    }

    String name() {
        List<String> words = new ArrayList<>(List.of(caseName));
        parameters.forEach((name, value) -> words.add(name + "=" + value));
        words.addAll(alterations.keySet());
        return String.join("_", words);
    }

    Path folder() {
        return workspace.out().resolve("runs").resolve(name());
    }

    Batch.Entry entry() {
        return new Batch.Entry(folder(), workspace.cases().resolve(caseName + ".groovy"), parameters, this::alter);
    }

    boolean hasFailed() {
        return entry().failure().isPresent();
    }

    double seconds() {
        return entry().seconds();
    }

    private Case alter(Case shipped) {
        Case c = shipped;
        for (UnaryOperator<Case> change : alterations.values()) {
            c = change.apply(c);
        }
        return c;
    }
}
