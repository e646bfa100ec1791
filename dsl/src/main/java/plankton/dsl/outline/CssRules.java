package plankton.dsl.outline;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.htmlunit.cssparser.dom.AbstractCSSRuleImpl;
import org.htmlunit.cssparser.dom.CSSImportRuleImpl;
import org.htmlunit.cssparser.dom.CSSMediaRuleImpl;
import org.htmlunit.cssparser.dom.CSSRuleListImpl;
import org.htmlunit.cssparser.dom.CSSStyleDeclarationImpl;
import org.htmlunit.cssparser.dom.CSSStyleRuleImpl;
import org.htmlunit.cssparser.dom.CSSUnknownRuleImpl;
import org.htmlunit.cssparser.dom.MediaListImpl;
import org.htmlunit.cssparser.dom.Property;
import org.htmlunit.cssparser.parser.CSSErrorHandler;
import org.htmlunit.cssparser.parser.CSSOMParser;
import org.htmlunit.cssparser.parser.CSSParseException;
import org.htmlunit.cssparser.parser.InputSource;
import org.htmlunit.cssparser.parser.selector.Selector;

/**
 * The style sheets and {@code style} attributes of a drawing, cut down to the properties that decide its shape. What
 * the parser skips is refused if it could have changed the shape.
 */
final class CssRules {
    record Declaration(String name, String value, boolean important) {}

    private record Rule(SvgElement sheet, Selector selector, List<Declaration> declarations) {}

    private static final Pattern PROPERTY = Pattern.compile("(?<![-\\w])([-\\w]++) *+:");
    private static final Pattern MEDIUM = Pattern.compile(
            "(not |only )?(all|screen|print|speech)?(?: and )?" + "(?:\\(prefers-color-scheme: (light|dark)\\))?");

    private final List<Rule> rules = new ArrayList<>();
    private final Map<String, List<Declaration>> inline = new HashMap<>();
    private final CssSelectors selectors = new CssSelectors();

    CssRules(Map<SvgElement, StringBuilder> sheets) {
        sheets.forEach((sheet, text) -> {
            if (!sheet.has("type") || sheet.get("type").equalsIgnoreCase("text/css")) {
                String css = oneLine(sheet.has("media") ? "@media " + sheet.get("media") + "{" + text + "}" : text);
                add(
                        sheet,
                        parse(
                                        sheet,
                                        css,
                                        parser -> parser.parseStyleSheet(new InputSource(new StringReader(css)), null))
                                .getCssRules());
            }
        });
        rules.sort(Comparator.comparing(rule -> rule.selector.getSelectorSpecificity()));
    }

    /** Those that apply to an element, from the weakest to the strongest. */
    List<Declaration> of(SvgElement element) {
        List<Declaration> found = new ArrayList<>();
        for (Rule rule : rules) {
            if (selectors.matches(rule.selector, element, rule.sheet)) {
                found.addAll(rule.declarations);
            }
        }
        if (element.has("style")) {
            found.addAll(inline.computeIfAbsent(
                    oneLine(element.get("style")),
                    css -> declarations(parse(element, css, parser -> parser.parseStyleDeclaration(css)))));
        }
        found.sort(Comparator.comparing(Declaration::important));
        return found;
    }

    private void add(SvgElement sheet, CSSRuleListImpl list) {
        for (AbstractCSSRuleImpl rule : list.getRules()) {
            if (rule instanceof CSSStyleRuleImpl style) {
                List<Declaration> declarations = declarations(style.getStyle());
                if (!declarations.isEmpty()) {
                    style.getSelectors().forEach(selector -> rules.add(new Rule(sheet, selector, declarations)));
                }
            } else if (rule instanceof CSSMediaRuleImpl media) {
                if (matters(media.getCssRules().toString()) && isForLightScreen(sheet, media.getMediaList())) {
                    add(sheet, media.getCssRules());
                }
            } else if (rule instanceof CSSImportRuleImpl other
                    && !other.getHref().contains("font")) {
                throw sheet.refusal(
                        "imports " + Refusal.quote(other.getHref()) + ", outside the file, which is never read.");
            } else if (rule instanceof CSSUnknownRuleImpl
                    && !rule.getCssText().matches("(?s)@[-\\w]*keyframes.*")
                    && matters(rule.getCssText())) {
                throw unreadable(sheet, rule.getCssText());
            }
        }
    }

    private static boolean isForLightScreen(SvgElement sheet, MediaListImpl media) {
        boolean applies = media.getLength() == 0;
        for (int i = 0; i < media.getLength(); i++) {
            Matcher query = MEDIUM.matcher(media.mediaQuery(i).toString().toLowerCase(Locale.ROOT));
            if (!query.matches()) {
                throw sheet.refusal("has rules for " + Refusal.quote("@media " + media.getMediaText())
                        + ", so the shape depends on the window. Remove them.");
            }
            boolean fits = !"print".equals(query.group(2))
                    && !"speech".equals(query.group(2))
                    && !"dark".equals(query.group(3));
            applies |= fits != "not ".equals(query.group(1));
        }
        return applies;
    }

    private static List<Declaration> declarations(CSSStyleDeclarationImpl style) {
        List<Declaration> found = new ArrayList<>();
        for (Property property : style == null ? List.<Property>of() : style.getProperties()) {
            String name = property.getName().startsWith("--")
                    ? property.getName()
                    : property.getName().toLowerCase(Locale.ROOT);
            if (property.getValue() != null && SvgStyles.matters(name)) {
                found.add(new Declaration(name, property.getValue().toString(), property.isImportant()));
            }
        }
        return found;
    }

    private static boolean matters(String css) {
        return PROPERTY.matcher(css)
                .results()
                .anyMatch(name -> SvgStyles.matters(name.group(1).toLowerCase(Locale.ROOT)));
    }

    /** So that the column of an error is its place in the text. */
    private static String oneLine(CharSequence css) {
        return css.toString().replaceAll("\\s", " ");
    }

    private interface Parsing<T> {
        T with(CSSOMParser parser) throws IOException;
    }

    private static <T> T parse(SvgElement element, String css, Parsing<T> parsing) {
        List<Integer> errors = new ArrayList<>();
        CSSOMParser parser = new CSSOMParser();
        parser.setErrorHandler(new CSSErrorHandler() {
            @Override
            public void warning(CSSParseException warning) {}

            @Override
            public void error(CSSParseException error) {
                errors.add(Math.max(0, Math.min(css.length(), error.getColumnNumber()) - 1));
            }

            @Override
            public void fatalError(CSSParseException error) {
                error(error);
            }
        });
        T parsed;
        try {
            parsed = parsing.with(parser);
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw unreadable(element, css);
        }
        Limits.check(errors.size(), Limits.STYLE_ERRORS, "errors in a style");
        errors.forEach(place -> requireHarmless(element, css, place));
        return parsed;
    }

    /** A browser also skips a plain value that is wrong. It may know a function or a selector that the parser does not. */
    private static void requireHarmless(SvgElement element, String css, int place) {
        int start = place;
        while (start > 0 && ";{}".indexOf(css.charAt(start - 1)) < 0) {
            start--;
        }
        int end = place;
        while (end < css.length() && ";{}".indexOf(css.charAt(end)) < 0) {
            end++;
        }
        boolean isRule = css.startsWith("{", end);
        String skipped = isRule ? css.substring(start) : css.substring(start, end);
        if (matters(skipped) && (isRule || skipped.contains("("))) {
            throw unreadable(element, skipped);
        }
    }

    static Refusal unreadable(SvgElement element, String css) {
        return element.refusal(
                "has a style that cannot be read: " + Refusal.quote(css) + ". Save the drawing as plain SVG.");
    }
}
