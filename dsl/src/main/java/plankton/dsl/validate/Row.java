package plankton.dsl.validate;

import java.util.List;
import plankton.engine.internal.text.Words;

/**
 * A row of the table.
 *
 * @param seconds the wall time of the runs behind it, which other rows may share
 */
public record Row(String part, String quantity, Reading reading, double seconds) {
    public static final List<String> HEADER =
            List.of("name", "quantity", "reference", "source", "ours", "error", "order", "time", "bar", "verdict");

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
