package plankton.dsl.study;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import plankton.dsl.report.Plot;
import plankton.dsl.study.Estimate.Trend;
import plankton.dsl.study.Results.Row;
import plankton.engine.internal.io.Csv;
import plankton.engine.internal.results.SummaryJson;
import plankton.engine.internal.text.Words;

/**
 * What a convergence study says about one metric.
 *
 * @param runs those that gave it a value, from coarse to fine
 */
record Finding(String metric, List<Row> runs, Estimate estimate) {
    static final List<String> HEADER = List.of("metric", "order", "extrapolated", "error bar", "verdict", "reference");
    static final List<String> COLUMNS =
            List.of("metric", "order", "extrapolated", "error", "verdict", "finest", "reference");

    private static final int CURVE_POINTS = 40;

    /** Empty if too few runs have a value. */
    static Optional<Finding> of(String metric, List<Row> rows) {
        List<Row> runs = rows.stream()
                .filter(row -> row.outcome().metrics().containsKey(metric))
                .toList();
        if (runs.size() < Levels.FEWEST) {
            return Optional.empty();
        }
        double tolerance = runs.get(runs.size() - 1).trial().prospect().steadyTolerance();
        Estimate estimate = Estimate.of(spacings(runs), values(runs, metric), tolerance);
        double[] accuracies = runs.stream()
                .mapToDouble(row -> row.trial().prospect().accuracy())
                .toArray();
        if (accuracies[0] > 0) {
            estimate = estimate.ofAccuracies(
                    accuracies,
                    values(runs, metric),
                    runs.get(runs.size() - 1).outcome().error(metric));
        }
        return Optional.of(new Finding(metric, runs, estimate));
    }

    List<String> cells() {
        String inside = estimate.covers(reference()) ? ", inside the bar" : ", OUTSIDE the bar";
        return List.of(
                metric,
                Double.isNaN(estimate.order()) ? "none" : Words.number(estimate.order(), 2),
                Words.number(estimate.value(), digits()),
                "+- " + Words.number(estimate.error(), 2) + share(estimate.error()),
                estimate.trend() == Trend.NOT_CONVERGING ? "NOT CONVERGING" : verdict(),
                Double.isNaN(reference()) ? "" : Words.number(reference(), digits()) + inside);
    }

    String csv() {
        return String.join(
                ",",
                Csv.text(metric),
                Csv.number(estimate.order()),
                Csv.number(estimate.value()),
                Csv.number(estimate.error()),
                verdict(),
                Csv.row(finest().metric(metric), reference()));
    }

    JsonObject json() {
        JsonObject json = new JsonObject();
        json.add("order", SummaryJson.tree(estimate.order()));
        json.add("extrapolated", SummaryJson.tree(estimate.value()));
        json.add("error", SummaryJson.tree(estimate.error()));
        json.addProperty("verdict", verdict());
        return json;
    }

    /** What to conclude, in a sentence or two. */
    String conclusion() {
        if (estimate.trend() == Trend.NOT_CONVERGING) {
            return "'" + metric + "' has no value that can be trusted yet.";
        }
        String result = "Take '" + metric + "' as " + Words.number(estimate.value(), digits()) + " +- "
                + Words.number(estimate.error(), 2) + ".";
        if (Double.isNaN(reference())) {
            return result;
        }
        double gap = Math.abs(reference() - estimate.value());
        return result
                + (estimate.covers(reference())
                        ? " That agrees with its reference."
                        : " Its reference differs by " + Words.number(gap, 2) + share(gap)
                                + ", which is more than the bar covers."
                                + (finest().missed()
                                        ? " Look for the cause in what the bar leaves out."
                                        : " The finest run still meets its expect, so that may not matter to you."));
    }

    /** Enough to show the error bar, and the distance to the reference. */
    private int digits() {
        double gap = Math.abs(reference() - estimate.value());
        double finest = gap > estimate.error() ? Math.max(estimate.error(), gap / 10) : estimate.error();
        return finest > 0 ? (int) Math.max(6, Math.min(15, 3 + Math.log10(Math.abs(estimate.value()) / finest))) : 6;
    }

    /** What the user must know beside the numbers. */
    Optional<String> remark() {
        return switch (estimate.trend()) {
            case CONVERGING, UNCHANGED -> Optional.empty();
            case IRREGULAR ->
                Optional.of("'" + metric
                        + "' changes less and less, but at no plausible order, as when errors of opposite sign cancel."
                        + " The value is that of the finest run, and the bar assumes first order.");
            case NOT_CONVERGING ->
                Optional.of("'" + metric + "' is not converging: it changes by " + change(1) + " and then by "
                        + change(0) + "."
                        + " The value is that of the finest run, and its error may exceed the bar. Add finer runs.");
        };
    }

    Plot plot() {
        double[] spacings = spacings(runs);
        double value = estimate.value();
        String axis = runs.get(0).trial().prospect().accuracy() > 0 ? "square root of the accuracy" : "spacing (m)";
        Plot plot = new Plot(metric, axis, metric).points("runs", spacings, values(runs, metric));
        if (estimate.trend() == Trend.CONVERGING) {
            double error = finest().metric(metric) - value;
            double finest = spacings[spacings.length - 1];
            double[] h = DoubleStream.iterate(0, i -> i + 1)
                    .limit(CURVE_POINTS + 1)
                    .map(i -> i * spacings[0] / CURVE_POINTS)
                    .toArray();
            plot.line(
                    "order " + Words.number(estimate.order(), 2),
                    h,
                    DoubleStream.of(h)
                            .map(x -> value + error * Math.pow(x / finest, estimate.order()))
                            .toArray());
        }
        plot.linePoints(
                "error bar", new double[3], new double[] {value - estimate.error(), value, value + estimate.error()});
        if (!Double.isNaN(reference())) {
            plot.dashed("reference", new double[] {0, spacings[0]}, new double[] {reference(), reference()});
        }
        return plot;
    }

    private String verdict() {
        return estimate.trend().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private Outcome finest() {
        return runs.get(runs.size() - 1).outcome();
    }

    /** NaN if the metric is no {@code expect}. */
    private double reference() {
        return finest().references().getOrDefault(metric, Double.NaN);
    }

    private String change(int fromLast) {
        double[] values = values(runs, metric);
        int i = values.length - 1 - fromLast;
        return Words.number(values[i] - values[i - 1], 2) + share(Math.abs(values[i] - values[i - 1]));
    }

    /** Nothing where the value is too near zero for a percentage to mean much. */
    private String share(double amount) {
        double size = Math.abs(estimate.value());
        return amount < size ? " (" + Words.percent(amount / size) + ")" : "";
    }

    /** Errors are of second order, so with an accuracy the sizes of the particles go as its root. */
    private static double[] spacings(List<Row> runs) {
        return runs.stream()
                .map(row -> row.trial().prospect())
                .mapToDouble(run -> run.accuracy() > 0 ? Math.sqrt(run.accuracy()) : run.spacing())
                .toArray();
    }

    private static double[] values(List<Row> runs, String metric) {
        return runs.stream().mapToDouble(row -> row.outcome().metric(metric)).toArray();
    }
}
