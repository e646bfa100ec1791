package plankton.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.results.Plan;
import plankton.engine.internal.results.RunSummary;
import plankton.engine.internal.results.SummaryJson;
import plankton.engine.internal.run.SummaryParts;
import plankton.engine.internal.solver.Solver;
import plankton.engine.model.Case;
import plankton.engine.model.Metric;

/** Gathers the text of summary.json from a run. */
final class Summary {
    private Summary() {}

    static String of(Case c, Solver solver, Result result, Map<String, String> inputs) {
        Plan plan = solver.plan();
        return SummaryJson.text(new RunSummary(
                Layout.FORMAT,
                Simulation.version(),
                commit(),
                c.name(),
                result.status().label(),
                stoppedBy(c, result),
                result.failure().map(Failure::message).orElse(null),
                SummaryParts.parameters(c),
                result.time(),
                result.steps(),
                result.particles(),
                new RunSummary.Spacing(plan.finestSpacing(), plan.coarsestSpacing()),
                solver.flow().superficialVelocity(),
                SummaryParts.bodies(solver.flow()),
                SummaryParts.walls(c, solver.flow()),
                metrics(c, result),
                result.errors(),
                result.verdicts().stream().map(Summary::expected).toList(),
                result.warnings(),
                seconds(result),
                SummaryParts.numerics(c, solver),
                SummaryParts.domain(c.domain()),
                new RunSummary.FluidProperties(c.fluid().density(), c.fluid().kinematicViscosity()),
                SummaryParts.lines(c),
                inputs.isEmpty() ? null : inputs,
                c.script().orElse(null)));
    }

    /** Packaging writes it, if the sources lie in a clone. */
    private static String commit() {
        try (InputStream file = Summary.class.getResourceAsStream("commit.txt")) {
            String commit = file == null ? "" : new String(file.readAllBytes(), StandardCharsets.UTF_8).strip();
            return commit.isEmpty() ? null : commit;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String stoppedBy(Case c, Result result) {
        return switch (result.status()) {
            case FINISHED -> result.time() >= c.time().end() ? "end" : "stopWhen";
            case STEADY -> "steady";
            case STOPPED -> "signal";
            case DIVERGED -> null;
        };
    }

    private static Map<String, Double> metrics(Case c, Result result) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Metric metric : c.metrics()) {
            values.put(metric.name(), result.metrics().getOrDefault(metric.name(), Double.NaN));
        }
        return values;
    }

    private static RunSummary.Expected expected(Verdict verdict) {
        return new RunSummary.Expected(
                verdict.name(),
                verdict.expectation().value(),
                verdict.expectation().tolerance(),
                verdict.value().orElse(Double.NaN),
                verdict.met());
    }

    private static RunSummary.Seconds seconds(Result result) {
        ToDoubleFunction<String> rounded =
                stage -> Math.rint(1e4 * result.seconds().getOrDefault(stage, 0.0)) / 1e4;
        return new RunSummary.Seconds(
                rounded.applyAsDouble("setup"),
                rounded.applyAsDouble("solve"),
                rounded.applyAsDouble("search"),
                rounded.applyAsDouble("assembly"),
                rounded.applyAsDouble("advance"),
                rounded.applyAsDouble("adapt"),
                rounded.applyAsDouble("output"));
    }
}
