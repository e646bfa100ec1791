package plankton.dsl.script;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a script, less what may change before a resume without a warning: comments, layout and the end time. */
final class CodeText {
    private static final String QUOTED = "Q[^Q\\\\\\n]*+(?:\\\\.[^Q\\\\\\n]*+)*+Q";
    private static final Pattern TEXT_OR_COMMENT = Pattern.compile(
            "(" + QUOTED.replace("Q", "'") + "|" + QUOTED.replace("Q", "\"") + ")|//.*|(?s:/\\*.*?\\*/)");
    private static final Pattern END = Pattern.compile("(?m)(^|[{;])[ \\t]*(def +)?end\\b[^;}\\n]*");
    private static final Pattern LAYOUT = Pattern.compile("[\\s;]+");

    private CodeText() {}

    static String of(String script) {
        String code = TEXT_OR_COMMENT
                .matcher(script)
                .replaceAll(found -> found.group(1) == null ? "" : Matcher.quoteReplacement(found.group(1)));
        return LAYOUT.matcher(END.matcher(code).replaceAll("$1")).replaceAll("");
    }
}
