package plankton.dsl.script.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.codehaus.groovy.control.CompilationFailedException;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.syntax.SyntaxException;
import plankton.dsl.script.mistakes.Phrases;
import plankton.dsl.script.mistakes.Place;
import plankton.dsl.script.mistakes.ScriptMistake;
import plankton.dsl.script.mistakes.SourceFile;
import plankton.dsl.script.mistakes.Typos;
import plankton.engine.internal.text.Names;

/** Mends or explains a line that Groovy cannot parse. */
final class SyntaxHelp {
    private static final Pattern BARE_ARGUMENTS = Pattern.compile("(?:^|[{;])\\s*(\\w+)(\\s+)(?=[-+(\\[])");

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
                        line.substring(0, call.end(1)) + "(" + line.substring(call.end(), end) + ")"
                                + line.substring(end));
                return Optional.of(String.join("\n", lines));
            }
        }
        return Optional.empty();
    }

    /** The mistake for one of the compiler's messages. */
    static ScriptMistake explain(SourceFile file, int line, String message, boolean whileParsing) {
        String first = message.strip().lines().findFirst().orElse("").replaceFirst(" @ line \\d+, column \\d+\\.$", "");
        if (!whileParsing) {
            boolean lowerCase = first.strip().matches("unable to resolve class [a-z]\\w*");
            Optional<String> typo = lowerCase ? Typos.in(file.line(line)) : Optional.empty();
            return new ScriptMistake(
                    new Place(file, line), typo.orElseGet(() -> plain(first.replace("[Static type checking] - ", ""))));
        }
        Place place = new Place(file, line);
        return Typos.in(file.line(line))
                .map(typo -> new ScriptMistake(place, typo))
                .or(() -> unbalanced(file))
                .or(() -> percentComment(file, line))
                .orElseGet(() -> new ScriptMistake(place, Typos.UNREADABLE + shortened(first)));
    }

    /** The parser blames some errors on the brace that opens their block. This parses the inside by itself. */
    static int faultyLine(String text, SyntaxException error) {
        List<String> lines = text.lines().toList();
        if (!error.getOriginalMessage().startsWith("Unexpected input: '{'") || error.getLine() > lines.size()) {
            return error.getLine();
        }
        String opening = lines.get(error.getLine() - 1);
        String inside = "\n".repeat(error.getLine() - 1)
                + opening.substring(Math.min(opening.length(), error.getStartColumn())) + "\n"
                + String.join("\n", lines.subList(error.getLine(), lines.size()));
        SourceUnit unit = SourceUnit.create("inside", inside);
        try {
            unit.parse();
            unit.buildAST();
            return error.getLine();
        } catch (CompilationFailedException e) {
            SyntaxException inner = unit.getErrorCollector().getSyntaxError(0);
            return inner == null ? error.getLine() : faultyLine(inside, inner);
        }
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
        return message.startsWith("Unexpected input") ? "Check its commas, brackets and operators." : message;
    }

    /** Groovy reads a comment in the manner of MATLAB as a remainder, which carries on the line above. */
    private static Optional<ScriptMistake> percentComment(SourceFile file, int blamed) {
        List<String> lines = file.text().lines().toList();
        return IntStream.range(Math.max(0, blamed), lines.size())
                .filter(index -> lines.get(index).stripLeading().startsWith("%"))
                .mapToObj(index -> new Place(file, index + 1))
                .findFirst()
                .flatMap(place -> Typos.in(place.text()).map(typo -> new ScriptMistake(place, typo)));
    }

    /** The parser notices a missing bracket far from its cause, so look for the one that has no partner. */
    private static Optional<ScriptMistake> unbalanced(SourceFile file) {
        Matcher token = Pattern.compile(
                        "(?s)/\\*.*?\\*/|//[^\\n]*|'''.*?'''|\"\"\".*?\"\"\"|'[^'\\n]*'|\"[^\"\\n]*\"|[(\\[{)\\]}]")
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
                    return Optional.of(
                            stray
                                    ? atBracket(file, token.start(), "closes nothing")
                                    : atBracket(file, start, "is never closed"));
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
