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
import plankton.engine.internal.text.Words;

/** Draws each metric against the first two parameters that vary, once for each combination of any others. */
final class SweepFigures {
    private static final int MOST_SLICES = 24;
    private static final int MOST_CURVES = 12;

    /** The ratio of the largest to the smallest value beyond which an axis is logarithmic. */
    private static final double WIDE = 50;

    /** Runs that differ by less than this share of their value agree. A figure would magnify what is only noise. */
    private static final double AGREEMENT = 1e-5;

    private final List<Point> points;
    private final List<String> metrics;
    private final List<String> varied;
    private final String kind;

    SweepFigures(Results results) {
        this(results.rows().stream().map(Point::of).toList(), results.metrics(), "runs");
    }

    /** @param kind what the points are, in the plural */
    SweepFigures(List<Point> points, List<String> metrics, String kind) {
        this.points = points;
        this.metrics = metrics;
        this.kind = kind;
        varied = points.get(0).settings().keySet().stream()
                .filter(name -> valuesOf(name).size() > 1)
                .toList();
    }

    void addTo(Page page) {
        if (metrics.isEmpty()) {
            page.paragraph("The case has no metric, so there is nothing to draw.");
        }
        if (varied.isEmpty()) {
            return;
        }
        List<String> axes = varied.subList(0, Math.min(2, varied.size()));
        Map<String, List<Point>> slices = groupBy(varied.subList(axes.size(), varied.size()), points);
        if (slices.size() > MOST_SLICES) {
            page.paragraph("The figures show " + MOST_SLICES + " of the " + slices.size()
                    + " combinations of the other parameters. The table has all.");
        }
        for (String metric : metrics) {
            page.heading(metric);
            slices.entrySet().stream().limit(MOST_SLICES).forEach(slice -> {
                String title = slice.getKey().isEmpty() ? metric : metric + " at " + slice.getKey();
                draw(title, metric, axes, slice.getValue(), page);
            });
        }
    }

    private void draw(String title, String metric, List<String> axes, List<Point> shown, Page page) {
        DoubleSummaryStatistics values = shown.stream()
                .mapToDouble(point -> point.metric(metric))
                .filter(Double::isFinite)
                .summaryStatistics();
        double spread = values.getMax() - values.getMin();
        if (values.getCount() > 1 && spread <= AGREEMENT * Math.abs(values.getAverage())) {
            page.paragraph("The " + values.getCount() + " " + kind + " "
                    + (values.getCount() < shown.size() ? "that have a value " : "") + "agree: " + title + " is "
                    + Words.number(values.getAverage(), 6)
                    + (spread == 0 ? " in each." : ", and they differ by at most " + Words.number(spread, 2) + "."));
            return;
        }
        List<String> numeric = axes.stream().filter(this::isNumeric).toList();
        if (axes.size() == 2 || numeric.isEmpty()) {
            page.map(map(title, metric, axes, shown));
        }
        if (!numeric.isEmpty()) {
            String x = numeric.get(0);
            Map<String, List<Point>> curves =
                    groupBy(axes.stream().filter(name -> !name.equals(x)).toList(), shown);
            if (curves.size() <= MOST_CURVES) {
                page.plot(plot(title, metric, x, curves));
            }
        }
    }

    private Plot plot(String title, String metric, String x, Map<String, List<Point>> curves) {
        Plot plot = new Plot(title, x, metric);
        curves.forEach((name, shown) -> {
            List<Point> sorted = shown.stream()
                    .filter(point -> valueOf(point, x).isNumber())
                    .sorted(Comparator.comparingDouble(
                            point -> valueOf(point, x).number()))
                    .toList();
            double[] at = sorted.stream()
                    .mapToDouble(point -> valueOf(point, x).number())
                    .toArray();
            double[] values =
                    sorted.stream().mapToDouble(point -> point.metric(metric)).toArray();
            plot.linePoints(name, at, values)
                    .bars(
                            name,
                            at,
                            values,
                            sorted.stream()
                                    .mapToDouble(point -> point.error(metric))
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
    private ValueMap map(String title, String metric, List<String> axes, List<Point> shown) {
        boolean flat = axes.size() == 1;
        List<Value> xs = valuesOf(axes.get(0));
        List<Value> ys = flat ? List.of(new Value("", false)) : valuesOf(axes.get(1));
        double[][] values = new double[ys.size()][xs.size()];
        String[][] links = new String[ys.size()][xs.size()];
        for (Point point : shown) {
            int i = xs.indexOf(valueOf(point, axes.get(0)));
            int j = flat ? 0 : ys.indexOf(valueOf(point, axes.get(1)));
            values[j][i] = point.metric(metric);
            links[j][i] = point.link();
        }
        return new ValueMap(title, axes.get(0), labels(xs), flat ? "" : axes.get(1), labels(ys), values).links(links);
    }

    /** Numbers in rising order, and texts as they were given. */
    private List<Value> valuesOf(String name) {
        return points.stream()
                .map(point -> valueOf(point, name))
                .distinct()
                .sorted(Comparator.comparingDouble(
                        value -> value.isNumber() ? value.number() : Double.POSITIVE_INFINITY))
                .toList();
    }

    private boolean isNumeric(String name) {
        return valuesOf(name).get(0).isNumber();
    }

    private static Map<String, List<Point>> groupBy(List<String> names, List<Point> shown) {
        Map<String, List<Point>> groups = new LinkedHashMap<>();
        for (Point point : shown) {
            String key = names.stream()
                    .map(name -> name + "=" + valueOf(point, name).text())
                    .collect(Collectors.joining(", "));
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(point);
        }
        return groups;
    }

    private static Value valueOf(Point point, String name) {
        return point.settings().get(name);
    }

    private static List<String> labels(List<Value> values) {
        return values.stream().map(Value::label).toList();
    }
}
