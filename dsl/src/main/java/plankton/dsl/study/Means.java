package plankton.dsl.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import plankton.dsl.report.Page;
import plankton.dsl.study.Results.Row;
import plankton.engine.internal.io.Csv;
import plankton.engine.internal.results.SummaryJson;

/** The metrics of a sweep, averaged over some parameters, for each combination of the others. */
final class Means {
    static final String TABLE = "means.csv";

    /** That of the table: any parameters, the count, and each metric with its error. */
    static final Pattern HEADER = Pattern.compile("(?s)(.*,)?count(,.*,.* error_*\"?)?");

    private final List<String> metrics;
    private final List<String> averaged;
    private final List<String> others;

    /** The complete runs of each combination. */
    private final Map<Map<String, Value>, List<Row>> groups = new LinkedHashMap<>();

    private final int runs;

    Means(Results results, List<String> averaged) {
        this.averaged = averaged;
        metrics = results.metrics();
        others = results.settings().stream()
                .filter(name -> !averaged.contains(name))
                .toList();
        runs = results.rows().size();
        for (Row row : results.rows()) {
            Map<String, Value> settings = new LinkedHashMap<>(row.trial().settings());
            settings.keySet().retainAll(others);
            List<Row> group = groups.computeIfAbsent(settings, unused -> new ArrayList<>());
            if (row.outcome().state().isComplete()) {
                group.add(row);
            }
        }
    }

    String csv() {
        List<String> header = new ArrayList<>();
        others.forEach(name -> header.add(name.equals("count") ? "count (parameter)" : name));
        header.add("count");
        for (String metric : metrics) {
            header.add(Results.unique(header.contains(metric) ? metric + " (metric)" : metric, header));
            header.add(Results.unique(header.get(header.size() - 1) + " error", header));
        }
        StringBuilder csv = new StringBuilder(Csv.header(header));
        groups.forEach((settings, group) -> {
            List<String> cells =
                    new ArrayList<>(settings.values().stream().map(Value::cell).toList());
            cells.add(String.valueOf(group.size()));
            for (String metric : metrics) {
                Sample sample = sampleOf(group, metric);
                cells.addAll(List.of(Csv.number(sample.mean()), Csv.number(sample.error())));
            }
            csv.append(String.join(",", cells)).append('\n');
        });
        return csv.toString();
    }

    /** For people, with a header. */
    List<List<String>> table() {
        List<List<String>> table = new ArrayList<>();
        table.add(Stream.of(others, List.of("count"), metrics)
                .flatMap(List::stream)
                .toList());
        groups.forEach((settings, group) -> {
            Point point = pointOf(settings);
            List<String> cells =
                    new ArrayList<>(settings.values().stream().map(Value::label).toList());
            cells.add(String.valueOf(group.size()));
            metrics.forEach(metric -> cells.add(Results.withBar(point.metric(metric), point.error(metric))));
            table.add(cells);
        });
        return table;
    }

    JsonArray json() {
        JsonArray json = new JsonArray();
        groups.forEach((settings, group) -> {
            Point point = pointOf(settings);
            JsonObject mean = new JsonObject();
            mean.add("parameters", Value.json(settings));
            mean.addProperty("count", group.size());
            mean.add("metrics", SummaryJson.tree(point.metrics()));
            mean.add("errors", SummaryJson.tree(point.errors()));
            json.add(mean);
        });
        return json;
    }

    /** A mean of the runs that happened to succeed may be biased, so the user is told of those that are left out. */
    List<String> omissions() {
        List<Row> complete = groups.values().stream().flatMap(List::stream).toList();
        List<String> omissions = new ArrayList<>();
        if (complete.size() < runs) {
            omissions.add(
                    "The means leave out " + (runs - complete.size()) + " of the " + runs + " runs, as not complete.");
        }
        for (String metric : metrics) {
            int missing = complete.size() - sampleOf(complete, metric).count();
            if (missing > 0) {
                omissions.add("'" + metric + "' has no value in " + missing
                        + " of the complete runs. Its means leave those out.");
            }
        }
        return omissions;
    }

    void addTo(Page page, Path folder) {
        List<List<String>> table = table();
        page.heading("Means over " + String.join(" and ", averaged))
                .paragraph("Each bar is one standard error of its mean.");
        omissions().forEach(page::warning);
        page.table(table.get(0), table.subList(1, table.size()));
        new SweepFigures(groups.keySet().stream().map(this::pointOf).toList(), metrics, "means").addTo(page);
        new MeanSeries(groups, metrics, folder).addTo(page);
    }

    private Point pointOf(Map<String, Value> settings) {
        Point point = new Point(settings, new LinkedHashMap<>(), new LinkedHashMap<>(), null);
        for (String metric : metrics) {
            Sample sample = sampleOf(groups.get(settings), metric);
            point.metrics().put(metric, sample.mean());
            point.errors().put(metric, sample.error());
        }
        return point;
    }

    private static Sample sampleOf(List<Row> group, String metric) {
        return Sample.of(group.stream().mapToDouble(row -> row.outcome().metric(metric)));
    }
}
