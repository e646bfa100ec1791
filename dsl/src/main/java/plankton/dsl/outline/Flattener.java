package plankton.dsl.outline;

import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.operation.valid.IsSimpleOp;
import plankton.dsl.outline.SvgFigures.Figure;

/** Divides the curves of figures into straight sides, and closes them into simple rings. */
final class Flattener {
    /** Editors round each relative move, so a path may miss its start by this share of its size. */
    private static final double CLOSING_ERROR = 5e-3;

    private static final int FEWEST_SIDES = 8;

    private final double tolerance;
    private long points;

    /** No side strays further from its curve than the tolerance. */
    Flattener(double tolerance) {
        this.tolerance = tolerance;
    }

    /** The subpaths that enclose an area. An open one counts as closed, unless {@code closedOnly}. */
    List<LinearRing> rings(Figure figure, boolean closedOnly) {
        List<LinearRing> rings = new ArrayList<>();
        CoordinateList chain = new CoordinateList();
        double[] p = new double[6];
        for (PathIterator steps = figure.path().getPathIterator(null); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(p);
            if (kind == PathIterator.SEG_CUBICTO) {
                addCubic(chain, p);
            } else if (kind == PathIterator.SEG_LINETO) {
                add(chain, p[0], p[1]);
            } else {
                close(chain, closedOnly && kind == PathIterator.SEG_MOVETO, figure.element(), rings);
                Coordinate start = kind == PathIterator.SEG_CLOSE ? chain.get(0) : new Coordinate(p[0], p[1]);
                chain = new CoordinateList(new Coordinate[] {start});
            }
        }
        close(chain, closedOnly, figure.element(), rings);
        return rings;
    }

    /** With n equal steps of its parameter, a cubic strays by at most max|B''| / (8 n^2). */
    private void addCubic(CoordinateList chain, double[] p) {
        Coordinate from = chain.get(chain.size() - 1);
        double bend = 6
                * Math.max(
                        Math.hypot(from.x - 2 * p[0] + p[2], from.y - 2 * p[1] + p[3]),
                        Math.hypot(p[0] - 2 * p[2] + p[4], p[1] - 2 * p[3] + p[5]));
        int sides = bend < tolerance ? 1 : Math.max(FEWEST_SIDES, (int) Math.ceil(Math.sqrt(bend / (8 * tolerance))));
        for (int i = 1; i <= sides; i++) {
            double t = (double) i / sides;
            double s = 1 - t;
            add(
                    chain,
                    s * s * s * from.x + 3 * s * t * (s * p[0] + t * p[2]) + t * t * t * p[4],
                    s * s * s * from.y + 3 * s * t * (s * p[1] + t * p[3]) + t * t * t * p[5]);
        }
    }

    private void add(CoordinateList chain, double x, double y) {
        Limits.check(++points, Limits.POINTS, "points, once its curves are divided");
        Coordinate point = new Coordinate(x, y);
        if (point.distance(chain.get(chain.size() - 1)) > tolerance) {
            chain.add(point, true);
        }
    }

    private void close(CoordinateList chain, boolean mustMeet, SvgElement element, List<LinearRing> rings) {
        if (chain.size() < 3) {
            return;
        }
        Coordinate start = chain.get(0);
        double gap = start.distance(chain.get(chain.size() - 1));
        boolean meets = gap
                <= CLOSING_ERROR
                        * CoordinateArrays.envelope(chain.toCoordinateArray()).maxExtent();
        LineString line = Regions.FACTORY.createLineString(chain.toCoordinateArray());
        if ((mustMeet && !meets) || new MinimumDiameter(line).getLength() <= 2 * tolerance) {
            return;
        }
        LinearRing ring = ring(chain, 10 * tolerance);
        if (meets && !ring.isSimple()) {
            ring = ring(chain, 4 * gap);
        }
        Coordinate crossing = IsSimpleOp.getNonSimpleLocation(ring);
        if (crossing != null) {
            throw element.refusal("crosses or touches itself at " + Refusal.point(crossing)
                    + ", in the drawing's coordinates. Path > Union, or Unite, repairs that.");
        }
        rings.add(ring);
    }

    /** Closes the chain, leaving out those of its last points that are within reach of its start. */
    private static LinearRing ring(CoordinateList chain, double reach) {
        CoordinateList ring = new CoordinateList(chain.toCoordinateArray());
        while (ring.size() > 3 && ring.get(ring.size() - 1).distance(ring.get(0)) <= reach) {
            ring.remove(ring.size() - 1);
        }
        ring.closeRing();
        return Regions.FACTORY.createLinearRing(ring.toCoordinateArray());
    }
}
