package plankton.dsl.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import plankton.dsl.report.Page;
import plankton.dsl.report.Plot;
import plankton.dsl.study.Results.Row;
import plankton.engine.internal.io.ResultFolder;
import plankton.engine.internal.io.Table;

/** Draws the mean of each metric over time, up to the end of the shortest run of each combination. */
final class MeanSeries {
    private static final int MOST_CURVES = 12;
    private static final int INTERVALS = 200;
    private static final int INTERVALS_PER_BAR = 20;

    private final Map<String, Plot> plots = new LinkedHashMap<>();
    private final List<String> remarks = new ArrayList<>();

    /** @param groups the complete runs of each combination of values */
    MeanSeries(Map<Map<String, Value>, List<Row>> groups, List<String> metrics, Path folder) {
        if (groups.size() > MOST_CURVES) {
            remarks.add("These figures show the first " + MOST_CURVES + " of the " + groups.size() + " combinations.");
        }
        groups.entrySet().stream().limit(MOST_CURVES).forEach(group -> {
            try {
                List<Table> series = group.getValue().stream()
                        .map(row ->
                                ResultFolder.open(folder.resolve(row.folder())).series())
                        .toList();
                if (!series.isEmpty() && series.stream().allMatch(table -> table.rows() > 1)) {
                    metrics.forEach(metric -> draw(Value.label(group.getKey()), metric, series));
                }
            } catch (IllegalArgumentException unreadable) {
                remarks.add("A curve is left out. " + unreadable.getMessage());
            }
        });
    }

    void addTo(Page page) {
        if (!plots.isEmpty()) {
            page.heading("Means over time");
        }
        remarks.forEach(page::paragraph);
        plots.values().forEach(page::plot);
    }

    private void draw(String curve, String metric, List<Table> series) {
        List<Table> having = series.stream()
                .filter(table -> table.columns().contains(metric))
                .toList();
        if (having.isEmpty()) {
            return;
        }
        double end = having.stream()
                .mapToDouble(table -> table.numbers("time")[table.rows() - 1])
                .min()
                .orElseThrow();
        double[] times = IntStream.rangeClosed(0, INTERVALS)
                .mapToDouble(i -> (double) i / INTERVALS * end)
                .toArray();
        List<double[]> runs =
                having.stream().map(table -> resampled(table, metric, times)).toList();
        double[] means = new double[times.length];
        double[] errors = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            int at = i;
            Sample sample = Sample.of(runs.stream().mapToDouble(values -> values[at]));
            means[i] = sample.mean();
            errors[i] = i % INTERVALS_PER_BAR == 0 ? sample.error() : Double.NaN;
        }
        plots.computeIfAbsent(metric, name -> new Plot("mean " + name + " over time", "time (s)", name))
                .line(curve, times, means)
                .bars(curve, times, means, errors);
    }

    /** Linear between the rows, since runs that stop by themselves have theirs at different times. */
    private static double[] resampled(Table series, String metric, double[] times) {
        double[] t = series.numbers("time");
        double[] values = series.numbers(metric);
        return Arrays.stream(times)
                .map(time -> {
                    int found = Arrays.binarySearch(t, time);
                    if (found >= 0) {
                        return values[found];
                    }
                    int i = Math.max(1, -found - 1);
                    return values[i - 1] + (values[i] - values[i - 1]) * (time - t[i - 1]) / (t[i] - t[i - 1]);
                })
                .toArray();
    }
}
