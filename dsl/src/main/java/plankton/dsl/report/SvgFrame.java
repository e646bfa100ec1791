package plankton.dsl.report;

import java.util.List;

/** The title, box, ticks and labels around a plot or a map. It is on white, so that it also reads on a dark page. */
final class SvgFrame {
    static final double WIDTH = 480;
    static final double HEIGHT = 320;
    static final double TOP = 36;

    /** A generous width for one character, since the font is the viewer's. */
    static final double CHARACTER = 7.4;

    final Markup svg = new Markup();

    private final double left;

    /** Leaves room for the labels of the y ticks, and on the right for a legend. */
    SvgFrame(String title, String xLabel, String yLabel, List<String> yTicks, double legendWidth, double legendHeight) {
        left = 36 + widthOf(yTicks);
        long width = Math.round(left + Math.max(WIDTH + 12 + legendWidth, 1.15 * widthOf(List.of(title))));
        long height = Math.round(TOP + Math.max(HEIGHT + 50, legendHeight + 10));
        svg.open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "viewBox",
                        "0 0 " + width + " " + height,
                        "width",
                        width,
                        "role",
                        "img")
                .element("title", title)
                .element("rect", "", "width", width, "height", height, "fill", "#fff")
                .open("g", "font-family", "system-ui, sans-serif", "font-size", 12, "fill", Colours.css(Colours.INK))
                .element("text", title, "x", left, "y", TOP - 14, "font-size", 14, "font-weight", 600)
                .element("text", xLabel, "x", x(0.5), "y", y(0) + 40, "text-anchor", "middle")
                .element("text", yLabel, "transform", "rotate(-90)", "x", -y(0.5), "y", 18, "text-anchor", "middle");
    }

    static double widthOf(List<String> texts) {
        return CHARACTER * texts.stream().mapToInt(String::length).max().orElse(0);
    }

    double x(double fraction) {
        return left + WIDTH * fraction;
    }

    double y(double fraction) {
        return TOP + HEIGHT * (1 - fraction);
    }

    void xTick(double fraction, String label, boolean grid) {
        if (grid) {
            svg.element("line", "", "x1", x(fraction), "x2", x(fraction), "y1", y(0), "y2", y(1), "stroke", "#e4e7eb");
        }
        svg.element("text", label, "x", x(fraction), "y", y(0) + 18, "text-anchor", "middle");
    }

    void yTick(double fraction, String label, boolean grid) {
        if (grid) {
            svg.element("line", "", "x1", x(0), "x2", x(1), "y1", y(fraction), "y2", y(fraction), "stroke", "#e4e7eb");
        }
        svg.element("text", label, "x", left - 7, "y", y(fraction) + 4, "text-anchor", "end");
    }

    String finish() {
        svg.element(
                "rect", "", "x", left, "y", TOP, "width", WIDTH, "height", HEIGHT, "fill", "none", "stroke", "#8a939d");
        return svg.close("g").close("svg").toString();
    }
}
