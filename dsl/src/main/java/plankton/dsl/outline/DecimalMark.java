package plankton.dsl.outline;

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
    static DecimalMark of(Iterable<Row> rows, int... columns) {
        Row doubtful = null;
        for (Row row : rows) {
            for (int column : columns) {
                String cell = row.cell(column);
                if (!row.hasNumber(column)) {
                    continue;
                }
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
        return isPlain(cell) || number.matcher(cell).matches();
    }

    /** Whether it is a number without grouping, such as -1.5e-3. This is many times quicker than a pattern. */
    boolean isPlain(String cell) {
        int start = afterSign(cell, 0);
        int end = afterDigits(cell, start);
        if (end > start && end < cell.length() && cell.charAt(end) == mark) {
            end = afterDigits(cell, end + 1);
        }
        if (end > start && end < cell.length() && Character.toLowerCase(cell.charAt(end)) == 'e') {
            start = afterSign(cell, end + 1);
            end = afterDigits(cell, start);
        }
        return end > start && end == cell.length();
    }

    private static int afterSign(String cell, int at) {
        return cell.startsWith("-", at) || cell.startsWith("+", at) ? at + 1 : at;
    }

    private static int afterDigits(String cell, int from) {
        int at = from;
        while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    double parse(Row row, int column) {
        String cell = row.cell(column);
        if (!fits(cell)) {
            throw row.refusal(Refusal.quote(cell) + " is not a number with the decimal mark '" + mark
                    + "' that the rest of the file uses");
        }
        String plain = isPlain(cell)
                ? cell
                : cell.replace(String.valueOf(grouping), "").replace('d', 'e').replace('D', 'e');
        double value = Double.parseDouble(plain.replace(mark, '.'));
        if (!Double.isFinite(value)) {
            throw row.refusal(Refusal.quote(cell) + " is too large");
        }
        return value;
    }
}
