package plankton.dsl.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Builds HTML or SVG. Tags and attribute names are ours; text and attribute values are always escaped. */
public final class Markup {
    private final StringBuilder out = new StringBuilder();

    /** What came before {@link #out}, in UTF-8. One builder for a whole report would take ten times its size. */
    private final List<byte[]> pieces = new ArrayList<>();

    /** Attributes alternate between name and value. */
    public Markup open(String tag, Object... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            out.append(' ').append(attributes[i]).append("=\"");
            text(attributes[i + 1] instanceof Double number ? pixels(number) : attributes[i + 1].toString());
            out.append('"');
        }
        out.append('>');
        return this;
    }

    public Markup close(String tag) {
        out.append("</").append(tag).append(">\n");
        return this;
    }

    public Markup element(String tag, String text, Object... attributes) {
        return open(tag, attributes).text(text).close(tag);
    }

    /** Characters that XML forbids become U+FFFD. */
    Markup text(String text) {
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            boolean control = c < ' ' && c != '\n' && c != '\t' && c != '\r';
            boolean forbidden = control || c == 0xFFFE || c == 0xFFFF || (c >= 0xD800 && c <= 0xDFFF);
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(forbidden ? 0xFFFD : c);
            }
        }
        return this;
    }

    /** Markup that is already safe. */
    public Markup raw(String markup) {
        pieces.add(out.toString().getBytes(StandardCharsets.UTF_8));
        pieces.add(markup.getBytes(StandardCharsets.UTF_8));
        out.setLength(0);
        return this;
    }

    Markup append(Markup other) {
        raw("").pieces.addAll(other.raw("").pieces);
        return this;
    }

    static String pixels(double value) {
        return Double.toString(Math.round(10 * value) / 10.0);
    }

    /** A file of this package, or with a leading slash of the class path. */
    static String resource(String name) {
        try (InputStream in = Markup.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IOException("The installation lacks " + name);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public byte[] bytes() {
        raw("");
        int size = 0;
        for (byte[] piece : pieces) {
            size += piece.length;
        }
        ByteBuffer all = ByteBuffer.allocate(size);
        for (byte[] piece : pieces) {
            all.put(piece);
        }
        return all.array();
    }

    @Override
    public String toString() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }
}
