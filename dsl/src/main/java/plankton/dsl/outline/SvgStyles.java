package plankton.dsl.outline;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The cascade: attributes, then style rules, then what an element inherits. */
final class SvgStyles {
    private static final Set<String> INHERITED = Set.of(
            "color",
            "fill",
            "fill-rule",
            "fill-opacity",
            "clip-rule",
            "stroke",
            "stroke-opacity",
            "stroke-width",
            "visibility",
            "marker-start",
            "marker-mid",
            "marker-end");
    private static final Set<String> OWN = Set.of(
            "display",
            "opacity",
            "overflow",
            "clip-path",
            "mask",
            "mask-type",
            "filter",
            "stop-color",
            "stop-opacity",
            "transform-origin");

    /** Any element may have these as attributes, but only those of a figure can be styled. */
    private static final Set<String> GEOMETRY = Set.of("x", "y", "width", "height", "cx", "cy", "r", "rx", "ry", "d");

    /** These would move or hide an element in ways that are not followed. */
    static final List<String> UNSUPPORTED =
            List.of("translate", "rotate", "scale", "offset-path", "mask-image", "animation", "animation-name");

    /** The attribute {@code transform} has another grammar than the property, so it stays with the element. */
    private static final Set<String> STYLE_ONLY = Set.of("transform", "transform-box", "mix-blend-mode", "marker");

    private static final Pattern VARIABLE =
            Pattern.compile("var\\(\\s*+(--[^\\s,()]*+)\\s*+(?:,((?:[^()]++|(?<!var)\\([^()]*+\\)){0,20}+))?\\)");
    private static final int MOST_SUBSTITUTIONS = 50;

    private final CssRules rules;
    private final Map<SvgElement, Style> inPlace = new HashMap<>();
    private final Map<SvgElement, List<CssRules.Declaration>> declared = new HashMap<>();

    SvgStyles(SvgDocument document) {
        rules = new CssRules(document.sheets);
    }

    static boolean matters(String property) {
        return isAttribute(property)
                || STYLE_ONLY.contains(property)
                || UNSUPPORTED.contains(property)
                || property.startsWith("--");
    }

    private static boolean isAttribute(String property) {
        return INHERITED.contains(property) || OWN.contains(property) || GEOMETRY.contains(property);
    }

    /** For what inherits from where it stands, and not from where it is used: a clip, a mask or a gradient. */
    Style inPlace(SvgElement element) {
        if (!inPlace.containsKey(element)) {
            inPlace.put(element, of(element, element.parent == null ? Style.INITIAL : inPlace(element.parent)));
        }
        return inPlace.get(element);
    }

    /** A browser passes over a clip, a mask or a gradient that stands in a hidden layer. */
    boolean isHidden(SvgElement element) {
        return Stream.iterate(element, Objects::nonNull, above -> above.parent)
                .anyMatch(above -> inPlace(above).is("display", "none"));
    }

    Style of(SvgElement element, Style parent) {
        List<CssRules.Declaration> declarations = declared.computeIfAbsent(element, rules::of);
        Style style = new Style(element, new HashMap<>(), variables(declarations, parent));
        INHERITED.forEach(property -> inherit(style, property, parent));
        element.attributes.forEach((name, value) -> {
            if (isAttribute(name) && !(GEOMETRY.contains(name) && element.is("g", "a", "switch"))) {
                declare(style, name, value, parent);
            }
        });
        boolean isFigure = element.is("rect", "circle", "ellipse", "path");
        for (CssRules.Declaration declaration : declarations) {
            if (isFigure || !GEOMETRY.contains(declaration.name())) {
                declare(style, declaration.name(), declaration.value(), parent);
            }
        }
        return style;
    }

    private static Map<String, String> variables(List<CssRules.Declaration> declarations, Style parent) {
        Map<String, String> own = new HashMap<>();
        for (CssRules.Declaration declaration : declarations) {
            if (declaration.name().startsWith("--")) {
                own.put(declaration.name(), declaration.value());
            }
        }
        if (own.isEmpty()) {
            return parent.variables();
        }
        parent.variables().forEach(own::putIfAbsent);
        return own;
    }

    private static void declare(Style style, String property, String given, Style parent) {
        if (property.startsWith("--")) {
            return;
        }
        String value = substituted(given, style).strip();
        String word = value.toLowerCase(Locale.ROOT);
        boolean unset = word.equals("unset")
                || word.equals("revert")
                || (word.equals("currentcolor") && property.equals("color"));
        if (word.equals("inherit") || (unset && INHERITED.contains(property))) {
            inherit(style, property, parent);
        } else if (unset || word.equals("initial")) {
            style.values().remove(property);
        } else if (isValid(property, word)) {
            style.values().put(property, value);
        }
    }

    private static void inherit(Style style, String property, Style parent) {
        style.values().compute(property, (key, old) -> parent.values().get(property));
    }

    /** A browser passes over a value that is wrong, so that a weaker one counts. */
    private static boolean isValid(String property, String word) {
        return switch (property) {
            case "fill", "stroke", "color", "stop-color" ->
                word.contains("(")
                        || word.matches("none|currentcolor|context-fill|context-stroke")
                        || CssColour.parse(word) != null;
            case "opacity", "fill-opacity", "stroke-opacity", "stop-opacity" -> !Double.isNaN(CssColour.share(word, 1));
            case "fill-rule", "clip-rule" -> word.equals("evenodd") || word.equals("nonzero");
            case "clip-path", "mask", "filter" -> word.contains("(") || word.equals("none");
            default -> !word.isEmpty();
        };
    }

    private static String substituted(String given, Style style) {
        String value = given;
        for (int i = 0; value.contains("var("); i++) {
            Matcher variable = VARIABLE.matcher(value);
            if (i == MOST_SUBSTITUTIONS || !variable.find()) {
                throw CssRules.unreadable(style.element(), given);
            }
            String found = style.variables().getOrDefault(variable.group(1), variable.group(2));
            value = value.substring(0, variable.start())
                    + (found == null ? "unset" : found)
                    + value.substring(variable.end());
        }
        return value;
    }
}
