package plankton.dsl.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import plankton.engine.Result;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Case;
import plankton.engine.model.Expectation;
import plankton.engine.model.Metric;

/** The last value of each metric, beside its reference if it has one. */
final class ResultTable {
    private static final int DIGITS = 6;

    private ResultTable() {}

    static void print(Case c, Result result, PrintWriter out) {
        if (c.metrics().isEmpty()) {
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(
                result.verdicts().isEmpty()
                        ? List.of("metric", "value")
                        : List.of("metric", "value", "reference", "error", "allowed", "verdict"));
        for (Metric metric : c.metrics()) {
            Double value = result.metrics().get(metric.name());
            List<String> row = new ArrayList<>(
                    List.of(metric.name(), text(value, result.errors().get(metric.name()))));
            metric.expectation()
                    .ifPresent(expected -> row.addAll(
                            comparison(value, expected, result.status().isComplete())));
            rows.add(row);
        }
        Text.table(rows, out);
    }

    private static String text(Double value, Double error) {
        return value == null
                ? "none"
                : Words.number(value, DIGITS) + (error == null ? "" : " ± " + Words.number(error, 2));
    }

    private static List<String> comparison(Double value, Expectation expected, boolean complete) {
        boolean relative = expected.within() > 0 && expected.value() != 0;
        double scale = relative ? 100 / Math.abs(expected.value()) : 1;
        String unit = relative ? "%" : "";
        String error = value == null
                ? ""
                : (value > expected.value() ? "+" : "") + Words.number(scale * (value - expected.value()), 2) + unit;
        String verdict = value != null && expected.isMetBy(value) ? "ok" : "MISSED";
        return List.of(
                Words.number(expected.value(), DIGITS),
                error,
                Words.number(scale * expected.tolerance(), 3) + unit,
                complete ? verdict : "unfinished");
    }
}
