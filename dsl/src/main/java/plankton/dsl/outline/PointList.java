package plankton.dsl.outline;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import plankton.engine.geometry.Shape;

/** A table with a point on each line. The separator, the decimal mark and the columns are found from the content. */
final class PointList {
    private static final int ROWS_SAMPLED = 200;
    private static final Pattern LIKE_A_NUMBER =
            Pattern.compile("(?i)(?:[(~]|\\p{L}++ )?[-+.,]?\\d.*+|.?|#.*+|nan|n/?a|-?inf.*+");

    private final char separator;
    private final List<Row> rows;

    /** The points are the rows from {@code first} up to {@code end}. Titles stand above them, and notes below. */
    private int first;

    private int end;
    private int xColumn = -1;
    private int yColumn = -1;

    private PointList(List<Row> lines) {
        // Airfoil Tools adds the camber line and the chord as further tables.
        List<Row> data = lines.stream()
                .filter(row -> !row.isComment())
                .takeWhile(row -> !row.text().matches("Camber line,*+") || row.line() == 1)
                .toList();
        separator = Separators.ofNumbers(data.subList(Math.max(0, data.size() - ROWS_SAMPLED), data.size()))
                .orElse(',');
        rows = data.stream().map(row -> row.split(separator)).toList();
        List<List<Integer>> layouts = rows.stream().map(PointList::layout).toList();
        Map<List<Integer>, Integer> counts = new LinkedHashMap<>();
        layouts.stream().filter(layout -> layout.size() > 2).forEach(layout -> counts.merge(layout, 1, Integer::sum));
        if (counts.isEmpty()) {
            throw new Refusal("It holds no points. Expected SVG, WKT, or two numbers, x and y, on each line.");
        }
        List<Integer> usual =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        first = layouts.indexOf(usual);
        end = layouts.lastIndexOf(usual) + 1;
    }

    static Shape read(String text, Consumer<Refusal> doubts) {
        List<Row> lines = Row.of(text);
        PointList list = new PointList(lines);
        Header header = list.header(lines);
        if (header == null) {
            list.findColumnsByContent();
        } else {
            list.takeColumns(header);
        }
        if (header == null || header.row().isComment()) {
            list.rows.subList(0, list.first).forEach(list::requireTitle);
        }
        list.rows.subList(list.end, list.rows.size()).forEach(row -> list.requireNote(row, doubts));
        return PointOrder.shape(list.points(), doubts);
    }

    /** The columns that hold numbers, and then the number of all columns. */
    private static List<Integer> layout(Row row) {
        List<Integer> layout = row.numbers();
        layout.add(row.cells().size());
        return layout;
    }

    private List<Row> data() {
        return rows.subList(first, end);
    }

    private int width() {
        return rows.get(first).cells().size();
    }

    /** The last line above the points that names x and y, or null. A comment counts only if no other line does. */
    private Header header(List<Row> lines) {
        Header header = null;
        int points = 0;
        int commentsEnd = rows.get(first).line();
        for (Row line : lines.subList(0, Math.min(lines.size() - 1, ROWS_SAMPLED))) {
            // Up to two lines of a title may happen to look like points.
            points += !line.isComment()
                            && line.line() >= commentsEnd
                            && line.split(separator).isPoint()
                    ? 1
                    : 0;
            if (points == 3) {
                break;
            }
            if (!line.isComment()
                    || (line.line() < commentsEnd
                            && (header == null || header.row().isComment()))) {
                header = Header.in(line, separator, rows.get(end - 1).cells().size())
                        .orElse(header);
            }
        }
        return header;
    }

    private static boolean holdsUnits(Row row) {
        return row.cells().stream()
                .noneMatch(
                        cell -> cell.length() > 1 ? LIKE_A_NUMBER.matcher(cell).matches() : cell.matches("\\d"));
    }

    private void takeColumns(Header header) {
        xColumn = header.x();
        yColumn = header.y();
        if (!header.row().isComment()) {
            first = (int) rows.stream()
                    .takeWhile(row -> row.line() <= header.row().line())
                    .count();
            while (first < rows.size() - 1 && holdsUnits(rows.get(first))) {
                first++;
            }
            end = Math.max(first + 1, end);
            if (first == rows.size()) {
                throw header.row().refusal("No points follow this header");
            }
        }
        // Other columns may be empty or hold text in some rows.
        for (int i = end; i < rows.size(); i++) {
            end = holdsPoint(rows.get(i)) ? i + 1 : end;
        }
        int width = header.row().cells().size();
        List<Row> data = data();
        // R writes row names without a name above them.
        if (data.stream().allMatch(row -> row.cells().size() == width + 1) && countsUp(0)) {
            xColumn++;
            yColumn++;
            return;
        }
        for (Row row : data) {
            if (row.cells().size() > width) {
                throw row.refusal("This line has more cells than the header. If commas are decimal marks, separate the"
                        + " columns by semicolons");
            }
        }
    }

    /** Without a header, x and y are the only numbers, apart from a leading count and a constant z. */
    private void findColumnsByContent() {
        List<Integer> columns = rows.get(first).numbers();
        for (Row row : data()) {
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
        return data().stream().map(row -> row.cell(column)).distinct().count() == 1;
    }

    private boolean countsUp(int column) {
        int start = first < end && rows.get(first).cell(column).equals("0") ? 0 : 1;
        for (int i = first; i < end; i++) {
            if (!rows.get(i).cell(column).equals(Integer.toString(start + i - first))) {
                return false;
            }
        }
        return true;
    }

    private boolean holdsPoint(Row row) {
        return row.hasNumber(xColumn) && row.hasNumber(yColumn);
    }

    private boolean isLikePoint(Row row) {
        return row.cells().size() <= width()
                && LIKE_A_NUMBER.matcher(row.cell(xColumn)).matches()
                && LIKE_A_NUMBER.matcher(row.cell(yColumn)).matches();
    }

    /** Whether it would be a point with another separator, or in other columns. */
    private static boolean isMisplacedPoint(Row row) {
        return row.with(row.text().replaceAll("[;|]|,(?!\\d)", " "))
                        .split(Row.BLANKS)
                        .isAllNumbers()
                || row.split(',').isAllNumbers();
    }

    /** A point with a slip in it must not pass for a title. A count of the points may, and so may a solver's domain. */
    private void requireTitle(Row row) {
        if (row.text().strip().matches("[1-9]\\d*+\\.?0?") || isDomain(row)) {
            return;
        }
        boolean hasCoordinate = row.hasNumber(xColumn) || row.hasNumber(yColumn);
        if (holdsPoint(row) || isMisplacedPoint(row) || (hasCoordinate && isLikePoint(row))) {
            throw row.refusal("Expected two numbers, x and y, as on line "
                    + rows.get(first).line() + ". If this line is a title, start it with #");
        }
    }

    /** ISES and MSES give the left, right, lower and upper side of their grid, which lies around the aerofoil. */
    private boolean isDomain(Row row) {
        return width() == 2 && row.text().strip().matches("(?:-\\d*+\\.\\d*+\\s++\\d*+\\.\\d*+\\s*+){2}");
    }

    private void requireNote(Row row, Consumer<Refusal> doubts) {
        boolean fits = row.cells().size() <= width();
        if (holdsPoint(row)
                || isMisplacedPoint(row)
                || (fits && row.hasNumber(xColumn))
                || (row.cells().size() > 1 && isLikePoint(row))) {
            throw row.refusal("Expected two numbers, x and y, as on line "
                    + rows.get(end - 1).line() + ". If this line is a note, start it with #");
        }
        if (fits && row.hasNumber(yColumn) && !row.cell(xColumn).endsWith(":")) {
            doubts.accept(row.refusal("This line is taken for a note, and skipped"));
        }
    }

    private List<PointOrder.Point> points() {
        for (Row row : data()) {
            if (!holdsPoint(row)) {
                throw row.refusal("Expected two numbers, x and y. If this line is a note, start it with #");
            }
        }
        DecimalMark mark = DecimalMark.of(data(), xColumn, yColumn);
        return data().stream()
                .map(row ->
                        new PointOrder.Point(row, new Coordinate(mark.parse(row, xColumn), mark.parse(row, yColumn))))
                .toList();
    }
}
