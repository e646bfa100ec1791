package plankton.dsl.export;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import plankton.dsl.report.Colours;
import plankton.dsl.report.Field;
import plankton.engine.geometry.Vec;

/** One frame as a figure: the colours of a quantity, any streamlines, the bodies, the axes and the colour bar. */
final class Figure {
    /** The distance between streamlines, in points, and the least number across the plot. */
    private static final double SEPARATION = 12;

    private static final int FEWEST_LINES = 7;

    final Shading shading;

    private final FlowField field;
    private final Sheet sheet;

    Figure(FlowField field, Quantity quantity, Sheet sheet) {
        this.field = field;
        this.sheet = sheet;
        shading = new Shading(field, quantity, pixels(sheet.plot.getWidth()), pixels(sheet.plot.getHeight()));
    }

    private int pixels(double points) {
        return (int) Math.round(points * sheet.pixelsPerPoint);
    }

    /** The bodies that turn get a line from the centroid along their own x axis. */
    void draw(Canvas canvas, ColourBar bar, boolean streamlines, BitSet turning, String caption) {
        canvas.image(shading.image(bar.scale(), bar.colours()), sheet.plot);
        canvas.clipped(sheet.plot, () -> {
            if (streamlines) {
                drawStreamlines(canvas, bar.lineColour());
            }
            for (Solids.Solid solid : field.solids.all) {
                drawSolid(canvas, solid, turning.get(solid.index()));
            }
        });
        sheet.drawAxes(canvas);
        bar.draw(canvas, sheet.bar, Field.extent(shading.values));
        if (!caption.isEmpty()) {
            canvas.text(caption, sheet.plot.getX(), sheet.plot.getY() - 10, 0, false);
        }
    }

    private void drawStreamlines(Canvas canvas, int colour) {
        double narrowest = Math.min(sheet.plot.getWidth(), sheet.plot.getHeight());
        double separation = Math.max(SEPARATION / 3, Math.min(SEPARATION, narrowest / FEWEST_LINES));
        for (List<Vec> line : Streamlines.of(field, separation / sheet.placing.getScaleX())) {
            Path2D path = new Path2D.Double();
            path.moveTo(line.get(0).x(), line.get(0).y());
            line.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
            canvas.stroke(sheet.placing.createTransformedShape(path), colour, 0.5);
            canvas.fill(arrowhead(line.get(line.size() / 2 - 1), line.get(line.size() / 2)), colour);
        }
    }

    private Shape arrowhead(Vec from, Vec to) {
        Path2D head = new Path2D.Double();
        head.moveTo(1.5, 0);
        head.lineTo(-2.5, 1.4);
        head.lineTo(-2.5, -1.4);
        Point2D tip = sheet.placing.transform(new Point2D.Double(to.x(), to.y()), null);
        AffineTransform placing = AffineTransform.getTranslateInstance(tip.getX(), tip.getY());
        placing.rotate(to.x() - from.x(), from.y() - to.y());
        return placing.createTransformedShape(head);
    }

    private void drawSolid(Canvas canvas, Solids.Solid solid, boolean turns) {
        Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (int ring = 0; ring < solid.rings().getNumGeometries(); ring++) {
            Coordinate[] points = solid.rings().getGeometryN(ring).getCoordinates();
            outline.moveTo(points[0].x, points[0].y);
            for (int i = 1; i < points.length - 1; i++) {
                outline.lineTo(points[i].x, points[i].y);
            }
            outline.closePath();
        }
        outline.transform(sheet.placing);
        canvas.fill(outline, Colours.SOLID);
        canvas.stroke(outline, 0, Sheet.RULE);
        if (turns) {
            drawTurn(canvas, solid);
        }
    }

    /** Only the stretches of the line that lie in the body are drawn. */
    private void drawTurn(Canvas canvas, Solids.Solid solid) {
        int pieces = 100;
        Vec step = Vec.of(solid.rings().getEnvelopeInternal().getDiameter() / pieces, 0)
                .rotated(solid.angle());
        Path2D line = new Path2D.Double();
        for (int piece = 0; piece < pieces; piece++) {
            Vec from = solid.centroid().plus(step.multiply(piece));
            Vec to = from.plus(step);
            if (solid.equals(field.solids.at(new Coordinate(to.x(), to.y())))) {
                line.append(new Line2D.Double(from.x(), from.y(), to.x(), to.y()), false);
            }
        }
        canvas.stroke(sheet.placing.createTransformedShape(line), 0, Sheet.RULE);
    }
}
