package plankton.dsl.outline;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.htmlunit.cssparser.parser.condition.AttributeCondition;
import org.htmlunit.cssparser.parser.condition.Condition;
import org.htmlunit.cssparser.parser.condition.IsPseudoClassCondition;
import org.htmlunit.cssparser.parser.condition.NotPseudoClassCondition;
import org.htmlunit.cssparser.parser.condition.NthPseudoClassCondition;
import org.htmlunit.cssparser.parser.condition.WherePseudoClassCondition;
import org.htmlunit.cssparser.parser.selector.ChildSelector;
import org.htmlunit.cssparser.parser.selector.DescendantSelector;
import org.htmlunit.cssparser.parser.selector.DirectAdjacentSelector;
import org.htmlunit.cssparser.parser.selector.ElementSelector;
import org.htmlunit.cssparser.parser.selector.GeneralAdjacentSelector;
import org.htmlunit.cssparser.parser.selector.Selector;
import org.htmlunit.cssparser.parser.selector.SelectorList;

/** Tells whether a selector picks an element, in a drawing that nobody is pointing at. */
final class CssSelectors {
    private long steps;

    /** {@code sheet} is blamed for a selector that cannot be decided. */
    boolean matches(Selector selector, SvgElement element, SvgElement sheet) {
        Limits.check(++steps, Limits.STYLE_STEPS, "comparisons of style rules with elements");
        if (element == null
                || !(selector.getSimpleSelector() instanceof ElementSelector own)
                || !fits(own, element, sheet)) {
            return false;
        }
        if (selector instanceof ChildSelector child) {
            return matches(child.getAncestorSelector(), element.parent, sheet);
        }
        if (selector instanceof DescendantSelector descendant) {
            return Stream.iterate(element.parent, Objects::nonNull, above -> above.parent)
                    .anyMatch(above -> matches(descendant.getAncestorSelector(), above, sheet));
        }
        List<SvgElement> earlier = element.earlierSiblings();
        if (selector instanceof DirectAdjacentSelector next) {
            return !earlier.isEmpty() && matches(next.getSelector(), earlier.get(earlier.size() - 1), sheet);
        }
        return !(selector instanceof GeneralAdjacentSelector later)
                || earlier.stream().anyMatch(sibling -> matches(later.getSelector(), sibling, sheet));
    }

    private boolean fits(ElementSelector selector, SvgElement element, SvgElement sheet) {
        if (selector.getLocalName() != null && !selector.getLocalNameLowerCase().equals(element.name)) {
            return false;
        }
        return selector.getConditions() == null
                || selector.getConditions().stream().allMatch(condition -> holds(condition, element, sheet));
    }

    private boolean holds(Condition condition, SvgElement element, SvgElement sheet) {
        if (condition instanceof AttributeCondition attribute) {
            return hasAttribute(attribute, element);
        }
        return switch (condition.getConditionType()) {
            case ID_CONDITION -> element.get("id").equals(condition.getValue());
            case CLASS_CONDITION -> element.classes.contains(condition.getValue());
            case NOT_PSEUDO_CLASS_CONDITION ->
                !any(((NotPseudoClassCondition) condition).getSelectors(), element, sheet);
            case IS_PSEUDO_CLASS_CONDITION -> any(((IsPseudoClassCondition) condition).getSelectors(), element, sheet);
            case WHERE_PSEUDO_CLASS_CONDITION ->
                any(((WherePseudoClassCondition) condition).getSelectors(), element, sheet);
            case NTH_PSEUDO_CLASS_CONDITION -> {
                NthPseudoClassCondition nth = (NthPseudoClassCondition) condition;
                if (nth.getSelectors() != null) {
                    throw CssRules.unreadable(sheet, condition.toString());
                }
                yield nth.matches(
                        rank(element, nth.getType().isFromEnd(), nth.getType().isOfType()));
            }
            case PSEUDO_CLASS_CONDITION -> isInState(condition.getValue().toLowerCase(Locale.ROOT), element, sheet);
            default -> throw CssRules.unreadable(sheet, condition.toString());
        };
    }

    private boolean any(SelectorList selectors, SvgElement element, SvgElement sheet) {
        return selectors.stream().anyMatch(selector -> matches(selector, element, sheet));
    }

    private boolean isInState(String state, SvgElement element, SvgElement sheet) {
        boolean ofType = state.endsWith("-of-type");
        return switch (state) {
            case "root" -> element.parent == null;
            case "first-child", "first-of-type" -> rank(element, false, ofType) == 1;
            case "last-child", "last-of-type" -> rank(element, true, ofType) == 1;
            case "only-child", "only-of-type" -> rank(element, false, ofType) + rank(element, true, ofType) == 2;
            case "hover", "active", "focus", "focus-visible", "focus-within", "visited", "target", "host" -> false;
            default -> throw CssRules.unreadable(sheet, ":" + state);
        };
    }

    private int rank(SvgElement element, boolean fromEnd, boolean ofType) {
        List<SvgElement> before = fromEnd ? element.laterSiblings() : element.earlierSiblings();
        if (!ofType) {
            return 1 + before.size();
        }
        steps += before.size();
        return 1
                + (int) before.stream()
                        .filter(sibling -> sibling.is(element.name))
                        .count();
    }

    private static boolean hasAttribute(AttributeCondition condition, SvgElement element) {
        String given = element.attributes.get(condition.getLocalName().toLowerCase(Locale.ROOT));
        if (given == null || condition.getValue() == null) {
            return given != null;
        }
        String value = condition.isCaseInSensitive() ? given.toLowerCase(Locale.ROOT) : given;
        String sought =
                condition.isCaseInSensitive() ? condition.getValue().toLowerCase(Locale.ROOT) : condition.getValue();
        return switch (condition.getConditionType()) {
            case ONE_OF_ATTRIBUTE_CONDITION -> List.of(value.split("\\s++", -1)).contains(sought);
            case BEGIN_HYPHEN_ATTRIBUTE_CONDITION -> (value + "-").startsWith(sought + "-");
            case PREFIX_ATTRIBUTE_CONDITION -> !sought.isEmpty() && value.startsWith(sought);
            case SUFFIX_ATTRIBUTE_CONDITION -> !sought.isEmpty() && value.endsWith(sought);
            case SUBSTRING_ATTRIBUTE_CONDITION -> !sought.isEmpty() && value.contains(sought);
            default -> value.equals(sought);
        };
    }
}
