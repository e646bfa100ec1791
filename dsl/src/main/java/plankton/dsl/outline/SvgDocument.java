package plankton.dsl.outline;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.NamespaceSupport;

/**
 * The XML of a drawing. Nothing outside the file is ever opened. Entities that the file itself defines are expanded,
 * within limits, because Illustrator writes its namespaces and styles that way.
 */
final class SvgDocument extends DefaultHandler {
    private static final String SVG = "http://www.w3.org/2000/svg";
    private static final String XLINK = "http://www.w3.org/1999/xlink";

    final Map<SvgElement, StringBuilder> sheets = new LinkedHashMap<>();
    SvgElement root;

    private final Map<String, SvgElement> byId = new HashMap<>();
    private final List<SvgElement> animations = new ArrayList<>();
    private final Set<SvgElement> animated = new HashSet<>();

    /** Kept by hand, because a parser that knows namespaces refuses the common drawing that forgets to declare one. */
    private final NamespaceSupport namespaces = new NamespaceSupport();

    private final Deque<SvgElement> open = new ArrayDeque<>();
    private Locator locator;
    private String rootNamespace;
    private int skippedLines;
    private int elements;

    static SvgDocument parse(String text) {
        SvgDocument document = new SvgDocument();
        String xml = text.stripLeading();
        document.skippedLines = (int) text.chars()
                .limit(text.length() - (long) xml.length())
                .filter(c -> c == '\n')
                .count();
        try {
            parser().parse(new InputSource(document.reader(xml)), document);
        } catch (SAXException | IOException e) {
            int line = e instanceof SAXParseException place ? place.getLineNumber() + document.skippedLines : 0;
            throw new Refusal(
                    line,
                    "This is not well-formed SVG. "
                            + String.valueOf(e.getMessage()).replaceFirst("\\.?\\s*$", "."));
        }
        if (!document.root.is("svg")) {
            throw new Refusal("This is not SVG: it starts with " + Refusal.quote("<" + document.root.name + ">") + ".");
        }
        for (SvgElement animation : document.animations) {
            document.animated.add(
                    animation.has("href") ? document.target(animation, animation.get("href")) : animation.parent);
        }
        return document;
    }

    /** What {@code #id} or {@code url(#id)} names, or null if the file has no such element. */
    SvgElement target(SvgElement from, String given) {
        String reference =
                given.replaceAll("(?i)^url\\(\\s*+['\"]?|['\"]?\\s?\\)$", "").strip();
        if (!reference.isEmpty() && !reference.startsWith("#")) {
            throw from.refusal("refers to " + Refusal.quote(reference) + ", outside the file, which is never read.");
        }
        if (reference.length() < 2) {
            return null;
        }
        boolean escaped =
                !byId.containsKey(reference.substring(1)) && reference.matches("(?:[^%+]++|%\\p{XDigit}{2})++");
        return byId.get((escaped ? URLDecoder.decode(reference, StandardCharsets.UTF_8) : reference).substring(1));
    }

    boolean isAnimated(SvgElement element) {
        return animated.contains(element);
    }

    /** Refuses an early end by itself, since JDK 17's parser would print a stack trace for one inside the DOCTYPE. */
    private Reader reader(String xml) {
        return new StringReader(xml) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && root == null) {
                    throw new Refusal(
                            "It ends before its <svg> element. It may be cut short, or lack a closing quote.");
                }
                return count;
            }
        };
    }

    private static SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            // The JDK's own limits differ between releases, so state them all.
            parser.setProperty("jdk.xml.entityExpansionLimit", "" + Limits.ELEMENTS);
            parser.setProperty("jdk.xml.totalEntitySizeLimit", "" + Limits.BYTES);
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "" + Limits.BYTES);
            parser.setProperty("jdk.xml.maxElementDepth", "" + 2 * Limits.NESTING);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("This JDK's XML parser cannot be made safe.", e);
        }
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes given) {
        Limits.check(++elements, Limits.ELEMENTS, "elements");
        Limits.check(open.size() + 1L, Limits.NESTING, "levels of nesting");
        namespaces.pushContext();
        for (int i = 0; i < given.getLength(); i++) {
            String attribute = given.getQName(i);
            if (attribute.equals("xmlns") || attribute.startsWith("xmlns:")) {
                namespaces.declarePrefix(attribute.replaceFirst("xmlns:?", ""), given.getValue(i));
            }
        }
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < given.getLength(); i++) {
            String attribute = given.getQName(i);
            if (attribute.endsWith(":href") && (attribute.startsWith("xlink:") || XLINK.equals(namespace(attribute)))) {
                attributes.putIfAbsent("href", given.getValue(i));
            } else {
                attributes.put(attribute.toLowerCase(Locale.ROOT), given.getValue(i));
            }
        }
        if (root == null) {
            rootNamespace = namespace(name);
        }
        boolean isSvg = namespace(name).equals(SVG) || namespace(name).equals(rootNamespace);
        String bare = isSvg ? name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT) : ":" + name;
        add(new SvgElement(bare, line(), attributes, open.peek()));
    }

    private void add(SvgElement element) {
        if (root == null) {
            root = element;
        }
        if (element.is("style")) {
            sheets.put(element, new StringBuilder());
        } else if (element.is("animate", "animatetransform", "animatemotion", "set")) {
            animations.add(element);
        }
        byId.putIfAbsent(element.get("id"), element);
        open.push(element);
    }

    /** The prefix itself, if it was never declared. */
    private String namespace(String name) {
        String prefix = name.substring(0, Math.max(0, name.indexOf(':')));
        return Objects.requireNonNullElse(namespaces.getURI(prefix), prefix.equals("svg") ? SVG : prefix);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        namespaces.popContext();
        open.pop();
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if (sheets.containsKey(open.element())) {
            sheets.get(open.element()).append(text, start, length);
        }
    }

    @Override
    public void processingInstruction(String target, String data) {
        if (target.equals("xml-stylesheet")) {
            throw new Refusal(
                    line(),
                    "It uses a style sheet from outside the file, which is never read. Put its rules in a <style>.");
        }
    }

    @Override
    public void skippedEntity(String name) {
        throw new Refusal(
                line(),
                "It uses the entity " + Refusal.quote(name) + " from outside the file, which is never"
                        + " read. Save it as plain SVG.");
    }

    private int line() {
        return locator.getLineNumber() + skippedLines;
    }
}
