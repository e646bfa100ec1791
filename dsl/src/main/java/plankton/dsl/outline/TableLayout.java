package plankton.dsl.outline;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the rows of a table start, and what its columns are called. Titles and settings may stand above the header, and
 * units below it.
 *
 * @param firstLine of the rows
 */
record TableLayout(char separator, List<String> names, int firstLine) {
    private static final Pattern UNIT = Pattern.compile(
            "|[-1%]|[(\\[].*[)\\]]|a\\.u\\.|(?:[kMcmunp\u03BC]?(?:m|s|g|N|Pa|Hz|V|A|T|K|J|W|[lL]|rad|deg|\u00B0C?|px|min|h|sec|rpm)(?:\\^?-?\\d)?[/*\u00B7. ]?|1/){1,6}");

    /** Between blanks, a name is quoted, or is one word and perhaps a unit in brackets. */
    private static final Pattern NAME = Pattern.compile("\"([^\"]*+)\"|\\S++(?: (?:\\([^)]*+\\)|\\[[^]]*+]))?");

    /**
     * @param head the first lines, with comments
     * @param sample some of the rows, by which they are told from the titles
     */
    static TableLayout of(List<Row> head, List<Row> sample) {
        char separator = Separators.ofTable(sample);
        Map<List<Integer>, Integer> counts = new LinkedHashMap<>();
        sample.stream()
                .map(row -> row.split(separator).numbers())
                .filter(columns -> !columns.isEmpty())
                .forEach(columns -> counts.merge(columns, columns.size(), Integer::sum));
        List<Row> lines = head.stream()
                .filter(row -> !row.isComment())
                .map(row -> row.split(separator))
                .toList();
        if (counts.isEmpty()) {
            throw new Refusal(
                    "It holds no numbers. Expected a line with the names of the columns, and rows of numbers below it.");
        }
        List<Integer> numeric =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        int first = IntStream.range(0, lines.size())
                .filter(k -> lines.get(k).numbers().containsAll(numeric))
                .findFirst()
                .orElseThrow(() -> new Refusal("No row of numbers starts in its first " + head.size()
                        + " lines. Delete what stands above the table."));
        int width = numeric.get(numeric.size() - 1) + 1;
        // The first rows may have empty cells.
        while (first > 0 && isRow(lines.get(first - 1), numeric)) {
            first--;
        }
        Row start = lines.get(first);
        Optional<List<String>> names =
                header(lines.subList(0, first), separator, width, start).or(() -> commentedHeader(head, start));
        return new TableLayout(
                separator,
                complete(names.orElse(Collections.nCopies(start.cells().size(), "")), start),
                start.line());
    }

    /** The line above the rows, or the one above that if the lower holds their units. */
    private static Optional<List<String>> header(List<Row> above, char separator, int width, Row start) {
        if (above.isEmpty()) {
            return Optional.empty();
        }
        Row row = above.get(above.size() - 1);
        if (above.size() > 1
                && holdsUnits(row)
                && namesIn(above.get(above.size() - 2), separator, width).size() >= width) {
            row = above.get(above.size() - 2);
        }
        List<String> names = namesIn(row, separator, start.cells().size());
        if (separator == Row.BLANKS ? names.size() == start.cells().size() : names.size() >= width) {
            return Optional.of(names);
        } else if (names.size() == start.cells().size() - 1 && start.text().startsWith("\"1\"")) {
            // R writes row names without a name above them.
            return Optional.of(Stream.concat(Stream.of(""), names.stream()).toList());
        }
        throw row.refusal("This line names " + names.size() + (names.size() == 1 ? " column" : " columns")
                + ", but line " + start.line() + " has " + start.cells().size()
                + " cells. Start a title with #, and use decimal commas only with semicolons or tabs");
    }

    /** NumPy and gnuplot write the header as a comment, perhaps with another separator than that of the rows. */
    private static Optional<List<String>> commentedHeader(List<Row> head, Row start) {
        int width = start.cells().size();
        return head.stream()
                .filter(row -> row.line() < start.line())
                .reduce((earlier, later) -> later)
                .flatMap(row -> Stream.of(';', '\t', '|', ',', Row.BLANKS)
                        .map(separator -> namesIn(row.split(separator), separator, width))
                        .filter(names -> names.size() == width)
                        .findFirst());
    }

    private static List<String> namesIn(Row row, char separator, int width) {
        if (separator != Row.BLANKS) {
            return row.cells();
        }
        List<String> apart = List.of(row.text().strip().split("\\s{2,}|\\t"));
        return apart.size() == width && !row.text().contains("\"")
                ? apart
                : NAME.matcher(row.text())
                        .results()
                        .map(name -> name.group(name.group(1) == null ? 0 : 1))
                        .toList();
    }

    /** A slip in the first row must not make it pass for the header, which has no number where the rows have. */
    private static boolean isRow(Row row, List<Integer> numeric) {
        boolean isUnits = holdsUnits(row)
                && row.cells().stream().anyMatch(cell -> cell.length() > 0 && Character.isLetter(cell.charAt(0)));
        return !isUnits
                && (numeric.stream().anyMatch(row::hasNumber)
                        || (row.cells().size() > 0
                                && numeric.stream().allMatch(column -> Column.isMissing(row.cell(column)))
                                && row.text().matches(".*[;,|\\t].*")));
    }

    private static boolean holdsUnits(Row row) {
        return row.cells().stream().map(Row::plain).allMatch(UNIT.asMatchPredicate());
    }

    /** A column without a name is called as in a spreadsheet: A, B, C. */
    private static List<String> complete(List<String> given, Row start) {
        List<String> names = IntStream.range(0, given.size())
                .mapToObj(k -> given.get(k).isEmpty() ? letters(k) : given.get(k))
                .toList();
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(Row.plain(name))) {
                throw new Refusal(
                        start.line() - 1, "Two columns are named " + Refusal.quote(name) + ". Give each its own name.");
            }
        }
        return names;
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
