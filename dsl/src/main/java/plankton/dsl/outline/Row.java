package plankton.dsl.outline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** A line of a point list, and its cells once the separator is known. */
record Row(int line, String text, boolean isComment, List<String> cells) {
    /** Stands for any run of spaces and tabs. */
    static final char BLANKS = ' ';

    private static final Pattern NUMBER = Pattern.compile("[-+]?(?=[.,]?\\d)[\\d.,]++(?:[eEdD][-+]?\\d++)?");
    private static final Pattern COMMENT = Pattern.compile("^(?:%|!|//).*+|(?<=^|\\s)#(?![A-Z/0]++[!?]|N/A).*+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B-\\u200F\\uFEFF]");

    /** Between the points of [[0, 0], [1, 0]] on one line. */
    private static final Pattern BETWEEN_BRACKETS =
            Pattern.compile("(?<=\\d]),? ?(?=\\[)|(?<=, ?[-+.\\deE]{1,30}\\)), ?(?=\\()");

    private static final Pattern BRACKETS = Pattern.compile("[\\[\\](){}]");

    /** Accountants write -2.5 as (2.5). Those brackets stay, so that the cell is refused and not read as 2.5. */
    private static final Pattern ACCOUNTING = Pattern.compile("\\([\\d.,]++\\)");

    private static final Pattern SPACED_THOUSANDS =
            Pattern.compile("[-+]?\\d{1,3}(?:[ '\\u2019]\\d{3})++(?:[.,]\\d++)?");
    private static final Pattern SPACES = Pattern.compile("\\s++");

    /** The lines that hold anything, without their brackets and marks of comment, and with typographic signs made plain. */
    static List<Row> of(String text) {
        List<Row> rows = new ArrayList<>();
        int line = 0;
        for (String raw : (Iterable<String>) text.lines()::iterator) {
            line++;
            boolean listed = raw.startsWith("[") || raw.startsWith("(");
            for (String piece : listed ? BETWEEN_BRACKETS.split(raw, Limits.POINTS) : new String[] {raw}) {
                Limits.check(piece.length(), Limits.LINE_LENGTH, "characters on a line of a point list");
                String plain = plain(piece);
                String data = COMMENT.matcher(plain).replaceAll("");
                boolean isComment = data.isBlank();
                String content = withoutBrackets(isComment ? plain.replaceFirst("^[\\s#%!/]++", "") : data);
                if (content.chars().anyMatch(Character::isLetterOrDigit)) {
                    rows.add(new Row(line, content, isComment, List.of()));
                    Limits.check(rows.size(), Limits.POINTS, "points");
                }
            }
        }
        return rows;
    }

    private static String plain(String raw) {
        String text = Normalizer.normalize(raw, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2013', '-');
        return INVISIBLE.matcher(text).replaceAll("");
    }

    private static String withoutBrackets(String line) {
        Matcher negative = ACCOUNTING.matcher(line);
        boolean isCell = negative.find()
                && (!negative.group().contains(",") || negative.replaceFirst("").matches(".*\\d.*"));
        return isCell ? line : BRACKETS.matcher(line).replaceAll(" ");
    }

    Row split(char separator) {
        List<String> parts = new ArrayList<>();
        for (String part : parts(separator)) {
            String cell = part.strip();
            boolean quoted =
                    cell.length() > 1 && "\"'".indexOf(cell.charAt(0)) >= 0 && cell.endsWith(cell.substring(0, 1));
            cell = quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
            parts.add(SPACED_THOUSANDS.matcher(cell).matches() ? cell.replaceAll("[ '\\u2019]", "") : cell);
        }
        while (!parts.isEmpty() && parts.get(parts.size() - 1).isEmpty()) {
            parts.remove(parts.size() - 1);
        }
        return with(parts);
    }

    Row with(List<String> otherCells) {
        return new Row(line, text, isComment, otherCells);
    }

    Row with(String otherText) {
        return new Row(line, otherText, isComment, cells);
    }

    private List<String> parts(char separator) {
        if (separator == BLANKS) {
            return List.of(SPACES.split(text.strip(), -1));
        }
        if (text.indexOf('"') < 0) {
            return List.of(text.split("\\" + separator, -1));
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.iterator().next().toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of(text);
        }
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean hasNumber(int column) {
        return NUMBER.matcher(cell(column)).matches();
    }

    /** The columns that hold a number. */
    List<Integer> numbers() {
        List<Integer> columns = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            if (hasNumber(i)) {
                columns.add(i);
            }
        }
        return columns;
    }

    /** Two or more, and nothing else. */
    boolean isAllNumbers() {
        return cells.size() >= 2 && numbers().size() == cells.size();
    }

    Refusal refusal(String cause) {
        return new Refusal(line, cause + ": " + Refusal.quote(text) + ".");
    }
}
