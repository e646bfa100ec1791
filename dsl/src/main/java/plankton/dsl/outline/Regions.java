package plankton.dsl.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.intervalrtree.SortedPackedIntervalRTree;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodingIntersectionFinder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.Vec;

/** Turns rings into filled regions, and regions into shapes. */
final class Regions {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private Regions() {}

    /** The region inside rings, which may nest, and cross themselves and each other, by the even-odd or the non-zero rule. */
    static Geometry filled(List<LinearRing> rings, boolean evenOdd) {
        if (rings.isEmpty() || (rings.size() == 1 && rings.get(0).isSimple())) {
            return rings.isEmpty() ? FACTORY.createPolygon() : FACTORY.createPolygon(rings.get(0));
        }
        Polygonizer faces = new Polygonizer();
        faces.add(OverlayNGRobust.overlay(
                FACTORY.createMultiLineString(rings.toArray(new LinearRing[0])),
                FACTORY.createLineString(),
                OverlayNG.UNION));
        SortedPackedIntervalRTree sides = new SortedPackedIntervalRTree();
        for (LinearRing ring : rings) {
            for (int i = 1; i < ring.getNumPoints(); i++) {
                LineSegment side = new LineSegment(ring.getCoordinateN(i - 1), ring.getCoordinateN(i));
                sides.insert(side.minY(), side.maxY(), side);
            }
        }
        List<Geometry> inside = new ArrayList<>();
        for (Polygon face : faces(faces)) {
            int winding = winding(face.getInteriorPoint().getCoordinate(), sides);
            if ((evenOdd ? winding % 2 : winding) != 0) {
                inside.add(face);
            }
        }
        return union(inside);
    }

    /** In a fixed order and from a fixed corner. JTS goes by hash codes, so a resume would see another shape. */
    static List<Polygon> faces(Polygonizer graph) {
        Collection<?> faces = graph.getPolygons();
        return faces.stream()
                .map(face -> (Polygon) ((Polygon) face).norm())
                .sorted()
                .toList();
    }

    /** Counts the sides to the right of a point: up as one, and down as minus one. */
    private static int winding(Coordinate point, SortedPackedIntervalRTree sides) {
        int[] winding = {0};
        sides.query(point.y, point.y, item -> {
            LineSegment side = (LineSegment) item;
            int direction = side.p1.y > side.p0.y ? 1 : -1;
            if (point.y < side.maxY() && side.orientationIndex(point) == direction) {
                winding[0] += direction;
            }
        });
        return winding[0];
    }

    /** Whether two regions differ by no more than a share of the first. */
    static boolean isSame(Geometry one, Geometry other, double share) {
        double slack = share * one.getArea();
        return one.getEnvelopeInternal().intersects(other.getEnvelopeInternal())
                && Math.abs(one.getArea() - other.getArea()) <= slack
                && difference(one, other).getArea() <= slack;
    }

    /** The region of bare outlines: one wholly inside another is a hole, or an island in it; those that overlap unite. */
    static Geometry nested(List<Geometry> insides) {
        List<PreparedGeometry> prepared =
                insides.stream().map(PreparedGeometryFactory::prepare).toList();
        Map<Long, List<Geometry>> levels = new TreeMap<>();
        for (Geometry inside : insides) {
            Envelope box = inside.getEnvelopeInternal();
            long depth = prepared.stream()
                    .filter(other ->
                            isStrictlyWithin(box, other.getGeometry().getEnvelopeInternal()) && other.covers(inside))
                    .map(other -> other.getGeometry().getEnvelopeInternal())
                    .distinct()
                    .count();
            levels.computeIfAbsent(depth, key -> new ArrayList<>()).add(inside);
        }
        List<Geometry> solids = new ArrayList<>();
        levels.forEach((depth, level) -> {
            if (depth % 2 == 0) {
                solids.add(difference(union(level), union(levels.getOrDefault(depth + 1, List.of()))));
            }
        });
        return union(solids);
    }

    private static boolean isStrictlyWithin(Envelope inner, Envelope outer) {
        return outer.covers(inner) && !outer.equals(inner);
    }

    static Geometry union(List<Geometry> regions) {
        return regions.size() == 1 ? regions.get(0) : areal(OverlayNGRobust.union(regions, FACTORY));
    }

    static Geometry difference(Geometry region, Geometry taken) {
        return areal(OverlayNGRobust.overlay(region, taken, OverlayNG.DIFFERENCE));
    }

    static Geometry intersection(Geometry region, Geometry other) {
        return areal(OverlayNGRobust.overlay(region, other, OverlayNG.INTERSECTION));
    }

    /** Refuses rings that are too many, or that cross so often that combining them would take minutes. */
    static void checkComplexity(List<? extends LineString> rings) {
        Limits.check(rings.stream().filter(LineString::isClosed).count(), Limits.RINGS, "closed outlines");
        NodingIntersectionFinder counter = new NodingIntersectionFinder(new RobustLineIntersector()) {
            private int pairs;

            @Override
            public void processIntersections(SegmentString one, int side, SegmentString other, int otherSide) {
                super.processIntersections(one, side, other, otherSide);
                Limits.check(count(), Limits.CROSSINGS, "crossings between outlines");
                Limits.check(++pairs, Limits.CLOSE_PAIRS, "pairs of sides that lie on top of each other");
            }
        };
        counter.setFindAllIntersections(true);
        counter.setInteriorIntersectionsOnly(true);
        new MCIndexNoder(counter)
                .computeNodes(rings.stream()
                        .map(ring -> new BasicSegmentString(ring.getCoordinates(), null))
                        .toList());
    }

    static Shape shape(Geometry region) {
        try {
            return exactShape(region);
        } catch (IllegalArgumentException e) {
            // Figures drawn edge to edge can leave a crack thinner than a polygon's own rounding.
            double size = region.getEnvelopeInternal().maxExtent();
            if (!(size > 0 && size < Flattener.LARGEST)) {
                throw e;
            }
            return exactShape(GeometryPrecisionReducer.reduce(region, new PrecisionModel(1e7 / size)));
        }
    }

    private static Shape exactShape(Geometry region) {
        List<Shape> parts = new ArrayList<>();
        for (Polygon polygon : polygons(region)) {
            List<Shape> holes = new ArrayList<>();
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                addUnlessSliver(polygon.getInteriorRingN(i), holes);
            }
            if (addUnlessSliver(polygon.getExteriorRing(), parts) && !holes.isEmpty()) {
                parts.add(parts.remove(parts.size() - 1).minus(sum(holes)));
            }
        }
        if (parts.isEmpty()) {
            throw new Refusal("It encloses no area.");
        }
        return sum(parts);
    }

    /** Rounding leaves slivers between figures that were drawn edge to edge. */
    private static boolean addUnlessSliver(LinearRing ring, List<Shape> shapes) {
        return FACTORY.createPolygon(ring).getArea() > 1e-8 * ring.getLength() * ring.getLength()
                && shapes.add(Shape.polygon(Arrays.stream(ring.getCoordinates())
                        .map(point -> Vec.of(point.x, point.y))
                        .toList()));
    }

    /** By halves, so that no point takes part in more than a logarithmic number of unions. */
    private static Shape sum(List<Shape> shapes) {
        int half = shapes.size() / 2;
        return half == 0 ? shapes.get(0) : sum(shapes.subList(0, half)).plus(sum(shapes.subList(half, shapes.size())));
    }

    private static Geometry areal(Geometry geometry) {
        return FACTORY.createMultiPolygon(polygons(geometry).toArray(new Polygon[0]));
    }

    static List<Polygon> polygons(Geometry geometry) {
        List<?> found = PolygonExtracter.getPolygons(geometry);
        return found.stream()
                .map(Polygon.class::cast)
                .filter(polygon -> !polygon.isEmpty())
                .toList();
    }
}
