package plankton.dsl.outline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** A line of a point list or a table, and its cells once the separator is known. */
record Row(int line, String text, boolean isComment, List<String> cells) {
    /** Stands for any run of spaces and tabs. */
    static final char BLANKS = ' ';

    private static final Pattern NUMBER = Pattern.compile("[-+]?(?=[.,]?\\d)[\\d.,]++(?:[eEdD][-+]?\\d++)?");
    private static final Pattern COMMENT = Pattern.compile("^(?:%|!|//).*+|(?<=^|\\s)#(?![A-Z/0]++[!?]|N/A).*+");
    /** In a table, a # within a line may be part of a name, as in "Sample #2". */
    private static final Pattern TABLE_COMMENT =
            Pattern.compile("^\\s*+(?:%|!|//|#(?![A-Z/0]++[!?]|N/A)).*+|(?<=[\\d.])\\s++#\\s.*+");

    private static final Pattern MINUS = Pattern.compile("[\\u2212\\u2013](?=[.,]?\\d|$)");
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B-\\u200F\\uFEFF]");

    /** Between the points of [[0, 0], [1, 0]] on one line. */
    private static final Pattern BETWEEN_BRACKETS =
            Pattern.compile("(?<=\\d]),? ?(?=\\[)|(?<=, ?[-+.\\deE]{1,30}\\)), ?(?=\\()");

    private static final Pattern BRACKETS = Pattern.compile("[\\[\\](){}]");

    /** Accountants write -2.5 as (2.5). Those brackets stay, so that the cell is refused and not read as 2.5. */
    private static final Pattern ACCOUNTING = Pattern.compile("\\([\\d.,]++\\)");

    private static final Pattern SPACED_THOUSANDS =
            Pattern.compile("[-+]?\\d{1,3}(?:[ '\\u2019]\\d{3})++(?:[.,]\\d++)?");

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

    /** A line of a table, whose brackets belong to its names and units; empty if it holds nothing. */
    static Optional<Row> ofTable(int line, String raw) {
        Limits.check(raw.length(), Limits.LINE_LENGTH, "characters on a line");
        // Texts keep their letters, so that a script can compare them with what it spells.
        String plain = isAscii(raw)
                ? raw
                : SPACE.matcher(MINUS.matcher(raw).replaceAll("-"))
                        .replaceAll(" ")
                        .replaceAll("[\\u200B\\u200E\\u200F\\uFEFF]", "");
        String data = holdsAny(plain, "#%!/") ? TABLE_COMMENT.matcher(plain).replaceAll("") : plain;
        boolean isComment = data.isBlank();
        String content = isComment ? plain.replaceFirst("^[\\s#%!/]++", "") : data;
        for (int k = 0; k < content.length(); k++) {
            if (Character.isLetterOrDigit(content.charAt(k))) {
                return Optional.of(new Row(line, content, isComment, List.of()));
            }
        }
        return Optional.empty();
    }

    /** The patterns are slow, and most lines of a long table need none of them. */
    private static boolean holdsAny(String text, String signs) {
        for (int k = 0; k < signs.length(); k++) {
            if (text.indexOf(signs.charAt(k)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAscii(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) >= 128) {
                return false;
            }
        }
        return true;
    }

    /** With typographic signs made plain. */
    static String plain(String raw) {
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
            boolean quoted = cell.length() > 1
                    && "\"'".indexOf(cell.charAt(0)) >= 0
                    && cell.charAt(cell.length() - 1) == cell.charAt(0);
            cell = quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
            parts.add(
                    holdsAny(cell, " '\u2019") && SPACED_THOUSANDS.matcher(cell).matches()
                            ? cell.replaceAll("[ '\\u2019]", "")
                            : cell);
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
            return cut(text.strip().replace('\t', BLANKS), BLANKS);
        }
        List<String> plainly = cut(text, separator);
        if (text.indexOf('"') < 0 || areWhole(plainly)) {
            return plainly;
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

    /** Whether no piece has quotes but for a pair around it, so that the line needs no parser. */
    private static boolean areWhole(List<String> pieces) {
        for (String piece : pieces) {
            int quote = piece.indexOf('"');
            if (quote > 0 || (quote == 0 && piece.indexOf('"', 1) != piece.length() - 1)) {
                return false;
            }
        }
        return true;
    }

    private static List<String> cut(String text, char separator) {
        List<String> parts = new ArrayList<>();
        for (int from = 0, to; from <= text.length(); from = to + 1) {
            to = text.indexOf(separator, from);
            to = to < 0 ? text.length() : to;
            if (to > from || separator != BLANKS) {
                parts.add(text.substring(from, to));
            }
        }
        return parts;
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean hasNumber(int column) {
        return DecimalMark.POINT.isPlain(cell(column))
                || DecimalMark.COMMA.isPlain(cell(column))
                || NUMBER.matcher(cell(column)).matches();
    }

    boolean hasAnyNumber() {
        for (int k = 0; k < cells.size(); k++) {
            if (hasNumber(k)) {
                return true;
            }
        }
        return false;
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

    /** Two numbers or more. Blanks around another separator, as in {@code 1, 2}, do not separate. */
    boolean isPoint() {
        return numbers().size() >= 2 && cells.stream().noneMatch(cell -> cell.endsWith(","));
    }

    /** Two or more, and nothing else. */
    boolean isAllNumbers() {
        return cells.size() >= 2 && numbers().size() == cells.size();
    }

    Refusal refusal(String cause) {
        return new Refusal(line, cause + ": " + Refusal.quote(text) + ".");
    }
}
