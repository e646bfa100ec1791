package plankton.dsl.outline;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.batik.parser.DefaultPathHandler;
import org.apache.batik.parser.ParseException;
import org.apache.batik.parser.PathParser;
import plankton.engine.geometry.Vec;

/**
 * Collects the commands that Batik parses into lines and cubics. Batik's own producer adds up relative moves in single
 * precision, so that a long path misses its start and crosses itself; this one works in double.
 */
final class SvgPath extends DefaultPathHandler {
    /** A cubic follows a circular arc of this angle to 1e-8 of its radius. */
    private static final double ARC_PIECE = Math.toRadians(15);

    private static final MathContext FLOAT_DIGITS = new MathContext(7);

    private final Path2D.Double path = new Path2D.Double();
    private Point2D at = new Point2D.Double();
    private Point2D cubicControl;
    private Point2D quadraticControl;
    private int commands;

    static Path2D parse(SvgElement element, String data) {
        SvgPath handler = new SvgPath();
        PathParser parser = new PathParser();
        parser.setPathHandler(handler);
        try {
            if (!data.isEmpty() && !data.equals("none")) {
                if (Character.toUpperCase(data.charAt(0)) != 'M') {
                    throw element.refusal("must start with a move, M, but starts " + Refusal.quote(data) + ".");
                }
                parser.parse(data.replaceAll("\\s", " "));
            }
        } catch (ParseException e) {
            int column = Math.max(0, Math.min(data.length(), e.getColumnNumber()) - 12);
            throw element.refusal("has damaged coordinates near " + Refusal.quote(data.substring(column)) + ".");
        }
        return handler.path;
    }

    /** Continues a path along the image of the unit circle, between two angles. */
    static void appendArc(Path2D path, AffineTransform map, double start, double sweep) {
        int pieces = (int) Math.ceil(Math.abs(sweep) / ARC_PIECE);
        double arm = 4.0 / 3 * Math.tan(sweep / pieces / 4);
        for (int i = 0; i < pieces; i++) {
            double from = start + sweep * i / pieces;
            double to = start + sweep * (i + 1) / pieces;
            double[] p = {
                Math.cos(from) - arm * Math.sin(from),
                Math.sin(from) + arm * Math.cos(from),
                Math.cos(to) + arm * Math.sin(to),
                Math.sin(to) - arm * Math.cos(to),
                Math.cos(to),
                Math.sin(to)
            };
            map.transform(p, 0, p, 0, 3);
            path.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
        }
    }

    /** The decimal number that was in the file, if it had at most seven digits. */
    private static double decimal(float value) {
        return Float.isFinite(value) ? new BigDecimal(value, FLOAT_DIGITS).doubleValue() : Double.NaN;
    }

    private static Point2D absolute(float x, float y) {
        return new Point2D.Double(decimal(x), decimal(y));
    }

    private Point2D relative(float x, float y) {
        return new Point2D.Double(at.getX() + decimal(x), at.getY() + decimal(y));
    }

    private Point2D reflected(Point2D control) {
        return control == null
                ? at
                : new Point2D.Double(2 * at.getX() - control.getX(), 2 * at.getY() - control.getY());
    }

    private void arrive() {
        Limits.check(++commands, Limits.POINTS, "points");
        at = path.getCurrentPoint();
        cubicControl = null;
        quadraticControl = null;
    }

    private void move(Point2D to) {
        path.moveTo(to.getX(), to.getY());
        arrive();
    }

    private void line(Point2D to) {
        path.lineTo(to.getX(), to.getY());
        arrive();
    }

    private void cubic(Point2D first, Point2D second, Point2D to) {
        path.curveTo(first.getX(), first.getY(), second.getX(), second.getY(), to.getX(), to.getY());
        arrive();
        cubicControl = second;
    }

    private void quadratic(Point2D control, Point2D to) {
        cubic(twoThirds(at, control), twoThirds(to, control), to);
        cubicControl = null;
        quadraticControl = control;
    }

    private static Point2D twoThirds(Point2D from, Point2D to) {
        return new Point2D.Double((from.getX() + 2 * to.getX()) / 3, (from.getY() + 2 * to.getY()) / 3);
    }

    /** Finds the centre where the ellipse is a unit circle. Radii that are too short for the chord grow to fit it. */
    private void arc(float rx, float ry, float degrees, boolean large, boolean sweep, Point2D to) {
        if (rx != 0 && ry != 0 && !to.equals(at)) {
            double tilt = Math.toRadians(decimal(degrees));
            Vec halfChord =
                    Vec.of(to.getX() - at.getX(), to.getY() - at.getY()).div(2).rotated(-tilt);
            Vec unitHalfChord = Vec.of(halfChord.x() / decimal(Math.abs(rx)), halfChord.y() / decimal(Math.abs(ry)));
            double sine = unitHalfChord.length();
            boolean isHalf = sine > 1 - 1e-6;
            double halfSweep = isHalf ? Math.PI / 2 : large ? Math.PI - Math.asin(sine) : Math.asin(sine);
            double growth = isHalf ? sine : 1;
            double sense = sweep ? 1 : -1;
            AffineTransform map =
                    AffineTransform.getTranslateInstance((at.getX() + to.getX()) / 2, (at.getY() + to.getY()) / 2);
            map.rotate(tilt);
            map.scale(growth * decimal(Math.abs(rx)), growth * decimal(Math.abs(ry)));
            map.rotate(unitHalfChord.x(), unitHalfChord.y());
            map.scale(1, sense);
            map.translate(0, Math.cos(halfSweep));
            appendArc(path, map, -Math.PI / 2 - halfSweep, 2 * halfSweep);
        }
        line(to);
    }

    @Override
    public void closePath() {
        path.closePath();
        arrive();
    }

    @Override
    public void movetoAbs(float x, float y) {
        move(absolute(x, y));
    }

    @Override
    public void movetoRel(float x, float y) {
        move(relative(x, y));
    }

    @Override
    public void linetoAbs(float x, float y) {
        line(absolute(x, y));
    }

    @Override
    public void linetoRel(float x, float y) {
        line(relative(x, y));
    }

    @Override
    public void linetoHorizontalAbs(float x) {
        line(new Point2D.Double(decimal(x), at.getY()));
    }

    @Override
    public void linetoHorizontalRel(float x) {
        line(relative(x, 0));
    }

    @Override
    public void linetoVerticalAbs(float y) {
        line(new Point2D.Double(at.getX(), decimal(y)));
    }

    @Override
    public void linetoVerticalRel(float y) {
        line(relative(0, y));
    }

    @Override
    public void curvetoCubicAbs(float x1, float y1, float x2, float y2, float x, float y) {
        cubic(absolute(x1, y1), absolute(x2, y2), absolute(x, y));
    }

    @Override
    public void curvetoCubicRel(float x1, float y1, float x2, float y2, float x, float y) {
        cubic(relative(x1, y1), relative(x2, y2), relative(x, y));
    }

    @Override
    public void curvetoCubicSmoothAbs(float x2, float y2, float x, float y) {
        cubic(reflected(cubicControl), absolute(x2, y2), absolute(x, y));
    }

    @Override
    public void curvetoCubicSmoothRel(float x2, float y2, float x, float y) {
        cubic(reflected(cubicControl), relative(x2, y2), relative(x, y));
    }

    @Override
    public void curvetoQuadraticAbs(float x1, float y1, float x, float y) {
        quadratic(absolute(x1, y1), absolute(x, y));
    }

    @Override
    public void curvetoQuadraticRel(float x1, float y1, float x, float y) {
        quadratic(relative(x1, y1), relative(x, y));
    }

    @Override
    public void curvetoQuadraticSmoothAbs(float x, float y) {
        quadratic(reflected(quadraticControl), absolute(x, y));
    }

    @Override
    public void curvetoQuadraticSmoothRel(float x, float y) {
        quadratic(reflected(quadraticControl), relative(x, y));
    }

    @Override
    public void arcAbs(float rx, float ry, float degrees, boolean large, boolean sweep, float x, float y) {
        arc(rx, ry, degrees, large, sweep, absolute(x, y));
    }

    @Override
    public void arcRel(float rx, float ry, float degrees, boolean large, boolean sweep, float x, float y) {
        arc(rx, ry, degrees, large, sweep, relative(x, y));
    }
}
