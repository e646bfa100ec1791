package plankton.dsl.outline;

import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;

/** Divides the curves of figures into straight sides. */
final class Flattener {
    /** Editors round each relative move, so a path may miss its start by this share of its size. */
    private static final double CLOSING_ERROR = 5e-3;

    static final double LARGEST = 1e30;

    private static final int FEWEST_SIDES = 8;

    private final double tolerance;
    private long points;

    /** No side strays further from its curve than the tolerance. */
    Flattener(double tolerance) {
        this.tolerance = tolerance;
    }

    /** The subpaths that enclose an area. An open one counts as closed, as it does when it is filled. */
    List<LinearRing> rings(Figure figure) {
        return subpaths(figure, true).stream()
                .filter(LinearRing.class::isInstance)
                .map(LinearRing.class::cast)
                .toList();
    }

    /** A ring for each closed subpath, and a line for each open one. */
    List<LineString> strokes(Figure figure) {
        return subpaths(figure, false);
    }

    static void requireFinite(Figure figure) {
        double[] coordinates = new double[6];
        for (PathIterator steps = figure.path().getPathIterator(null); !steps.isDone(); steps.next()) {
            steps.currentSegment(coordinates);
            if (!Arrays.stream(coordinates).allMatch(value -> Math.abs(value) < LARGEST)) {
                throw figure.element()
                        .refusal("has a coordinate that is too large, or a percentage of a page without a size.");
            }
        }
    }

    /** Of the curves themselves. Java 17's bounds of a path include its control points. */
    static Optional<Rectangle2D> bounds(Figure figure) {
        Envelope box = roughly(figure).getEnvelopeInternal();
        return box.isNull()
                ? Optional.empty()
                : Optional.of(new Rectangle2D.Double(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight()));
    }

    static double length(Figure figure) {
        return roughly(figure).getLength();
    }

    private static Geometry roughly(Figure figure) {
        Rectangle2D box = figure.path().getBounds2D();
        return Regions.FACTORY.buildGeometry(
                new Flattener(1e-4 * Math.max(box.getWidth(), box.getHeight())).strokes(figure));
    }

    private List<LineString> subpaths(Figure figure, boolean filled) {
        requireFinite(figure);
        List<LineString> lines = new ArrayList<>();
        CoordinateList chain = new CoordinateList();
        double[] p = new double[6];
        for (PathIterator steps = figure.path().getPathIterator(null); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(p);
            if (kind == PathIterator.SEG_CUBICTO) {
                addCubic(chain, p);
            } else if (kind == PathIterator.SEG_LINETO) {
                add(chain, p[0], p[1]);
            } else {
                finish(chain, filled || kind == PathIterator.SEG_CLOSE, lines);
                Coordinate start = kind == PathIterator.SEG_CLOSE ? chain.get(0) : new Coordinate(p[0], p[1]);
                chain = new CoordinateList(new Coordinate[] {start});
            }
        }
        finish(chain, filled, lines);
        return lines;
    }

    /** With n equal steps of its parameter, a cubic strays by at most max|B''| / (8 n^2). */
    private void addCubic(CoordinateList chain, double[] p) {
        Coordinate from = chain.get(chain.size() - 1);
        double bend = 6
                * Math.max(
                        Math.hypot(from.x - 2 * p[0] + p[2], from.y - 2 * p[1] + p[3]),
                        Math.hypot(p[0] - 2 * p[2] + p[4], p[1] - 2 * p[3] + p[5]));
        int sides = bend <= tolerance ? 1 : Math.max(FEWEST_SIDES, (int) Math.ceil(Math.sqrt(bend / (8 * tolerance))));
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

    private void finish(CoordinateList chain, boolean closed, List<LineString> lines) {
        if (chain.size() < 2) {
            return;
        }
        LineString line = Regions.FACTORY.createLineString(chain.toCoordinateArray());
        double gap = chain.get(0).distance(chain.get(chain.size() - 1));
        boolean meets = gap <= CLOSING_ERROR * line.getEnvelopeInternal().maxExtent();
        if (chain.size() < 3 || !(closed || meets) || new MinimumDiameter(line).getLength() <= 2 * tolerance) {
            // One that goes out and comes back, such as a rectangle without height, bounds nothing.
            if (!meets) {
                lines.add(line);
            }
            return;
        }
        LinearRing ring = ring(chain, 10 * tolerance);
        if (meets && !ring.isSimple()) {
            LinearRing trimmed = ring(chain, 4 * gap);
            ring = trimmed.isSimple() ? trimmed : ring;
        }
        lines.add(ring);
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
