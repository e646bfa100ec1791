package plankton.engine.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/** Makes rings from points that may repeat, run either way round, or be senseless. */
final class Rings {
    private Rings() {}

    static Polygon polygon(List<Vec> points) {
        Coordinate[] given = new Coordinate[points.size()];
        for (int i = 0; i < given.length; i++) {
            Vec point = points.get(i);
            if (point == null || !(point.length() <= Numbers.LARGEST)) {
                throw new IllegalArgumentException(
                        "Point " + (i + 1) + " of a polygon must be two numbers below 1e30, but is " + point + ".");
            }
            given[i] = new Coordinate(point.x(), point.y());
        }
        double size = CoordinateArrays.envelope(given).maxExtent();
        Coordinate[] ring = closedWithoutRepeats(given, 1e-9 * size);
        if (ring.length < 4) {
            throw new IllegalArgumentException(
                    "A polygon needs at least 3 different points, but has " + Math.max(0, ring.length - 1) + ".");
        }
        Numbers.requirePositive("The size of a polygon", size);
        if (isStraight(ring, size)) {
            throw new IllegalArgumentException("The points of the polygon lie on one line, so it has no area.");
        }
        Coordinate crossing = IsSimpleOp.getNonSimpleLocation(new GeometryFactory().createLinearRing(ring));
        if (crossing != null) {
            throw new IllegalArgumentException("The outline crosses or touches itself at "
                    + Numbers.point(crossing.x, crossing.y, 6) + ". Its points must go once around the shape.");
        }
        return new Polygon(List.of(List.of(oriented(ring, true))));
    }

    /** Leaves out each point that is within the tolerance of the one before. */
    static Ring of(Coordinate[] points, double tolerance, boolean anticlockwise) {
        return oriented(closedWithoutRepeats(points, tolerance), anticlockwise);
    }

    private static boolean isStraight(Coordinate[] ring, double size) {
        double swept = 0;
        for (int i = 2; i < ring.length; i++) {
            swept += Math.abs((ring[i].x - ring[0].x) * (ring[i - 1].y - ring[0].y)
                    - (ring[i].y - ring[0].y) * (ring[i - 1].x - ring[0].x));
        }
        return swept <= 1e-12 * size * size;
    }

    private static Coordinate[] closedWithoutRepeats(Coordinate[] points, double tolerance) {
        List<Coordinate> kept = new ArrayList<>();
        for (Coordinate point : points) {
            if (kept.isEmpty() || point.distance(kept.get(kept.size() - 1)) > tolerance) {
                kept.add(point);
            }
        }
        while (kept.size() > 1 && kept.get(0).distance(kept.get(kept.size() - 1)) <= tolerance) {
            kept.remove(kept.size() - 1);
        }
        if (!kept.isEmpty()) {
            kept.add(kept.get(0));
        }
        return kept.toArray(new Coordinate[0]);
    }

    private static Ring oriented(Coordinate[] closed, boolean anticlockwise) {
        int size = closed.length - 1;
        boolean reverse = Orientation.isCCWArea(closed) != anticlockwise;
        double[] x = new double[size];
        double[] y = new double[size];
        for (int i = 0; i < size; i++) {
            x[i] = closed[reverse ? size - i : i].x;
            y[i] = closed[reverse ? size - i : i].y;
        }
        return new Ring(x, y);
    }
}
