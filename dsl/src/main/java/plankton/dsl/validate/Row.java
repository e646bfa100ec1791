package plankton.dsl.validate;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import plankton.engine.internal.text.Words;

/**
 * A row of the table.
 *
 * @param seconds the wall time of the runs behind it, which other rows may share
 */
public record Row(String part, String quantity, Reading reading, double seconds) {
    public static final List<String> HEADER =
            List.of("name", "quantity", "reference", "source", "ours", "error", "order", "time", "bar", "verdict");

    /** A sentence for each reason why rows have no bar, after the names of those rows. */
    public static List<String> reasons(List<Row> rows) {
        Map<String, Set<String>> names = new LinkedHashMap<>();
        for (Row row : rows) {
            if (row.reading.verdict().needsReason()) {
                names.computeIfAbsent(
                                row.reading.verdict().label() + ": " + row.reading.reason(),
                                reason -> new LinkedHashSet<>())
                        .add(row.part);
            }
        }
        return names.entrySet().stream()
                .map(entry -> String.join(", ", entry.getValue()) + ", " + entry.getKey())
                .toList();
    }

    public List<String> cells() {
        return List.of(
                part,
                quantity,
                reading.reference(),
                reading.source(),
                reading.ours(),
                reading.error(),
                reading.order(),
                (seconds < 10 ? Words.number(seconds, 2) : String.valueOf(Math.round(seconds))) + " s",
                reading.bar(),
                reading.verdict().label());
    }
}
