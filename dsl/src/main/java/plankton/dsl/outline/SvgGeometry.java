package plankton.dsl.outline;

import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The geometric properties of elements: their paths and viewports. Percentages are of {@code page}. */
final class SvgGeometry {
    private static final Pattern NUMBER = Pattern.compile(Style.NUMBER);

    private SvgGeometry() {}

    /** The path of a figure in its own coordinates. */
    static Path2D path(Style style, Rectangle2D page) {
        SvgElement element = style.element();
        String points = element.get("points").replaceFirst(",$", "");
        return switch (element.name) {
            case "path" -> SvgPath.parse(element, style.get("d").replaceFirst("(?s)^path\\(\"\\s*+(.*)\"\\)$", "$1"));
            case "polyline" -> SvgPath.parse(element, points.isEmpty() ? "" : "M" + points);
            case "polygon" -> SvgPath.parse(element, points.isEmpty() ? "" : "M" + points + "Z");
            case "line" -> {
                Style ends = new Style(element, element.attributes, Map.of());
                yield new Path2D.Double(new Line2D.Double(
                        ends.length("x1", page.getWidth()),
                        ends.length("y1", page.getHeight()),
                        ends.length("x2", page.getWidth()),
                        ends.length("y2", page.getHeight())));
            }
            case "rect" -> rectangle(style, page);
            default -> {
                Path2D path = new Path2D.Double();
                path.moveTo(1, 0);
                SvgPath.appendArc(path, new AffineTransform(), 0, 2 * Math.PI);
                path.closePath();
                path.transform(fromUnitCircle(style, page));
                yield path;
            }
        };
    }

    static AffineTransform fromUnitCircle(Style style, Rectangle2D page) {
        double diagonal = Math.hypot(page.getWidth(), page.getHeight()) / Math.sqrt(2);
        double[] radii = style.element().is("circle")
                ? new double[] {size(style, "r", diagonal), size(style, "r", diagonal)}
                : radii(style, page);
        return new AffineTransform(
                radii[0], 0, 0, radii[1], style.length("cx", page.getWidth()), style.length("cy", page.getHeight()));
    }

    private static double[] radii(Style style, Rectangle2D page) {
        double rx = size(style, "rx", page.getWidth());
        double ry = size(style, "ry", page.getHeight());
        return new double[] {style.has("rx") ? rx : ry, style.has("ry") ? ry : rx};
    }

    private static double size(Style style, String attribute, double whole) {
        double size = style.length(attribute, whole);
        if (size < 0) {
            throw style.element().refusal("has a negative " + attribute + ".");
        }
        return size;
    }

    private static Path2D rectangle(Style style, Rectangle2D page) {
        double x = style.length("x", page.getWidth());
        double y = style.length("y", page.getHeight());
        double width = size(style, "width", page.getWidth());
        double height = size(style, "height", page.getHeight());
        double rx = Math.min(radii(style, page)[0], width / 2);
        double ry = Math.min(radii(style, page)[1], height / 2);
        if (rx == 0 || ry == 0) {
            return new Path2D.Double(new Rectangle2D.Double(x, y, width, height));
        }
        Path2D path = new Path2D.Double();
        path.moveTo(x + width, y + height - ry);
        for (int corner = 0; corner < 4; corner++) {
            double centreX = corner == 0 || corner == 3 ? x + width - rx : x + rx;
            double centreY = corner < 2 ? y + height - ry : y + ry;
            double angle = corner * Math.PI / 2;
            path.lineTo(centreX + rx * Math.cos(angle), centreY + ry * Math.sin(angle));
            SvgPath.appendArc(path, new AffineTransform(rx, 0, 0, ry, centreX, centreY), angle, Math.PI / 2);
        }
        path.closePath();
        return path;
    }

    static AffineTransform shift(Style style, Rectangle2D page) {
        return AffineTransform.getTranslateInstance(
                style.length("x", page.getWidth()), style.length("y", page.getHeight()));
    }

    /** The box that an svg or a symbol shows, in its own coordinates, or null if it states none. */
    static Rectangle2D viewBox(SvgElement element) {
        if (!element.has("viewbox")) {
            return null;
        }
        Supplier<Refusal> damaged =
                () -> element.refusal("has a damaged viewbox: " + Refusal.quote(element.get("viewbox")) + ".");
        double[] box = numbers(element.get("viewbox"), damaged);
        if (box.length != 4) {
            throw damaged.get();
        }
        return new Rectangle2D.Double(box[0], box[1], box[2], box[3]);
    }

    /** The room that an inner svg or a symbol is given. The {@code use} that shows it may set either side. */
    static Rectangle2D port(Style style, Style use, Rectangle2D page) {
        Style wide = use.has("width") ? use : style;
        Style high = use.has("height") ? use : style;
        return new Rectangle2D.Double(
                style.length("x", page.getWidth()),
                style.length("y", page.getHeight()),
                wide.has("width") ? size(wide, "width", page.getWidth()) : page.getWidth(),
                high.has("height") ? size(high, "height", page.getHeight()) : page.getHeight());
    }

    /** Beyond this a mask hides everything. By default it reaches a tenth past the masked element. */
    static Rectangle2D maskRegion(Style mask, Rectangle2D page, Supplier<Rectangle2D> bounds) {
        boolean relative = !mask.element().get("maskunits").equals("userSpaceOnUse");
        double width = relative ? 1 : page.getWidth();
        double height = relative ? 1 : page.getHeight();
        Rectangle2D unit = relative ? bounds.get() : new Rectangle2D.Double(0, 0, 1, 1);
        return new Rectangle2D.Double(
                unit.getX() + unit.getWidth() * (mask.has("x") ? mask.length("x", width) : -0.1 * width),
                unit.getY() + unit.getHeight() * (mask.has("y") ? mask.length("y", height) : -0.1 * height),
                unit.getWidth() * (mask.has("width") ? size(mask, "width", width) : 1.2 * width),
                unit.getHeight() * (mask.has("height") ? size(mask, "height", height) : 1.2 * height));
    }

    /** Fits a view box, if there is one, into its port. */
    static AffineTransform fit(SvgElement element, Rectangle2D box, Rectangle2D port) {
        AffineTransform map = AffineTransform.getTranslateInstance(port.getX(), port.getY());
        if (box != null) {
            double width = port.getWidth();
            double height = port.getHeight();
            double scaleX = width / box.getWidth();
            double scaleY = height / box.getHeight();
            String fit = element.get("preserveaspectratio");
            if (!fit.startsWith("none")) {
                scaleX = fit.contains("slice") ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
                scaleY = scaleX;
            }
            map.translate(
                    share(fit, "x") * (width - scaleX * box.getWidth()),
                    share(fit, "Y") * (height - scaleY * box.getHeight()));
            map.scale(scaleX, scaleY);
            map.translate(-box.getX(), -box.getY());
        }
        return map;
    }

    private static double share(String fit, String axis) {
        return fit.contains(axis + "Min") ? 0 : fit.contains(axis + "Max") ? 1 : 0.5;
    }

    static double[] numbers(String text, Supplier<Refusal> damaged) {
        if (!NUMBER.matcher(text).replaceAll("").replace(',', ' ').isBlank()) {
            throw damaged.get();
        }
        return NUMBER.matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }
}
