package plankton.dsl.export;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import plankton.dsl.report.Axis;
import plankton.dsl.report.Colours;
import plankton.dsl.report.Field;
import plankton.dsl.report.Unit;
import plankton.engine.internal.text.Words;

/** What the colours of a figure stand for. */
record ColourBar(Quantity quantity, Axis scale, Colours colours) {
    private static final int SHADES = 256;

    /** An end gets a point if values lie beyond it by more than this share of the bar. */
    private static final double OVERSHOOT = 0.02;

    /** The report's rule, but with the extremes unless they would take most of the colours. */
    static ColourBar suiting(Quantity quantity, double[] values) {
        Axis scale = quantity.style.scale(values, null);
        Axis extent = Field.extent(values);
        double greatest = Math.max(-extent.low(), extent.high());
        boolean widens = quantity.style.colours == Colours.SIGNED && greatest < 1.5 * scale.high();
        return new ColourBar(
                quantity, rounded(widens ? new Axis(-greatest, greatest, false) : scale), quantity.style.colours);
    }

    /** No pixel lies right on a wall, so a top speed of 1 would otherwise end the bar at 0.998, with no tick. */
    private static Axis rounded(Axis scale) {
        if (scale.log() || scale.low() > 0 || scale.span() == 0) {
            return scale;
        }
        List<Double> ticks = new Axis(0, (1 + OVERSHOOT) * scale.high(), false).ticks(10);
        double high = Math.max(scale.high(), ticks.get(ticks.size() - 1));
        return new Axis(scale.low() < 0 ? -high : 0, high, false);
    }

    /** White stands for zero, so a range that is not centred on zero takes the colours of the speed. */
    static ColourBar between(Quantity quantity, double low, double high) {
        return new ColourBar(quantity, new Axis(low, high, false), low == -high ? Colours.SIGNED : Colours.RISING);
    }

    /** A colour for lines that shows on all of its shades. */
    int lineColour() {
        return colours == Colours.RISING ? 0xffffff : Colours.INK;
    }

    void draw(Canvas canvas, Rectangle2D place, Axis extent) {
        BufferedImage shades = new BufferedImage(1, SHADES, BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < SHADES; row++) {
            shades.setRGB(0, row, colours.at(scale.span() == 0 ? 0.5 : 1 - (row + 0.5) / SHADES));
        }
        canvas.image(shades, place);
        canvas.stroke(place, 0, Sheet.RULE);
        if (scale.fraction(extent.high()) > 1 + OVERSHOOT) {
            drawPoint(canvas, place, place.getMinY(), -8, colours.at(1));
        }
        if (scale.fraction(extent.low()) < -OVERSHOOT) {
            drawPoint(canvas, place, place.getMaxY(), 8, colours.at(0));
        }
        Unit unit = unit();
        List<Double> ticks = scale.span() == 0
                ? List.of(Double.valueOf(Words.number(scale.low(), 3)))
                : scale.ticks((int) Math.min(8, place.getHeight() / 16));
        for (double tick : ticks) {
            double y = place.getMaxY() - place.getHeight() * scale.fraction(tick);
            canvas.stroke(new Line2D.Double(place.getMaxX(), y, place.getMaxX() + Sheet.TICK, y), 0, Sheet.RULE);
            canvas.text(Sheet.label(tick, unit), place.getMaxX() + 6, y, 0, false);
        }
        String title = quantity.label() + " (" + unit.symbol() + ")";
        canvas.text(
                title, place.getMaxX() + 14 + Math.min(38, Sheet.widest(ticks, unit)), place.getCenterY(), 0.5, true);
    }

    /** A rate has no prefix, so it takes a factor. */
    private Unit unit() {
        double magnitude = Math.max(-scale.low(), scale.high());
        Unit unit = Unit.suiting(magnitude, quantity.unit);
        double factor = Math.pow(1000, Math.floor(Math.log10(2 * magnitude) / 3));
        boolean isLong = unit.size() == 1 && magnitude > 0 && (magnitude < 0.05 || magnitude >= 1e4);
        return isLong
                ? new Unit(
                        factor,
                        Sheet.label(factor, unit)
                                + quantity.unit.replaceFirst("^1?", quantity.unit.startsWith("1") ? "" : " "))
                : unit;
    }

    private static void drawPoint(Canvas canvas, Rectangle2D bar, double y, double length, int colour) {
        Path2D point = new Path2D.Double();
        point.moveTo(bar.getMinX(), y);
        point.lineTo(bar.getCenterX(), y + length);
        point.lineTo(bar.getMaxX(), y);
        canvas.fill(point, colour);
        canvas.stroke(point, 0, Sheet.RULE);
    }
}
