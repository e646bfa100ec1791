package plankton.dsl.outline;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the rows of a table one by one, so that a long one is never held as cells. */
final class TableReader {
    private static final int SAMPLED = 500;

    /** What spreadsheets add in the last lines of a table. */
    private static final Pattern SUMMARY = Pattern.compile("(?i)(?:grand )?(?:totals?|sum|mean|average):?");

    private static final int LAST_LINES = 20;

    final List<Column> columns = new ArrayList<>();
    final TableLayout layout;
    /** The line of each row. */
    final int[] lines;

    int size;
    private final String text;

    TableReader(String text, Consumer<Refusal> doubts) {
        this.text = text;
        int capacity = countLines();
        List<Row> head = all().limit(2 * SAMPLED).toList();
        List<Row> data = head.stream().filter(row -> !row.isComment()).toList();
        List<Row> sample = data.subList(Math.max(0, data.size() - SAMPLED), data.size());
        layout = TableLayout.of(head, sample);
        requireWithin((long) capacity * layout.names().size(), Limits.TABLE_CELLS, "cells");
        List<Row> first = rows().limit(SAMPLED).filter(Row::hasAnyNumber).toList();
        layout.names().forEach(name -> columns.add(new Column(name, columns.size(), capacity, first)));
        lines = new int[capacity];
        int[] numeric = IntStream.range(0, columns.size())
                .filter(k -> !columns.get(k).holdsTexts())
                .toArray();
        Iterable<Row> marked = () -> rows().iterator();
        boolean mayHaveDecimalComma = layout.separator() == ',' ? text.contains("\"") : text.contains(",");
        read(DecimalMark.of(mayHaveDecimalComma ? marked : first, numeric), doubts);
    }

    /** Lines without a number are notes if nothing else follows them. */
    private void read(DecimalMark mark, Consumer<Refusal> doubts) {
        List<Row> notes = new ArrayList<>();
        rows().forEach(row -> {
            if (!row.hasAnyNumber() && !isEmptyRow(row)) {
                notes.add(row);
                return;
            }
            if (!notes.isEmpty()) {
                throw notes.get(0)
                        .refusal(
                                "This line has no number, but stands between rows that have. Keep one table in a file, and start a note with #");
            }
            add(row, mark);
            if (columns.get(0).holdsTexts()
                    && row.line() >= lines.length - LAST_LINES
                    && SUMMARY.matcher(row.cell(0)).matches()) {
                doubts.accept(row.refusal(
                        "This line looks like a summary, but is read as a row. To skip it, start it with #"));
            }
        });
        notes.stream()
                .filter(note -> note.text().matches(".*\\d.*"))
                .limit(1)
                .forEach(note -> doubts.accept(note.refusal("This line is taken for a note, and skipped")));
    }

    /** One whose numbers are all missing, as opposed to a note. */
    private boolean isEmptyRow(Row row) {
        return (row.text().indexOf(layout.separator()) >= 0 || columns.size() == 1)
                && IntStream.range(0, columns.size())
                        .allMatch(k -> columns.get(k).holdsTexts() || Column.isMissing(row.cell(k)));
    }

    private void add(Row row, DecimalMark mark) {
        int cells = row.cells().size();
        if (cells > columns.size() || (cells < columns.size() && layout.separator() == Row.BLANKS)) {
            throw row.refusal("This line has " + cells + (cells == 1 ? " cell" : " cells") + ", but the table has "
                    + columns.size() + " columns. "
                    + (layout.separator() == ','
                            ? "If commas are decimal marks, separate the columns by semicolons"
                            : "Write NaN for a missing number, and start a note with #"));
        }
        for (Column column : columns) {
            column.read(size, row, mark);
        }
        lines[size++] = row.line();
    }

    /** The lines that hold anything. */
    private Stream<Row> all() {
        Iterator<String> raw = text.lines().iterator();
        return Stream.iterate(next(raw, 0), Objects::nonNull, row -> next(raw, row.line()));
    }

    private static Row next(Iterator<String> raw, int after) {
        for (int line = after + 1; raw.hasNext(); line++) {
            Optional<Row> row = Row.ofTable(line, raw.next());
            if (row.isPresent()) {
                return row.get();
            }
        }
        return null;
    }

    private Stream<Row> rows() {
        return all().filter(row -> !row.isComment() && row.line() >= layout.firstLine())
                .map(row -> row.split(layout.separator()));
    }

    private int countLines() {
        int count = text.endsWith("\n") ? 0 : 1;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            count++;
        }
        requireWithin(count, Limits.TABLE_LINES, "lines");
        return count;
    }

    private static void requireWithin(long count, int limit, String what) {
        if (count > limit) {
            throw new Refusal(String.format(
                    Locale.ROOT,
                    "It has %,d %s; the limit is %,d. Keep only the rows and columns that the case needs.",
                    count,
                    what,
                    limit));
        }
    }
}
