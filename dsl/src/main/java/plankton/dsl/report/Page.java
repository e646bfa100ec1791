package plankton.dsl.report;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import plankton.engine.internal.io.AtomicFile;
import plankton.engine.internal.text.Words;

/** An HTML page in one file, built from the top down. Its content security policy lets it fetch nothing. */
public final class Page {
    private static final String POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline';" + " img-src data:";

    private final Markup html = new Markup();

    /** A table cell that links to a file, by its path from the page's folder. */
    public record Link(String text, String path) {}

    /** A table cell that says whether a check was met. */
    public record Mark(String text, boolean good) {}

    public Page(String title) {
        html.raw("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .open("meta", "http-equiv", "Content-Security-Policy", "content", POLICY)
                .open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .open("link", "rel", "icon", "href", "data:,")
                .element("title", title)
                .raw("<style>\n" + Markup.resource("page.css") + "</style>\n</head>\n<body>\n")
                .element("h1", title);
    }

    public Page heading(String text) {
        html.element("h2", text);
        return this;
    }

    public Page paragraph(String text) {
        html.element("p", text);
        return this;
    }

    public Page warning(String text) {
        html.element("p", text, "class", "warning");
        return this;
    }

    public Page code(String text) {
        html.element("pre", text);
        return this;
    }

    /** A cell is text, a number, a {@link Link} or a {@link Mark}. Null and NaN leave it empty. */
    public Page table(List<String> header, List<? extends List<?>> rows) {
        html.open("div", "class", "table").open("table").open("tr");
        for (String name : header) {
            html.element("th", name);
        }
        html.close("tr");
        for (List<?> row : rows) {
            html.open("tr");
            for (Object cell : row) {
                cell(cell);
            }
            html.close("tr");
        }
        html.close("table").close("div");
        return this;
    }

    private void cell(Object cell) {
        if (cell instanceof Link link) {
            html.open("td")
                    .element("a", link.text(), "href", address(link.path()))
                    .close("td");
        } else if (cell instanceof Mark mark) {
            html.element("td", mark.text(), "class", mark.good() ? "good" : "bad");
        } else if (cell instanceof Number number) {
            html.element("td", Double.isNaN(number.doubleValue()) ? "" : Words.number(number.doubleValue(), 6));
        } else {
            html.element("td", cell == null ? "" : cell.toString());
        }
    }

    public Page plot(Plot plot) {
        return figure(plot.title, plot.svg(), plot.csv());
    }

    public Page map(ValueMap map) {
        return figure(map.title, map.svg(), map.csv());
    }

    private Page figure(String title, String svg, String csv) {
        html.open("figure").raw(svg).open("figcaption", "class", "save");
        download(title, "svg", "image/svg+xml", svg);
        download(title, "csv", "text/csv", csv);
        html.close("figcaption").close("figure");
        return this;
    }

    private void download(String title, String extension, String type, String content) {
        html.element(
                "a",
                "Save " + extension.toUpperCase(Locale.ROOT),
                "download",
                title.replaceAll("[^\\p{L}\\p{N}=.]++", "-") + "." + extension,
                "href",
                dataAddress(type, content.getBytes(StandardCharsets.UTF_8)));
    }

    private static String dataAddress(String type, byte[] content) {
        return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(content);
    }

    /** Embeds an SVG or a PNG file. */
    public Page image(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        String data = dataAddress(name.endsWith(".svg") ? "image/svg+xml" : "image/png", Files.readAllBytes(file));
        String kind = name.substring(name.lastIndexOf('.') + 1).toUpperCase(Locale.ROOT);
        html.open("figure")
                .open("img", "src", data, "alt", name, "style", "max-width: 100%")
                .open("figcaption", "class", "save")
                .element("a", "Save " + kind, "download", name, "href", data)
                .close("figcaption")
                .close("figure");
        return this;
    }

    /** Ends the page and writes it. */
    public void write(Path file) throws IOException {
        AtomicFile.write(file, html.raw("</body>\n</html>\n").bytes());
    }

    Markup markup() {
        return html;
    }

    /** Encoded so that it is always a relative path, and never a scheme or a host. */
    static String address(String path) {
        String encoded = URLEncoder.encode(path.replace('\\', '/'), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        return encoded.startsWith("/") ? "." + encoded : encoded;
    }
}
