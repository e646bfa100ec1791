package plankton.dsl.outline;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** One column of a table: numbers or texts, any of which may be missing. */
final class Column {
    private static final Pattern MISSING = Pattern.compile("(?i)|-{1,3}|nan|#?n/?a|null|none");

    private final String name;
    private final int index;
    /** Null until the kind of the column is known, and then one of the two is. */
    private double[] numbers;

    private String[] texts;
    private final int capacity;

    /** It holds what most of its cells in the sample do or, if those are all missing, what its first cell does. */
    Column(String name, int index, int capacity, List<Row> sample) {
        this.name = name;
        this.index = index;
        this.capacity = capacity;
        List<Row> present =
                sample.stream().filter(row -> !isMissing(row.cell(index))).toList();
        if (!present.isEmpty()) {
            allocate(2 * present.stream().filter(row -> row.hasNumber(index)).count() >= present.size());
        }
    }

    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    void read(int k, Row row, DecimalMark mark) {
        boolean isNumber = row.hasNumber(index);
        if (numbers == null && texts == null && !isMissing(row.cell(index))) {
            allocate(isNumber);
        }
        if (texts != null) {
            texts[k] = row.cell(index).isEmpty() ? null : row.cell(index);
        } else if (isNumber) {
            numbers[k] = mark.parse(row, index);
        } else if (!isMissing(row.cell(index))) {
            throw row.refusal("The column " + Refusal.quote(name) + " holds numbers, but "
                    + Refusal.quote(row.cell(index)) + " is none. If this line is a note, start it with #");
        }
    }

    boolean holdsTexts() {
        return texts != null;
    }

    /** NaN if it is missing. */
    double number(int k) {
        return numbers == null ? Double.NaN : numbers[k];
    }

    /** A number, a text, or null if it is missing. */
    Object value(int k) {
        if (texts != null) {
            return texts[k];
        }
        return Double.isNaN(number(k)) ? null : number(k);
    }

    private void allocate(boolean forNumbers) {
        if (forNumbers) {
            numbers = new double[capacity];
            Arrays.fill(numbers, Double.NaN);
        } else {
            texts = new String[capacity];
        }
    }
}
