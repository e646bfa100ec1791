package plankton.dsl.outline;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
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

/**
 * The XML of a drawing. Nothing outside the file is ever opened. Entities that the file itself defines are expanded,
 * within limits, because Illustrator writes its namespaces and styles that way.
 */
final class SvgDocument extends DefaultHandler {
    final Map<String, SvgElement> byId = new HashMap<>();
    final StringBuilder styleSheet = new StringBuilder();
    SvgElement root;

    private final Deque<SvgElement> open = new ArrayDeque<>();
    private Locator locator;
    private String prefix = "";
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
        if (!document.root.name().equals("svg")) {
            throw new Refusal(
                    "This is not SVG: it starts with " + Refusal.quote("<" + document.root.name() + ">") + ".");
        }
        return document;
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
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < given.getLength(); i++) {
            attributes.put(withoutPrefix("xlink:", given.getQName(i)), given.getValue(i));
        }
        if (root == null) {
            prefix = name.substring(0, name.indexOf(':') + 1);
        }
        SvgElement element = new SvgElement(withoutPrefix(prefix, name), line(), attributes, new ArrayList<>());
        if (root == null) {
            root = element;
        } else {
            open.element().children().add(element);
        }
        byId.putIfAbsent(element.get("id"), element);
        open.push(element);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        open.pop();
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if (open.element().name().equals("style")) {
            styleSheet.append(text, start, length);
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

    private static String withoutPrefix(String prefix, String name) {
        String bare = name.startsWith(prefix) ? name.substring(prefix.length()) : name;
        return (bare.startsWith("svg:") ? bare.substring(4) : bare).toLowerCase(Locale.ROOT);
    }
}
