package plankton.dsl.outline;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The line of a point list that names its columns. It may be a comment, as NumPy writes it. */
record Header(Row row, int x, int y) {
    private static final Pattern AXIS =
            Pattern.compile("(?:(?:pos|position|coord|point)s?[ _.]?)?([xy])(?:c|pos|coords?|vals?)?(?:\\P{L}.*+)?");
    private static final Pattern LEAD = Pattern.compile("(?i)^\\s*+(?:columns|variables|fields)\\s*+[:=]");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)|[/%-]|[kcmun\\u03BC]?m|in|inch(?:es)?|ft|p[xt]|pixels?|microns?|met(?:re|er)s?|coord\\p{L}*+|position|axis|value");

    /** {@code width} is the number of cells in the lines below. A title that speaks of x and y is no header. */
    static Optional<Header> in(Row line, char separator, int width) {
        Row names = line.with(LEAD.matcher(line.text()).replaceFirst(""));
        Row row = names.split(separator);
        if (separator == Row.BLANKS || !namesBoth(row)) {
            row = withoutUnits(names.with(names.text().replaceAll("[,;|]", " ")).split(Row.BLANKS), width);
            if (row.cells().size() > width
                    || (separator != Row.BLANKS && row.cells().size() != width)) {
                if (namesBoth(row) && axes(row).get(0).equals("y") && !line.isComment()) {
                    throw line.refusal(
                            "This line names y before x, but does not match the columns. Give each column one name, or start the line with #");
                }
                return Optional.empty();
            }
        }
        if (!namesBoth(row) || (line.isComment() && row.cells().size() != width)) {
            return Optional.empty();
        }
        List<String> axes = axes(row);
        if (axes.lastIndexOf("x") != axes.indexOf("x") || axes.lastIndexOf("y") != axes.indexOf("y")) {
            throw line.refusal("More than one column is named x or y. Keep one of each");
        }
        return Optional.of(new Header(row, axes.indexOf("x"), axes.indexOf("y")));
    }

    /** Blanks part a name from its unit, as in "x mm y mm". */
    private static Row withoutUnits(Row row, int width) {
        List<String> cells = row.cells();
        if (cells.size() == 2 * width) {
            Row alternate = row.with(
                    IntStream.range(0, width).mapToObj(i -> cells.get(2 * i)).toList());
            if (namesBoth(alternate) && !cells.get(1).matches("vs\\.?|versus|against|and")) {
                return alternate;
            }
        }
        return cells.size() > width
                ? row.with(cells.stream()
                        .filter(cell -> !UNIT.matcher(cell).matches())
                        .toList())
                : row;
    }

    private static boolean namesBoth(Row row) {
        return axes(row).containsAll(List.of("x", "y"));
    }

    private static List<String> axes(Row row) {
        return row.cells().stream()
                .map(cell -> AXIS.matcher(cell.toLowerCase(Locale.ROOT)))
                .map(name -> name.matches() ? name.group(1) : "")
                .toList();
    }
}
