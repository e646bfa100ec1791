package plankton.dsl.outline;

import java.util.List;
import java.util.regex.Pattern;

/** How a table writes its numbers: 1,234.5 or 1.234,5. One table keeps to one way. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final char grouping;
    private final Pattern number;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
        number = Pattern.compile(
                "[-+]?(?:[1-9]\\d{0,2}(?:[" + grouping + "]\\d{3})++|\\d*+)(?:[" + mark + "]\\d*+)?(?:[eEdD].*+)?");
    }

    /**
     * The first number that can be read in only one way decides. Failing that, a point is a decimal mark, and so is a
     * comma between semicolons; any other 1,234 is ambiguous.
     */
    static DecimalMark of(List<Row> rows, int... columns) {
        Row doubtful = null;
        for (Row row : rows) {
            for (int column : columns) {
                String cell = row.cell(column);
                if (POINT.fits(cell) != COMMA.fits(cell)) {
                    return POINT.fits(cell) ? POINT : COMMA;
                }
                if (doubtful == null && cell.contains(",")) {
                    doubtful = row;
                }
            }
        }
        if (doubtful != null && !doubtful.text().contains(";")) {
            throw doubtful.refusal("The comma could mark decimals or thousands. Write 1.234 or 1234");
        }
        return doubtful == null ? POINT : COMMA;
    }

    private boolean fits(String cell) {
        return number.matcher(cell).matches();
    }

    double parse(Row row, int column) {
        String cell = row.cell(column);
        if (!fits(cell)) {
            throw row.refusal(Refusal.quote(cell) + " is not a number with the decimal mark '" + mark
                    + "' that the rest of the file uses");
        }
        String plain = cell.replace(String.valueOf(grouping), "").replace(mark, '.');
        double value = Double.parseDouble(plain.replace('d', 'e').replace('D', 'e'));
        if (!Double.isFinite(value)) {
            throw row.refusal(Refusal.quote(cell) + " is too large");
        }
        return value;
    }
}
