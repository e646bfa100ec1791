package plankton.dsl.script.compile;

import plankton.engine.internal.text.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plankton.dsl.script.mistakes.Phrases;
import plankton.dsl.script.mistakes.Place;
import plankton.dsl.script.mistakes.ScriptMistake;
import plankton.dsl.script.mistakes.SourceFile;

/** Mends or explains a line that Groovy cannot parse. */
final class SyntaxHelp {
    private static final Pattern BARE_ARGUMENTS = Pattern.compile("(?:^|[{;])\\s*(\\w+)(\\s+)(?=[-+(\\[])");
    private static final List<Map.Entry<String, String>> ADVICE = List.of(
            Map.entry("[\\u2018\\u2019\\u201c\\u201d]", "Quotes must be straight: ' or \"."),
            Map.entry("[\\u2212\\u2013\\u2014]", "A minus sign must be the plain `-`."),
            Map.entry("\\u00a0", "The line holds a no-break space: type it again."),
            Map.entry("\\d\\s*(%|\\u00b0)", "Write `1.percent` for 1%, and `30.deg` for 30 degrees."),
            Map.entry("^\\s*%|(^|\\s)#", "A comment starts with `//`."),
            Map.entry("\\d ?(cm|mm|um|nm|ms|deg|percent)\\b", "A unit follows a point, as in `2.mm`."),
            Map.entry("^[^'\"]*('[^']*'[^'\"]*)*'[^']*$", "A quote is not closed."),
            Map.entry("^\\s*\\w+\\s*[:=].*,", "A word takes its values without `:` or `=`, as in `size 1, 2`."),
            Map.entry("[\\w'\\])] +\\w+:", "Is a comma missing before a named argument?"),
            Map.entry("\\d +[-\\d]", "Is a comma missing between two values?"),
            Map.entry("\\d\\.(\\s|,|\\)|$)", "A number needs a digit after its point, as in `2.0`."),
            Map.entry("=>", "A closure's parameters end with `->`."));

    private SyntaxHelp() {}

    /**
     * Puts brackets around the arguments in {@code origin -w / 2, 0} and {@code size (w + h) / 2, h}.
     *
     * @return empty if the line has nothing of the kind
     */
    static Optional<String> mended(String text, int lineNumber) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        if (lineNumber < 1 || lineNumber > lines.size()) {
            return Optional.empty();
        }
        String line = lines.get(lineNumber - 1);
        Matcher call = BARE_ARGUMENTS.matcher(line);
        while (call.find()) {
            int end = endOfArguments(line, call.end());
            if (Pass.isStatementWord(call.group(1)) && end > 0) {
                lines.set(
                        lineNumber - 1,
                        line.substring(0, call.end(1)) + "(" + line.substring(call.end(), end) + ")" + line.substring(end));
                return Optional.of(String.join("\n", lines));
            }
        }
        return Optional.empty();
    }

    /** The mistake for one of the compiler's messages. */
    static ScriptMistake explain(SourceFile file, int line, String message, boolean whileParsing) {
        String first = message.strip().lines().findFirst().orElse("").replaceFirst(" @ line \\d+, column \\d+\\.$", "");
        if (!whileParsing) {
            return new ScriptMistake(new Place(file, line), plain(first.replace("[Static type checking] - ", "")));
        }
        for (Map.Entry<String, String> advice : ADVICE) {
            if (Pattern.compile(advice.getKey()).matcher(file.line(line).replaceFirst("//.*", "")).find()) {
                return new ScriptMistake(new Place(file, line), "This line cannot be read. " + advice.getValue());
            }
        }
        return unbalanced(file)
                .orElseGet(() -> new ScriptMistake(new Place(file, line), "This line cannot be read. " + shortened(first)));
    }

    private static String plain(String message) {
        Matcher unknown = Pattern.compile("unable to resolve class (\\S+)").matcher(message);
        Matcher missing = Pattern.compile("class '(.+)' must be declared abstract or the method '(.+)' must")
                .matcher(message);
        if (unknown.find()) {
            String name = unknown.group(1);
            return "There is no class `" + name + "`."
                    + Names.nearest(name, Imports.names())
                            .map(Phrases::didYouMean)
                            .orElse(" Define it, `include` its file, or give its jar with --classpath and import it.");
        } else if (missing.find()) {
            return "`" + missing.group(1) + "` needs the method `"
                    + missing.group(2).replaceAll("\\b([a-z]+\\.)+", "") + "`, with exactly those types.";
        }
        return message;
    }

    private static String shortened(String message) {
        String brief = message.replaceFirst("; Expecting.*", "");
        return brief.length() > 100 ? "Check its brackets and commas." : brief + (brief.endsWith(".") ? "" : ".");
    }

    /** The parser notices a missing bracket far from its cause, so look for the one that has no partner. */
    private static Optional<ScriptMistake> unbalanced(SourceFile file) {
        Matcher token = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*|'''.*?'''|\"\"\".*?\"\"\"|'[^'\\n]*'|\"[^\"\\n]*\"|[(\\[{)\\]}]")
                .matcher(file.text());
        Deque<Integer> open = new ArrayDeque<>();
        while (token.find()) {
            int closing = ")]}".indexOf(token.group());
            if ("([{".contains(token.group())) {
                open.push(token.start());
            } else if (closing >= 0 && open.isEmpty()) {
                return Optional.of(atBracket(file, token.start(), "closes nothing"));
            } else if (closing >= 0) {
                int start = open.pop();
                if (file.text().charAt(start) != "([{".charAt(closing)) {
                    boolean stray = file.text().charAt(start) == '{';
                    return Optional.of(stray ? atBracket(file, token.start(), "closes nothing") : atBracket(file, start, "is never closed"));
                }
            }
        }
        return Optional.ofNullable(open.peek()).map(start -> atBracket(file, start, "is never closed"));
    }

    private static ScriptMistake atBracket(SourceFile file, int offset, String fault) {
        int line = (int) file.text().substring(0, offset + 1).lines().count();
        return new ScriptMistake(new Place(file, line), "This `" + file.text().charAt(offset) + "` " + fault + ".");
    }

    /** Where a list of several arguments ends; zero if there is only one. */
    private static int endOfArguments(String line, int start) {
        int depth = 0;
        boolean several = false;
        int i = start;
        for (; i < line.length() && !line.startsWith("//", i); i++) {
            char c = line.charAt(i);
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (depth < 0 || (depth == 0 && c == ';')) {
                break;
            }
            several |= depth == 0 && c == ',';
        }
        return several && depth <= 0 ? i : 0;
    }
}
