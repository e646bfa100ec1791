package plankton.dsl.export;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Base64;
import plankton.dsl.report.Colours;
import plankton.dsl.report.Markup;

/** Draws an SVG file whose lines and text can be edited. The colours of the field are an image within it. */
final class SvgCanvas implements Canvas {
    private final Markup svg = new Markup();
    private int clips;

    /** It is shown at the size in pixels, if one was asked for, or else at its size in points. */
    SvgCanvas(double width, double height, Size pixels) {
        svg.raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- " + Target.MARK + " -->\n");
        svg.raw("""
                <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" \
                width="%s" height="%s" viewBox="0 0 %s %s" font-family="Helvetica, Arial, sans-serif" font-size="%s" \
                fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round">
                """.formatted(
                        pixels == null ? number(width) + "pt" : pixels.width(),
                        pixels == null ? number(height) + "pt" : pixels.height(),
                        number(width),
                        number(height),
                        FONT_SIZE));
        fill(new Rectangle2D.Double(0, 0, width, height), 0xffffff);
    }

    byte[] finish() {
        return svg.close("svg").bytes();
    }

    @Override
    public void fill(Shape shape, int colour) {
        svg.element("path", "", "d", path(shape), "fill", Colours.css(colour));
    }

    @Override
    public void stroke(Shape shape, int colour, double width) {
        svg.element("path", "", "d", path(shape), "fill", "none", "stroke", Colours.css(colour), "stroke-width", width);
    }

    @Override
    public void image(BufferedImage image, Rectangle2D place) {
        svg.raw("""
                <image x="%s" y="%s" width="%s" height="%s" preserveAspectRatio="none" \
                xlink:href="data:image/png;base64,%s"/>
                """.formatted(
                        number(place.getX()),
                        number(place.getY()),
                        number(place.getWidth()),
                        number(place.getHeight()),
                        Base64.getEncoder().encodeToString(ImageFiles.png(image, 1))));
    }

    @Override
    public void text(String text, double x, double y, double anchor, boolean upwards) {
        String place = "translate(" + number(x) + " " + number(y) + ")" + (upwards ? " rotate(-90)" : "");
        String side = anchor == 0 ? "start" : anchor == 1 ? "end" : "middle";
        svg.element("text", text, "transform", place, "y", 0.36 * FONT_SIZE, "text-anchor", side);
    }

    @Override
    public void clipped(Rectangle2D region, Runnable drawing) {
        String id = "clip" + clips++;
        svg.open("clipPath", "id", id).element("path", "", "d", path(region)).close("clipPath");
        svg.open("g", "clip-path", "url(#" + id + ")");
        drawing.run();
        svg.close("g");
    }

    private static String path(Shape shape) {
        StringBuilder path = new StringBuilder();
        double[] point = new double[6];
        for (PathIterator steps = shape.getPathIterator(null, 0.01); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(point);
            path.append(
                    kind == PathIterator.SEG_CLOSE
                            ? "Z"
                            : (kind == PathIterator.SEG_MOVETO ? "M" : "L") + number(point[0]) + " "
                                    + number(point[1]));
        }
        return path.toString();
    }

    private static String number(double points) {
        return Double.toString(Math.round(100 * points) / 100.0);
    }
}
