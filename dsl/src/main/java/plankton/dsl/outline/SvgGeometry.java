package plankton.dsl.outline;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The geometric attributes of elements: their paths, transforms and viewports. */
final class SvgGeometry {
    private static final Pattern TRANSFORM = Pattern.compile("\\G[\\s,]*+([a-z]++)\\s*+\\(([^)]*+)\\)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

    private SvgGeometry() {}

    /** The path of a figure in its own coordinates, or null if the element is no figure. */
    static Path2D path(SvgElement element, Rectangle2D page) {
        return switch (element.name()) {
            case "path" -> SvgPath.parse(element, element.get("d"));
            case "polyline" -> SvgPath.parse(element, element.has("points") ? "M" + element.get("points") : "");
            case "polygon" -> SvgPath.parse(element, element.has("points") ? "M" + element.get("points") + "Z" : "");
            case "rect" -> rectangle(element, page);
            case "circle", "ellipse" -> {
                Path2D path = new Path2D.Double();
                path.moveTo(1, 0);
                SvgPath.appendArc(path, new AffineTransform(), 0, 2 * Math.PI);
                path.closePath();
                path.transform(fromUnitCircle(element, page));
                yield path;
            }
            default -> null;
        };
    }

    static AffineTransform fromUnitCircle(SvgElement element, Rectangle2D page) {
        double diagonal = Math.hypot(page.getWidth(), page.getHeight()) / Math.sqrt(2);
        double[] radii = element.name().equals("circle")
                ? new double[] {size(element, "r", diagonal), size(element, "r", diagonal)}
                : radii(element, page);
        return new AffineTransform(
                radii[0],
                0,
                0,
                radii[1],
                element.length("cx", page.getWidth()),
                element.length("cy", page.getHeight()));
    }

    private static double[] radii(SvgElement element, Rectangle2D page) {
        double rx = size(element, "rx", page.getWidth());
        double ry = size(element, "ry", page.getHeight());
        return new double[] {element.has("rx") ? rx : ry, element.has("ry") ? ry : rx};
    }

    private static double size(SvgElement element, String attribute, double whole) {
        double size = element.length(attribute, whole);
        if (size < 0) {
            throw element.refusal("has a negative " + attribute + ".");
        }
        return size;
    }

    private static Path2D rectangle(SvgElement element, Rectangle2D page) {
        double x = element.length("x", page.getWidth());
        double y = element.length("y", page.getHeight());
        double width = size(element, "width", page.getWidth());
        double height = size(element, "height", page.getHeight());
        double rx = Math.min(radii(element, page)[0], width / 2);
        double ry = Math.min(radii(element, page)[1], height / 2);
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

    /** In double precision, which a transform needs: it often undoes a large offset. */
    static AffineTransform transform(SvgElement element) {
        String text = element.get("transform").toLowerCase(Locale.ROOT);
        AffineTransform map = new AffineTransform();
        Matcher step = TRANSFORM.matcher(text);
        int end = 0;
        while (step.find()) {
            double[] v = numbers(element, "transform", step.group(2));
            switch (step.group(1) + v.length) {
                case "matrix6" -> map.concatenate(new AffineTransform(v));
                case "translate1", "translate2" -> map.translate(v[0], v.length == 2 ? v[1] : 0);
                case "scale1", "scale2" -> map.scale(v[0], v[v.length - 1]);
                case "rotate1" -> map.rotate(Math.toRadians(v[0]));
                case "rotate3" -> map.rotate(Math.toRadians(v[0]), v[1], v[2]);
                case "skewx1" -> map.shear(Math.tan(Math.toRadians(v[0])), 0);
                case "skewy1" -> map.shear(0, Math.tan(Math.toRadians(v[0])));
                default -> throw damaged(element, "transform");
            }
            end = step.end();
        }
        if (end < text.length() && !text.equals("none")) {
            throw damaged(element, "transform");
        }
        return map;
    }

    /** The box that an svg or a symbol shows, in its own coordinates, or null if it states none. */
    static Rectangle2D viewBox(SvgElement element) {
        if (!element.has("viewbox")) {
            return null;
        }
        double[] box = numbers(element, "viewbox", element.get("viewbox"));
        if (box.length != 4) {
            throw damaged(element, "viewbox");
        }
        return new Rectangle2D.Double(box[0], box[1], box[2], box[3]);
    }

    /** Fits the view box of an inner svg or a symbol into the width and height that {@code sized} gives it. */
    static AffineTransform viewport(SvgElement element, SvgElement sized, Rectangle2D page) {
        AffineTransform map = AffineTransform.getTranslateInstance(
                element.length("x", page.getWidth()), element.length("y", page.getHeight()));
        Rectangle2D box = viewBox(element);
        if (box != null) {
            double width = sized.has("width") ? sized.length("width", page.getWidth()) : page.getWidth();
            double height = sized.has("height") ? sized.length("height", page.getHeight()) : page.getHeight();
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

    private static double[] numbers(SvgElement element, String attribute, String text) {
        if (!NUMBER.matcher(text).replaceAll("").replace(',', ' ').isBlank()) {
            throw damaged(element, attribute);
        }
        return NUMBER.matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    private static Refusal damaged(SvgElement element, String attribute) {
        return element.refusal("has a damaged " + attribute + ": " + Refusal.quote(element.get(attribute)) + ".");
    }
}
