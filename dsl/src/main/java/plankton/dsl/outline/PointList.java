package plankton.dsl.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.Vec;

/** A table with a point on each line. The separator, the decimal mark and the columns are found from the content. */
final class PointList {
    /** On a tie the earlier wins, since a comma beside any other separator is a decimal mark. */
    private static final char[] SEPARATORS = {';', '\t', '|', Row.BLANKS, ','};

    private static final int ROWS_SAMPLED = 200;
    private static final Pattern AXIS =
            Pattern.compile("(?:(?:pos|position|coord|point)s?[ _.]?)?([xy])(?:\\P{L}.*+)?");
    private static final Pattern LIKE_A_NUMBER =
            Pattern.compile("(?i)(?:[(~]|\\p{L}++ )?[-+.,]?\\d.*+|.?|#.*+|nan|n/?a|-?inf.*+");

    private final List<Row> rows;
    private int first;
    private int xColumn = -1;
    private int yColumn = -1;

    private PointList(List<Row> lines) {
        char separator = separator(lines);
        rows = lines.stream().map(row -> row.split(separator)).toList();
        while (first < rows.size() && rows.get(first).numbers().size() < 2) {
            first++;
        }
        if (first == rows.size()) {
            throw new Refusal("It holds no points. Expected SVG, WKT, or two numbers, x and y, on each line.");
        }
    }

    static Shape read(String text) {
        PointList list = new PointList(Row.of(text));
        if (!list.findColumnsByHeader()) {
            list.findColumnsByContent();
            list.requireNoDamagedFirstPoint();
        }
        return Shape.polygon(list.points());
    }

    /** The one that makes most of the last lines into two numbers or more. */
    private static char separator(List<Row> lines) {
        List<Row> sample = lines.subList(Math.max(0, lines.size() - ROWS_SAMPLED), lines.size());
        char best = ',';
        long most = 0;
        for (char separator : SEPARATORS) {
            long count =
                    sample.stream().filter(row -> isPoint(row.split(separator))).count();
            if (count > most) {
                best = separator;
                most = count;
            }
        }
        return best;
    }

    /** Blanks around another separator, as in {@code 1, 2}, do not separate. */
    private static boolean isPoint(Row row) {
        return row.numbers().size() >= 2 && row.cells().stream().noneMatch(cell -> cell.endsWith(","));
    }

    private boolean findColumnsByHeader() {
        for (int i = Math.min(rows.size() - 2, ROWS_SAMPLED); i >= 0; i--) {
            List<String> axes = rows.get(i).cells().stream()
                    .map(cell -> AXIS.matcher(cell.toLowerCase(Locale.ROOT)))
                    .map(name -> name.matches() ? name.group(1) : "")
                    .toList();
            if (axes.contains("x") && axes.contains("y") && (i < first || isTitle(i))) {
                first = i + 1;
                while (first < rows.size() - 1 && holdsUnits(rows.get(first))) {
                    first++;
                }
                return takeColumns(rows.get(i), axes);
            }
        }
        return false;
    }

    private static boolean holdsUnits(Row row) {
        return row.cells().stream()
                .noneMatch(
                        cell -> cell.length() > 1 ? LIKE_A_NUMBER.matcher(cell).matches() : cell.matches("\\d"));
    }

    /** Whether all that stands above a row may be a title that happens to hold numbers. */
    private boolean isTitle(int row) {
        return rows.subList(0, row).stream().filter(PointList::isPoint).count() < 3;
    }

    private boolean takeColumns(Row header, List<String> axes) {
        xColumn = axes.indexOf("x");
        yColumn = axes.indexOf("y");
        if (axes.lastIndexOf("x") != xColumn || axes.lastIndexOf("y") != yColumn) {
            throw header.refusal("More than one column is named x or y. Keep one of each");
        }
        int width = header.cells().size();
        List<Row> data = rows.subList(first, rows.size());
        if (data.stream().allMatch(row -> row.cells().size() <= 2) && width > 2) {
            // Blanks split a name from its unit, as in "x mm  y mm".
            xColumn = xColumn < yColumn ? 0 : 1;
            yColumn = 1 - xColumn;
        }
        // R writes row names without a name above them.
        if (data.stream().allMatch(row -> row.cells().size() == width + 1) && countsUp(0)) {
            xColumn++;
            yColumn++;
            return true;
        }
        for (Row row : data) {
            if (row.cells().size() > width) {
                throw row.refusal("This line has more cells than the header. If commas are decimal marks, separate the"
                        + " columns by semicolons");
            }
        }
        return true;
    }

    /** Without a header, x and y are the only numbers, apart from a leading count and a constant z. */
    private void findColumnsByContent() {
        List<Integer> columns = rows.get(first).numbers();
        for (Row row : rows.subList(first, rows.size())) {
            if (row.numbers().size() >= 2
                    && row.cells().size() != rows.get(first).cells().size()) {
                throw row.refusal("This line has " + row.cells().size() + " cells, but line "
                        + rows.get(first).line() + " has "
                        + rows.get(first).cells().size()
                        + ". Start a title with #, and use decimal commas only with semicolons or tabs");
            }
        }
        if (columns.size() == 3 && isConstant(columns.get(2))) {
            columns.remove(2);
        } else if (columns.size() > 2 && countsUp(columns.get(0))) {
            columns.remove(0);
            if (columns.size() == 3 && isConstant(columns.get(2))) {
                columns.remove(2);
            }
        }
        if (columns.size() > 2) {
            throw rows.get(first)
                    .refusal("With " + columns.size() + " numbers on a line, x and y are ambiguous. Give"
                            + " each point its own line, name the columns in a header, and use decimal commas only with"
                            + " semicolons or tabs");
        }
        xColumn = columns.get(0);
        yColumn = columns.get(1);
    }

    private boolean isConstant(int column) {
        return rows.stream().skip(first).map(row -> row.cell(column)).distinct().count() == 1;
    }

    private boolean countsUp(int column) {
        int start = rows.get(first).cell(column).equals("0") ? 0 : 1;
        for (int i = first; i < rows.size(); i++) {
            if (!rows.get(i).cell(column).equals(Integer.toString(start + i - first))) {
                return false;
            }
        }
        return true;
    }

    /** A point with a slip in it must not pass for a title. A count of the points may. */
    private void requireNoDamagedFirstPoint() {
        for (Row row : rows.subList(0, first)) {
            boolean isCount = row.text().strip().matches("[1-9]\\d*+");
            if (!isCount
                    && (row.hasNumber(xColumn) || row.hasNumber(yColumn))
                    && LIKE_A_NUMBER.matcher(row.cell(xColumn)).matches()
                    && LIKE_A_NUMBER.matcher(row.cell(yColumn)).matches()
                    && row.cells().size() <= rows.get(first).cells().size()) {
                throw row.refusal("Expected two numbers, x and y. If this line is a title, start it with #");
            }
        }
    }

    private List<Vec> points() {
        List<Row> data = rows.subList(first, rows.size());
        for (Row row : data) {
            if (!row.hasNumber(xColumn) || !row.hasNumber(yColumn)) {
                throw row.refusal("Expected two numbers, x and y. If this line is a note, start it with #");
            }
        }
        DecimalMark mark = DecimalMark.of(data, xColumn, yColumn);
        List<Vec> points = new ArrayList<>();
        for (Row row : data) {
            points.add(Vec.of(mark.parse(row, xColumn), mark.parse(row, yColumn)));
        }
        return points;
    }
}
