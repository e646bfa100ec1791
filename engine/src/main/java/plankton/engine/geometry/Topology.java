package plankton.engine.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/** What JTS does for shapes at set-up: finding crossings, unions and differences. */
final class Topology {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Topology() {}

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
        Coordinate crossing = IsSimpleOp.getNonSimpleLocation(FACTORY.createLinearRing(ring));
        if (crossing != null) {
            throw new IllegalArgumentException("The outline crosses or touches itself at "
                    + Numbers.point(crossing.x, crossing.y, 6) + ". Its points must go once around the shape.");
        }
        return new Polygon(List.of(List.of(oriented(ring, true))));
    }

    static Polygon union(Shape first, Shape second) {
        return overlay(divided(first), divided(second), OverlayNG.UNION);
    }

    static Polygon difference(Shape first, Shape second) {
        return overlay(divided(first), divided(second), OverlayNG.DIFFERENCE);
    }

    private static Polygon divided(Shape shape) {
        if (shape == null) {
            throw new IllegalArgumentException("Only a shape can be added to a shape, or taken from it, not null.");
        }
        return shape instanceof Ellipse ellipse ? ellipse.divided() : (Polygon) shape;
    }

    /**
     * Works on a decimal grid, ten digits below the size, so that sides which differ by rounding alone merge. Where a
     * divided curve meets its tangent, a step far shorter than any real side is left, and is dropped.
     */
    private static Polygon overlay(Polygon first, Polygon second, int operation) {
        Geometry one = geometry(first);
        Geometry other = geometry(second);
        Envelope box = one.getEnvelopeInternal();
        if (operation == OverlayNG.UNION) {
            box.expandToInclude(other.getEnvelopeInternal());
        }
        double size = box.maxExtent();
        double digits = Math.floor(Math.log10(Math.max(size, 1e-4 * Math.max(first.reach(), second.reach()))));
        Geometry result = OverlayNG.overlay(one, other, operation, new PrecisionModel(StrictMath.pow(10, 10 - digits)));
        double step = Math.min(2e-6 * size, 0.01 * Math.min(shortestSide(first), shortestSide(second)));
        List<List<Ring>> parts = new ArrayList<>();
        for (int i = 0; i < result.getNumGeometries(); i++) {
            if (result.getGeometryN(i) instanceof org.locationtech.jts.geom.Polygon part
                    && !isSliver(part.getExteriorRing(), step)) {
                parts.add(rings(part, step));
            }
        }
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("Nothing is left of the shape: what is taken away covers all of it.");
        }
        return new Polygon(parts);
    }

    private static List<Ring> rings(org.locationtech.jts.geom.Polygon part, double step) {
        List<Ring> rings = new ArrayList<>();
        rings.add(oriented(closedWithoutRepeats(part.getExteriorRing().getCoordinates(), step), true));
        for (int i = 0; i < part.getNumInteriorRing(); i++) {
            if (!isSliver(part.getInteriorRingN(i), step)) {
                rings.add(oriented(closedWithoutRepeats(part.getInteriorRingN(i).getCoordinates(), step), false));
            }
        }
        return rings;
    }

    private static boolean isSliver(LinearRing ring, double width) {
        return 2 * FACTORY.createPolygon(ring).getArea() <= width * ring.getLength();
    }

    private static double shortestSide(Polygon polygon) {
        return polygon.rings.stream().mapToDouble(Ring::shortestSide).min().orElseThrow();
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

    private static Geometry geometry(Polygon polygon) {
        List<Geometry> parts = new ArrayList<>();
        for (List<Ring> part : polygon.parts) {
            LinearRing[] holes = part.stream().skip(1).map(Topology::linearRing).toArray(LinearRing[]::new);
            parts.add(FACTORY.createPolygon(linearRing(part.get(0)), holes));
        }
        return FACTORY.buildGeometry(parts);
    }

    private static LinearRing linearRing(Ring ring) {
        Coordinate[] points = new Coordinate[ring.size() + 1];
        for (int i = 0; i < points.length; i++) {
            points[i] = new Coordinate(ring.x[i % ring.size()], ring.y[i % ring.size()]);
        }
        return FACTORY.createLinearRing(points);
    }
}
