package plankton.dsl.outline;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The transform of an element. It is read in double precision, since it often undoes a large offset. */
final class SvgTransforms {
    private static final Pattern STEP = Pattern.compile("\\G[\\s,]*+([a-z3]++)\\s*+\\(([^)]*+)\\)");
    private static final Pattern ANGLE = Pattern.compile("(" + Style.NUMBER + ")(deg|grad|rad|turn)");
    private static final Map<String, Double> DEGREES =
            Map.of("deg", 1.0, "grad", 0.9, "rad", 180 / Math.PI, "turn", 360.0);
    private static final Map<String, String> SIDES =
            Map.of("left", "0%", "top", "0%", "center", "50%", "right", "100%", "bottom", "100%");

    private SvgTransforms() {}

    /** {@code bounds} gives the box around the element's own content, which only a few transforms need. */
    static AffineTransform of(Style style, Rectangle2D viewport, Supplier<Rectangle2D> bounds) {
        SvgElement element = style.element();
        boolean isCss = style.values().containsKey("transform");
        String text = (isCss ? style.get("transform") : element.get("transform")).toLowerCase(Locale.ROOT);
        AffineTransform map = new AffineTransform();
        if (text.isEmpty() || text.equals("none")) {
            return map;
        }
        Supplier<Refusal> damaged = () -> element.refusal("has a damaged transform: " + Refusal.quote(text) + ".");
        Rectangle2D box = style.has("transform-box") && !style.is("transform-box", "view-box")
                ? bounds.get()
                : new Rectangle2D.Double(0, 0, viewport.getWidth(), viewport.getHeight());
        double[] origin = origin(style, box, viewport);
        map.translate(origin[0], origin[1]);
        Matcher step = STEP.matcher(text);
        int end = 0;
        while (step.find()) {
            String name = step.group(1);
            apply(
                    map,
                    name,
                    isCss
                            ? cssArguments(name, step.group(2), box, damaged)
                            : SvgGeometry.numbers(step.group(2), damaged),
                    damaged);
            end = step.end();
        }
        if (end < text.length()) {
            throw damaged.get();
        }
        map.translate(-origin[0], -origin[1]);
        return map;
    }

    private static void apply(AffineTransform map, String name, double[] v, Supplier<Refusal> damaged) {
        switch (name + " " + v.length) {
            case "matrix 6" -> map.concatenate(new AffineTransform(v));
            case "translate 1", "translatex 1" -> map.translate(v[0], 0);
            case "translatey 1" -> map.translate(0, v[0]);
            case "translate 2", "translate3d 3" -> map.translate(v[0], v[1]);
            case "scale 1", "scale 2" -> map.scale(v[0], v[v.length - 1]);
            case "scalex 1" -> map.scale(v[0], 1);
            case "scaley 1" -> map.scale(1, v[0]);
            case "rotate 1", "rotatez 1" -> map.rotate(Math.toRadians(v[0]));
            case "rotate 3" -> map.rotate(Math.toRadians(v[0]), v[1], v[2]);
            case "skewx 1", "skew 1" -> map.shear(Math.tan(Math.toRadians(v[0])), 0);
            case "skewy 1" -> map.shear(0, Math.tan(Math.toRadians(v[0])));
            case "skew 2" -> map.shear(Math.tan(Math.toRadians(v[0])), Math.tan(Math.toRadians(v[1])));
            default -> throw damaged.get();
        }
    }

    /** In a style, lengths and angles need their units, and a browser ignores a transform that lacks them. */
    private static double[] cssArguments(String name, String text, Rectangle2D box, Supplier<Refusal> damaged) {
        if (name.startsWith("matrix") || name.startsWith("scale")) {
            return SvgGeometry.numbers(text, damaged);
        }
        String[] parts = text.strip().split("\\s*+,\\s*+", -1);
        double[] values = new double[parts.length];
        for (int i = 0; i < parts.length; i++) {
            Matcher angle = ANGLE.matcher(parts[i]);
            if (name.startsWith("translate") && !parts[i].matches(Style.NUMBER)) {
                values[i] = Style.length(
                        parts[i], i == 1 || name.endsWith("y") ? box.getHeight() : box.getWidth(), damaged);
            } else if (!name.startsWith("translate") && angle.matches()) {
                values[i] = Double.parseDouble(angle.group(1)) * DEGREES.get(angle.group(2));
            } else if (!parts[i].equals("0")) {
                throw damaged.get();
            }
        }
        return values;
    }

    private static double[] origin(Style style, Rectangle2D box, Rectangle2D viewport) {
        if (!style.has("transform-origin")) {
            // The page as a whole turns about its middle.
            return style.element().parent == null
                            && !viewport.isEmpty()
                            && Double.isFinite(viewport.getWidth() + viewport.getHeight())
                    ? new double[] {viewport.getCenterX(), viewport.getCenterY()}
                    : new double[] {box.getX(), box.getY()};
        }
        String text = style.get("transform-origin");
        Supplier<Refusal> damaged =
                () -> style.element().refusal("has a damaged transform-origin: " + Refusal.quote(text) + ".");
        String[] parts = (text.toLowerCase(Locale.ROOT) + " center").split("\\s++", -1);
        int x = parts[0].matches("top|bottom") || parts[1].matches("left|right") ? 1 : 0;
        return new double[] {
            box.getX() + Style.length(SIDES.getOrDefault(parts[x], parts[x]), box.getWidth(), damaged),
            box.getY() + Style.length(SIDES.getOrDefault(parts[1 - x], parts[1 - x]), box.getHeight(), damaged)
        };
    }
}
