package plankton.dsl.study;

import java.util.Map;

/**
 * What a figure shows at one combination of values: a run, or the mean of several.
 *
 * @param errors the bars of those metrics that have one
 * @param link to a report; may be null
 */
record Point(Map<String, Value> settings, Map<String, Double> metrics, Map<String, Double> errors, String link) {
    static Point of(Results.Row row) {
        return new Point(
                row.trial().settings(), row.outcome().metrics(), row.outcome().errors(), row.link());
    }

    /** NaN if it has no value. */
    double metric(String name) {
        return metrics.getOrDefault(name, Double.NaN);
    }

    /** NaN if the metric has no bar. */
    double error(String name) {
        return errors.getOrDefault(name, Double.NaN);
    }
}
