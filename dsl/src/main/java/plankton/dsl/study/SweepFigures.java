package plankton.dsl.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import plankton.dsl.report.Page;
import plankton.dsl.report.Plot;
import plankton.dsl.report.ValueMap;
import plankton.dsl.study.Results.Row;
import plankton.engine.internal.text.Words;

/** Draws each metric against the first two parameters that vary, once for each combination of any others. */
final class SweepFigures {
    private static final int MOST_SLICES = 24;
    private static final int MOST_CURVES = 12;

    /** The ratio of the largest to the smallest value beyond which an axis is logarithmic. */
    private static final double WIDE = 50;

    /** Runs that differ by less than this share of their value agree. A figure would magnify what is only noise. */
    private static final double AGREEMENT = 1e-5;

    private final Results results;
    private final List<String> varied;

    SweepFigures(Results results) {
        this.results = results;
        varied = results.settings().stream()
                .filter(name -> valuesOf(name).size() > 1)
                .toList();
    }

    void addTo(Page page) {
        if (results.metrics().isEmpty()) {
            page.paragraph("The case has no metric, so there is nothing to draw.");
        }
        if (varied.isEmpty()) {
            return;
        }
        List<String> axes = varied.subList(0, Math.min(2, varied.size()));
        Map<String, List<Row>> slices = groupBy(varied.subList(axes.size(), varied.size()), results.rows());
        if (slices.size() > MOST_SLICES) {
            page.paragraph("The figures show " + MOST_SLICES + " of the " + slices.size()
                    + " combinations of the other parameters. The table has all.");
        }
        for (String metric : results.metrics()) {
            page.heading(metric);
            slices.entrySet().stream().limit(MOST_SLICES).forEach(slice -> {
                String title = slice.getKey().isEmpty() ? metric : metric + " at " + slice.getKey();
                draw(title, metric, axes, slice.getValue(), page);
            });
        }
    }

    private void draw(String title, String metric, List<String> axes, List<Row> rows, Page page) {
        DoubleSummaryStatistics values = rows.stream()
                .mapToDouble(row -> row.outcome().metric(metric))
                .filter(Double::isFinite)
                .summaryStatistics();
        double spread = values.getMax() - values.getMin();
        if (values.getCount() > 1 && spread <= AGREEMENT * Math.abs(values.getAverage())) {
            page.paragraph("The " + values.getCount() + " runs "
                    + (values.getCount() < rows.size() ? "that have a value " : "") + "agree: " + title + " is "
                    + Words.number(values.getAverage(), 6)
                    + (spread == 0 ? " in each." : ", and they differ by at most " + Words.number(spread, 2) + "."));
            return;
        }
        List<String> numeric = axes.stream().filter(this::isNumeric).toList();
        if (axes.size() == 2 || numeric.isEmpty()) {
            page.map(map(title, metric, axes, rows));
        }
        if (!numeric.isEmpty()) {
            String x = numeric.get(0);
            Map<String, List<Row>> curves =
                    groupBy(axes.stream().filter(name -> !name.equals(x)).toList(), rows);
            if (curves.size() <= MOST_CURVES) {
                page.plot(plot(title, metric, x, curves));
            }
        }
    }

    private Plot plot(String title, String metric, String x, Map<String, List<Row>> curves) {
        Plot plot = new Plot(title, x, metric);
        curves.forEach((name, rows) -> {
            List<Row> sorted = rows.stream()
                    .filter(row -> valueOf(row, x).isNumber())
                    .sorted(Comparator.comparingDouble(row -> valueOf(row, x).number()))
                    .toList();
            plot.linePoints(
                    name,
                    sorted.stream().mapToDouble(row -> valueOf(row, x).number()).toArray(),
                    sorted.stream()
                            .mapToDouble(row -> row.outcome().metric(metric))
                            .toArray());
        });
        double[] xs = valuesOf(x).stream()
                .filter(Value::isNumber)
                .mapToDouble(Value::number)
                .sorted()
                .toArray();
        return xs[0] > 0 && xs[xs.length - 1] > WIDE * xs[0] ? plot.logX() : plot;
    }

    /** With one axis, it has one row. */
    private ValueMap map(String title, String metric, List<String> axes, List<Row> rows) {
        boolean flat = axes.size() == 1;
        List<Value> xs = valuesOf(axes.get(0));
        List<Value> ys = flat ? List.of(new Value("", false)) : valuesOf(axes.get(1));
        double[][] values = new double[ys.size()][xs.size()];
        String[][] links = new String[ys.size()][xs.size()];
        for (Row row : rows) {
            int i = xs.indexOf(valueOf(row, axes.get(0)));
            int j = flat ? 0 : ys.indexOf(valueOf(row, axes.get(1)));
            values[j][i] = row.outcome().metric(metric);
            links[j][i] = row.link();
        }
        return new ValueMap(title, axes.get(0), labels(xs), flat ? "" : axes.get(1), labels(ys), values).links(links);
    }

    /** Numbers in rising order, and texts as they were given. */
    private List<Value> valuesOf(String name) {
        return results.rows().stream()
                .map(row -> valueOf(row, name))
                .distinct()
                .sorted(Comparator.comparingDouble(
                        value -> value.isNumber() ? value.number() : Double.POSITIVE_INFINITY))
                .toList();
    }

    private boolean isNumeric(String name) {
        return valuesOf(name).get(0).isNumber();
    }

    private static Map<String, List<Row>> groupBy(List<String> names, List<Row> rows) {
        Map<String, List<Row>> groups = new LinkedHashMap<>();
        for (Row row : rows) {
            String key = names.stream()
                    .map(name -> name + "=" + valueOf(row, name).text())
                    .collect(Collectors.joining(", "));
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
        }
        return groups;
    }

    private static Value valueOf(Row row, String name) {
        return row.trial().settings().get(name);
    }

    private static List<String> labels(List<Value> values) {
        return values.stream().map(Value::label).toList();
    }
}
