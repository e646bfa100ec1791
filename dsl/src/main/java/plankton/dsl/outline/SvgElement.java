package plankton.dsl.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** An element of a drawing. Its name and the names of its attributes are in lower case, without a prefix. */
final class SvgElement {
    final String name;
    final int line;
    final Map<String, String> attributes;
    final List<SvgElement> children = new ArrayList<>();
    final List<String> classes;

    /** Null for the root. */
    final SvgElement parent;

    private final int index;

    SvgElement(String name, int line, Map<String, String> attributes, SvgElement parent) {
        this.name = name;
        this.line = line;
        this.attributes = attributes;
        this.parent = parent;
        classes = has("class") ? List.of(get("class").split("\\s++", -1)) : List.of();
        index = parent == null ? 0 : parent.children.size();
        if (parent != null) {
            parent.children.add(this);
        }
    }

    boolean is(String... names) {
        return Arrays.asList(names).contains(name);
    }

    String get(String attribute) {
        return attributes.getOrDefault(attribute, "").strip();
    }

    boolean has(String attribute) {
        return !get(attribute).isEmpty();
    }

    List<SvgElement> earlierSiblings() {
        return parent == null ? List.of() : parent.children.subList(0, index);
    }

    List<SvgElement> laterSiblings() {
        return parent == null ? List.of() : parent.children.subList(index + 1, parent.children.size());
    }

    Refusal refusal(String predicate) {
        return new Refusal(
                line, "The <" + name + ">" + (has("id") ? " " + Refusal.quote(get("id")) : "") + " " + predicate);
    }
}
