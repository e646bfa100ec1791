package plankton.dsl.outline;

import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The properties of one element, once its attributes, the style rules and its ancestors have had their say. */
record Style(SvgElement element, Map<String, String> values, Map<String, String> variables) {
    static final String NUMBER = "[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?";
    static final Style INITIAL = new Style(null, Map.of(), Map.of());

    private static final Pattern LENGTH = Pattern.compile("(" + NUMBER + ")\\s*+(|px|pt|pc|mm|cm|in|%)");
    private static final Map<String, Double> PIXELS =
            Map.of("", 1.0, "px", 1.0, "pt", 96 / 72.0, "pc", 16.0, "mm", 96 / 25.4, "cm", 96 / 2.54, "in", 96.0);

    String get(String property) {
        return values.getOrDefault(property, "");
    }

    boolean is(String property, String value) {
        return value.equalsIgnoreCase(get(property));
    }

    boolean has(String property) {
        return values.containsKey(property) && !is(property, "auto") && !is(property, "none");
    }

    boolean isVisible() {
        return !is("visibility", "hidden") && !is("visibility", "collapse");
    }

    double opacity(String property) {
        return has(property) ? CssColour.share(get(property), 1) : 1;
    }

    /** In user units, and zero if absent. A percentage is of {@code whole}, which is NaN if unknown. */
    double length(String property, double whole) {
        if (!has(property)) {
            return 0;
        }
        return length(
                get(property),
                whole,
                () -> element.refusal(
                        "has " + property + "=" + Refusal.quote(get(property)) + ", which is not a length."));
    }

    static boolean isLength(String text) {
        return LENGTH.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }

    static double length(String text, double whole, Supplier<Refusal> otherwise) {
        Matcher length = LENGTH.matcher(text.toLowerCase(Locale.ROOT));
        if (!length.matches()) {
            throw otherwise.get();
        }
        return Double.parseDouble(length.group(1)) * PIXELS.getOrDefault(length.group(2), whole / 100);
    }
}
