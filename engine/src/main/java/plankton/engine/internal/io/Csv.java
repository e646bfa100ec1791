package plankton.engine.internal.io;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The cells of the tables: RFC 4180, with a decimal point in every locale. */
public final class Csv {
    /** A spreadsheet runs a cell that starts with one of these as a formula. The apostrophe is its own escape. */
    private static final String GUARDED = "=+-@\t\r\n'";

    private Csv() {}

    /** A number that reads back exactly; an empty cell if it is not finite. */
    public static String number(double value) {
        return Double.isFinite(value) ? Double.toString(value + 0.0) : "";
    }

    /** Text, quoted where needed, and behind an apostrophe where a spreadsheet would run it. */
    public static String text(String value) {
        String cell = !value.isEmpty() && GUARDED.indexOf(value.charAt(0)) >= 0 ? "'" + value : value;
        boolean plain = cell.equals(cell.strip()) && cell.chars().noneMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
        return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }

    /** A row of texts, with its line end. */
    public static String header(List<String> columns) {
        return columns.stream().map(Csv::text).collect(Collectors.joining(",", "", "\n"));
    }

    /** A row of numbers, with its line end. */
    public static String row(double... values) {
        StringJoiner row = new StringJoiner(",", "", "\n");
        for (double value : values) {
            row.add(number(value));
        }
        return row.toString();
    }

    /** A row of a time, a name and numbers. */
    public static String row(double time, String name, double... values) {
        return number(time) + "," + text(name) + "," + row(values);
    }

    /** The text that a parsed cell stands for. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }
}
