package plankton.dsl.export;

import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import plankton.dsl.report.Axis;
import plankton.dsl.report.Unit;

/** Where the parts of a figure lie, in points, and its axes. Both axes have one scale. */
final class Sheet {
    static final double RULE = 0.6;
    static final double TICK = 3;

    /** A generous width for a digit. */
    static final double DIGIT = 0.64 * Canvas.FONT_SIZE;

    /** The largest plot. With its margins it is as wide as the text of a page, and wider ones are drawn larger. */
    private static final double MOST_WIDTH = 340;

    private static final double MOST_HEIGHT = 250;
    private static final double LEAST_BAR = 70;
    private static final double TOP = 20;
    private static final double BOTTOM = 34;
    private static final double RIGHT = 84;
    private static final double Y_TICKS_APART = 40;

    final Size pixels;
    final double pixelsPerPoint;
    final Rectangle2D plot;
    final Rectangle2D bar;

    /** From metres to points. */
    final AffineTransform placing;

    private final Axis xAxis;
    private final Axis yAxis;
    private final Unit unit;

    /** With no size, the sheet fits its plot at the usual resolution. With one, text and lines grow with it. */
    Sheet(Envelope window, Size size, double usualPixelsPerPoint) {
        xAxis = new Axis(window.getMinX(), window.getMaxX(), false);
        yAxis = new Axis(window.getMinY(), window.getMaxY(), false);
        double farthest = Math.max(Math.max(-xAxis.low(), xAxis.high()), Math.max(-yAxis.low(), yAxis.high()));
        unit = Unit.suiting(farthest, "m");
        double left = 26 + widest(yAxis.ticks(yTicks(MOST_HEIGHT)), unit);
        double scale = Math.min(MOST_WIDTH / xAxis.span(), MOST_HEIGHT / yAxis.span());
        double width = left + scale * xAxis.span() + RIGHT;
        double height = TOP + Math.max(LEAST_BAR, scale * yAxis.span()) + BOTTOM;
        pixelsPerPoint = size == null ? usualPixelsPerPoint : Math.min(size.width() / width, size.height() / height);
        pixels = size != null
                ? size
                : new Size((int) Math.ceil(width * pixelsPerPoint), (int) Math.ceil(height * pixelsPerPoint));
        double barHeight = height - TOP - BOTTOM;
        double middle = (height() - height) / 2 + TOP + barHeight / 2;
        plot = new Rectangle2D.Double(
                (width() - width) / 2 + left,
                middle - scale * yAxis.span() / 2,
                scale * xAxis.span(),
                scale * yAxis.span());
        bar = new Rectangle2D.Double(plot.getMaxX() + 14, middle - barHeight / 2, 10, barHeight);
        placing = new AffineTransform(
                scale, 0, 0, -scale, plot.getX() - scale * xAxis.low(), plot.getMaxY() + scale * yAxis.low());
    }

    double width() {
        return pixels.width() / pixelsPerPoint;
    }

    double height() {
        return pixels.height() / pixelsPerPoint;
    }

    void drawAxes(Canvas canvas) {
        canvas.stroke(plot, 0, RULE);
        double apart = Math.max(45, 14 + widest(xAxis.ticks(8), unit));
        for (double tick : xAxis.ticks(Math.max(1, (int) (plot.getWidth() / apart)))) {
            double x = plot.getX() + plot.getWidth() * xAxis.fraction(tick);
            canvas.stroke(new Line2D.Double(x, plot.getMaxY(), x, plot.getMaxY() + TICK), 0, RULE);
            canvas.text(label(tick, unit), x, plot.getMaxY() + 11, 0.5, false);
        }
        List<Double> ticks = yAxis.ticks(yTicks(plot.getHeight()));
        for (double tick : ticks) {
            double y = plot.getMaxY() - plot.getHeight() * yAxis.fraction(tick);
            canvas.stroke(new Line2D.Double(plot.getX() - TICK, y, plot.getX(), y), 0, RULE);
            canvas.text(label(tick, unit), plot.getX() - 6, y, 1, false);
        }
        canvas.text("x (" + unit.symbol() + ")", plot.getCenterX(), plot.getMaxY() + 25, 0.5, false);
        canvas.text("y (" + unit.symbol() + ")", plot.getX() - 16 - widest(ticks, unit), plot.getCenterY(), 0.5, true);
    }

    private static int yTicks(double height) {
        return height < 24 ? 1 : Math.max(2, (int) Math.ceil(height / Y_TICKS_APART));
    }

    /** With a true minus sign. */
    static String label(double tick, Unit unit) {
        return unit.number(tick).replace('-', '\u2212');
    }

    static double widest(List<Double> ticks, Unit unit) {
        return DIGIT
                * ticks.stream()
                        .mapToInt(tick -> label(tick, unit).length())
                        .max()
                        .orElse(0);
    }
}
