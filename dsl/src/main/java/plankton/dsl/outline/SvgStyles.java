package plankton.dsl.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The few style properties that decide what is solid: from attributes, then simple style rules, then inline. */
final class SvgStyles {
    private static final Set<String> INHERITED =
            Set.of("fill", "fill-rule", "fill-opacity", "clip-rule", "stroke", "visibility");
    private static final Set<String> OWN = Set.of("display", "opacity", "clip-path", "mask");
    private static final Pattern WHITE = Pattern.compile(
            "white|#f{3,4}|#f{6}|#f{8}|rgba?\\( *+(?:255|100%)(?:[, ]++(?:255|100%)){2}(?:[, ]++1)? *+\\)");
    private static final Pattern ZERO = Pattern.compile("0*+\\.?0*+%?");

    private record Rule(int order, Map<String, String> declarations) {}

    /** The style of one element. */
    record Style(Map<String, String> values) {
        static final Style INITIAL = new Style(Map.of());

        boolean is(String property, String value) {
            return value.equalsIgnoreCase(values.get(property));
        }

        boolean hidesSubtree() {
            return is("display", "none") || isZero("opacity");
        }

        boolean isVisible() {
            return !is("visibility", "hidden") && !is("visibility", "collapse") && (isFilled() || isStroked());
        }

        boolean isFilled() {
            return !is("fill", "none") && !is("fill", "transparent") && !isZero("fill-opacity");
        }

        boolean isWhite() {
            return WHITE.matcher(values.getOrDefault("fill", "").toLowerCase(Locale.ROOT))
                    .matches();
        }

        boolean isStroked() {
            return isSet("stroke");
        }

        boolean isSet(String property) {
            return values.containsKey(property) && !is(property, "none");
        }

        private boolean isZero(String property) {
            return values.containsKey(property)
                    && ZERO.matcher(values.get(property)).matches();
        }
    }

    private final Map<String, List<Rule>> rules = new HashMap<>();

    SvgStyles(String sheet) {
        int order = 0;
        for (String block : sheet.replaceAll("(?s)/\\*.*?(?:\\*/|$)", "").split("}", -1)) {
            int brace = block.indexOf('{');
            if (brace < 0) {
                continue;
            }
            Rule rule = new Rule(order++, declarations(block.substring(brace + 1)));
            for (String selector : block.substring(0, brace).split(",", -1)) {
                rules.computeIfAbsent(selector.strip(), key -> new ArrayList<>())
                        .add(rule);
            }
        }
    }

    Style of(SvgElement element, Style parent) {
        Map<String, String> own = new HashMap<>();
        element.attributes().forEach((name, value) -> declare(own, name, value));
        List<String> classes = Pattern.compile("\\s++")
                .splitAsStream(element.get("class"))
                .map(name -> "." + name)
                .toList();
        apply(List.of("*"), own);
        apply(List.of(element.name()), own);
        apply(classes, own);
        apply(classes.stream().map(name -> element.name() + name).toList(), own);
        apply(List.of("#" + element.get("id")), own);
        own.putAll(declarations(element.get("style")));
        own.values().removeIf("inherit"::equalsIgnoreCase);
        for (String property : INHERITED) {
            own.computeIfAbsent(property, parent.values()::get);
        }
        return new Style(own);
    }

    /** Among selectors of equal weight, the later rule wins. */
    private void apply(List<String> selectors, Map<String, String> style) {
        selectors.stream()
                .flatMap(selector -> rules.getOrDefault(selector, List.of()).stream())
                .sorted(Comparator.comparingInt(Rule::order))
                .forEach(rule -> style.putAll(rule.declarations()));
    }

    private static Map<String, String> declarations(String text) {
        Map<String, String> style = new HashMap<>();
        for (String declaration : text.split(";", -1)) {
            String[] pair = declaration.split(":", 2);
            if (pair.length == 2) {
                declare(style, pair[0].strip().toLowerCase(Locale.ROOT), pair[1].replace("!important", ""));
            }
        }
        return style;
    }

    private static void declare(Map<String, String> style, String property, String value) {
        if ((INHERITED.contains(property) || OWN.contains(property)) && !value.isBlank()) {
            style.put(property, value.strip());
        }
    }
}
