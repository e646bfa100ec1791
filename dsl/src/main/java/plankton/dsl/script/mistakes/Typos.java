package plankton.dsl.script.mistakes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Slips that make Groovy refuse a line, or read it as something quite different. */
public final class Typos {
    public static final String UNREADABLE = "This line cannot be read. ";
    public static final String EXPONENT = "An exponent follows `e`, not `d`, as in `1e-4`.";

    private static final List<Map.Entry<String, String>> ADVICE = List.of(
            Map.entry("[\\u2018\\u2019\\u201c\\u201d]", "Quotes must be straight: ' or \"."),
            Map.entry("[\\u2212\\u2013\\u2014]", "A minus sign must be the plain `-`."),
            Map.entry("\\u00a0", "The line holds a no-break space: type it again."),
            Map.entry("\\d\\s*(%|\\u00b0)", "Write `1.percent` for 1%, and `30.deg` for 30 degrees."),
            Map.entry("^\\s*%|(^|\\s)#", "A comment starts with `//`."),
            Map.entry("\\d ?(cm|mm|um|nm|ms|deg|percent)\\b", "A unit follows a point, as in `2.mm`."),
            Map.entry("\\d\\.?[dD][-+]?\\d", EXPONENT),
            Map.entry("^[^'\"]*('[^']*'[^'\"]*)*'[^']*$", "A quote is not closed."),
            Map.entry(
                    "(^|[{;])\\s*\\w+\\s*[:=][^;(\\[]*,",
                    "A word takes its values without `:` or `=`, as in `size 1, 2`."),
            Map.entry("[\\w'\\])] +\\w+:", "Is a comma missing before a named argument?"),
            Map.entry("\\d +[-\\d]", "Is a comma missing between two values?"),
            Map.entry("\\d\\.([\\s,;)\\]}*/]|$)", "A number needs a digit after its point, as in `2.0`."),
            Map.entry(
                    "(^|[{;,])\\s*(?!def )[a-z]\\w* +\\w+ *=[^=]", "A named argument takes a colon, as in `spin: 1`."),
            Map.entry("=>", "A closure's parameters end with `->`."));

    private Typos() {}

    /** The likely slip in a line that is known to be wrong. */
    public static Optional<String> in(String line) {
        String code = line.replaceFirst("//.*", "");
        return ADVICE.stream()
                .filter(advice -> Pattern.compile(advice.getKey()).matcher(code).find())
                .map(advice -> UNREADABLE + advice.getValue())
                .findFirst();
    }
}
