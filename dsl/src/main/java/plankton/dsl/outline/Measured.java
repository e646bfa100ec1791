package plankton.dsl.outline;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import plankton.engine.internal.text.Words;

/** A table of measured values, read as spreadsheets and instruments save it. Its mistakes name the file and the line. */
public final class Measured {
    private static final int MOST_NAMED = 30;

    private final String file;
    private final long checksum;
    private final List<String> names;
    private final List<Column> columns;
    private final int[] lines;
    private final int size;

    /** One column as a function of another, whose values rise. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Curve(double[] arguments, double[] values) {}

    private Measured(String file, long checksum, TableReader reader) {
        this.file = file;
        this.checksum = checksum;
        names = reader.layout.names();
        columns = reader.columns;
        lines = reader.lines;
        size = reader.size;
    }

    /** Throws an {@link IllegalArgumentException} if the file is no table, or could be read in two ways. */
    public static Measured read(Path file, Consumer<String> warnings) {
        String name = String.valueOf(file.getFileName());
        // Instruments write the micro sign in a legacy code page. A name that comes out wrong is refused when it is
        // used.
        String text = TextFiles.read(file, Limits.TABLE_BYTES, legacy -> {});
        try {
            return new Measured(name, text.hashCode(), new TableReader(text, doubt -> warnings.accept(doubt.in(name))));
        } catch (Refusal refusal) {
            throw new IllegalArgumentException(refusal.in(name), refusal);
        }
    }

    public String file() {
        return file;
    }

    /** Changes with the text of the file. */
    public long checksum() {
        return checksum;
    }

    public int size() {
        return size;
    }

    public List<String> names() {
        return names;
    }

    public boolean has(String name) {
        return indexOf(name) >= 0;
    }

    /** A number, a text, or null if the cell is empty. */
    public Object value(int row, String name) {
        return column(name).value(Objects.checkIndex(row, size));
    }

    /** The values may start late and end early, but must have no holes. The arguments may also fall throughout. */
    public Curve curve(String argument, String value) {
        Column x = numeric(argument);
        Column y = numeric(value);
        int[] rows =
                IntStream.range(0, size).filter(k -> !Double.isNaN(y.number(k))).toArray();
        if (rows.length < 2) {
            throw refusal(
                    -1, "The column " + Refusal.quote(value) + " has fewer than the two numbers that a signal needs.");
        }
        double sense = Math.signum(x.number(rows[rows.length - 1]) - x.number(rows[0])) < 0 ? -1 : 1;
        Curve curve = new Curve(new double[rows.length], new double[rows.length]);
        for (int k = 0; k < rows.length; k++) {
            int row = rows[0] + k;
            if (Double.isNaN(x.number(row)) || Double.isNaN(y.number(row))) {
                throw refusal(
                        row,
                        "The column " + Refusal.quote(Double.isNaN(x.number(row)) ? argument : value)
                                + " has no number here. Fill it in, or delete the line.");
            } else if (k > 0 && sense * (x.number(row) - x.number(row - 1)) <= 0) {
                throw refusal(
                        row,
                        "The column " + Refusal.quote(argument) + " goes from " + Words.number(x.number(row - 1), 12)
                                + " to " + Words.number(x.number(row), 12)
                                + " here, so the signal would have two values. Sort the rows, and give each its own "
                                + Refusal.quote(argument) + ".");
            }
            int at = sense > 0 ? k : rows.length - 1 - k;
            curve.arguments()[at] = x.number(row);
            curve.values()[at] = y.number(row);
        }
        return curve;
    }

    /** The micro sign and the Greek mu are the same letter here, whichever the file and the script have. */
    private int indexOf(String name) {
        return names.contains(name)
                ? names.indexOf(name)
                : names.stream().map(Row::plain).toList().indexOf(Row.plain(name));
    }

    private Column numeric(String name) {
        Column column = column(name);
        if (column.holdsTexts()) {
            throw refusal(
                    0,
                    "The column " + Refusal.quote(name) + " holds text, such as "
                            + Refusal.quote(String.valueOf(column.value(0))) + ", but a signal needs numbers.");
        }
        return column;
    }

    private Column column(String name) {
        int index = indexOf(name);
        if (index < 0) {
            throw refusal(
                    -1,
                    "There is no column " + Refusal.quote(name) + "." + " It has "
                            + names.stream()
                                    .limit(MOST_NAMED)
                                    .map(Refusal::quote)
                                    .collect(Collectors.joining(", "))
                            + (names.size() > MOST_NAMED ? " and more." : "."));
        }
        return columns.get(index);
    }

    /** @param row negative for the table as a whole */
    private IllegalArgumentException refusal(int row, String cause) {
        return new IllegalArgumentException(new Refusal(row < 0 ? 0 : lines[row], cause).in(file));
    }
}
