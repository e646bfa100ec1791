package plankton.dsl.outline;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An element of a drawing. Its name and the names of its attributes are in lower case, without a prefix. */
record SvgElement(String name, int line, Map<String, String> attributes, List<SvgElement> children) {
    private static final Pattern LENGTH =
            Pattern.compile("([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?)\\s*+(|px|pt|pc|mm|cm|in|%)");
    private static final Map<String, Double> PIXELS =
            Map.of("", 1.0, "px", 1.0, "pt", 96 / 72.0, "pc", 16.0, "mm", 96 / 25.4, "cm", 96 / 2.54, "in", 96.0);

    String get(String attribute) {
        return attributes.getOrDefault(attribute, "").strip();
    }

    boolean has(String attribute) {
        return !get(attribute).isEmpty() && !get(attribute).equals("auto");
    }

    /** In user units, and zero if absent. A percentage is of {@code whole}, which is NaN if unknown. */
    double length(String attribute, double whole) {
        if (!has(attribute)) {
            return 0;
        }
        Matcher length = LENGTH.matcher(get(attribute).toLowerCase(Locale.ROOT));
        if (!length.matches()) {
            throw refusal("has " + attribute + "=" + Refusal.quote(get(attribute)) + ", which is not a length.");
        }
        return Double.parseDouble(length.group(1)) * PIXELS.getOrDefault(length.group(2), whole / 100);
    }

    Refusal refusal(String predicate) {
        return new Refusal(
                line, "The <" + name + ">" + (has("id") ? " " + Refusal.quote(get("id")) : "") + " " + predicate);
    }
}
