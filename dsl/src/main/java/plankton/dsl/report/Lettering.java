package plankton.dsl.report;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/** Writes text with the pen strokes of {@code lettering.txt}. A character that has none shows as a question mark. */
public final class Lettering {
    /** The height of capitals, in the units of the strokes. */
    private static final double CAPITALS = 14;

    private static final double GAP = 3.2;
    private static final double ARC_STEP = 22.5;
    private static final Map<Character, String> GLYPHS = new HashMap<>();

    /** Draws one straight stroke. */
    @FunctionalInterface
    public interface Pen {
        void line(double x0, double y0, double x1, double y1, double thickness);
    }

    private final Pen pen;
    private final double scale;
    private double originX;
    private double originY;
    private double penX;
    private double penY;
    private boolean penDown;

    static {
        for (String line : Markup.resource("lettering.txt").split("\n", -1)) {
            if (line.length() > 2 && line.charAt(1) == ' ') {
                GLYPHS.put(line.charAt(0), line.substring(2).strip());
            }
        }
        GLYPHS.put(' ', "3");
    }

    /** The size is the height of capitals. */
    public Lettering(Pen pen, double size) {
        this.pen = pen;
        this.scale = size / CAPITALS;
    }

    Lettering(Raster raster, double size, int colour) {
        this((x0, y0, x1, y1, thickness) -> raster.line(x0, y0, x1, y1, thickness, colour), size);
    }

    double width(String text) {
        double width = -GAP;
        for (char c : withoutAccents(text).toCharArray()) {
            width += Double.parseDouble(glyph(c)[0]) + GAP;
        }
        return scale * width;
    }

    /** Centred on y. The anchor is the share of the text that lies left of x. */
    public void write(String text, double x, double y, double anchor) {
        originX = x - anchor * width(text);
        originY = Math.floor(y + scale * CAPITALS / 2) + 0.5;
        for (char c : withoutAccents(text).toCharArray()) {
            String[] glyph = glyph(c);
            penDown = false;
            for (int i = 1; i < glyph.length; i++) {
                follow(glyph[i].split(",", -1));
            }
            originX += scale * (Double.parseDouble(glyph[0]) + GAP);
        }
    }

    private void follow(String[] step) {
        if (step.length == 1) {
            penDown = false;
            return;
        }
        double[] v = new double[step.length];
        for (int i = 0; i < v.length; i++) {
            v[i] = Double.parseDouble(step[i]);
        }
        if (v.length == 2) {
            moveTo(v[0], v[1]);
            return;
        }
        int pieces = (int) Math.ceil(Math.abs(v[5] - v[4]) / ARC_STEP);
        for (int i = 0; i <= pieces; i++) {
            double angle = Math.toRadians(v[4] + (v[5] - v[4]) * i / pieces);
            moveTo(v[0] + v[2] * Math.cos(angle), v[1] + v[3] * Math.sin(angle));
        }
    }

    private void moveTo(double x, double y) {
        double toX = originX + scale * x;
        double toY = originY - scale * y;
        if (penDown) {
            pen.line(penX, penY, toX, toY, 1.3 * scale);
        }
        penX = toX;
        penY = toY;
        penDown = true;
    }

    private static String[] glyph(char c) {
        return GLYPHS.getOrDefault(c, GLYPHS.get('?')).split(" ", -1);
    }

    private static String withoutAccents(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!GLYPHS.containsKey(text.charAt(i))) {
                return Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
            }
        }
        return text;
    }
}
