package plankton.dsl.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodingIntersectionFinder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.Vec;

/** Turns rings into filled regions, and regions into shapes. */
final class Regions {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private Regions() {}

    /** The region inside simple rings, which may nest and cross each other, by the even-odd or the non-zero rule. */
    static Geometry filled(List<LinearRing> rings, boolean evenOdd) {
        if (rings.size() <= 1) {
            return rings.isEmpty() ? FACTORY.createPolygon() : FACTORY.createPolygon(rings.get(0));
        }
        Polygonizer faces = new Polygonizer();
        faces.add(OverlayNGRobust.overlay(
                FACTORY.createMultiLineString(rings.toArray(new LinearRing[0])),
                FACTORY.createLineString(),
                OverlayNG.UNION));
        List<Polygon> candidates = polygons(faces.getGeometry());
        int[] winding = new int[candidates.size()];
        List<Coordinate> probes = candidates.stream()
                .map(face -> face.getInteriorPoint().getCoordinate())
                .toList();
        for (LinearRing ring : rings) {
            IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(ring);
            int turn = Orientation.isCCWArea(ring.getCoordinates()) ? 1 : -1;
            for (int i = 0; i < winding.length; i++) {
                winding[i] += locator.locate(probes.get(i)) == Location.INTERIOR ? turn : 0;
            }
        }
        List<Geometry> inside = new ArrayList<>();
        for (int i = 0; i < winding.length; i++) {
            if ((evenOdd ? winding[i] % 2 : winding[i]) != 0) {
                inside.add(candidates.get(i));
            }
        }
        return union(inside);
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
    static void checkComplexity(List<LinearRing> rings) {
        Limits.check(rings.size(), Limits.RINGS, "closed outlines");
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

    private static List<Polygon> polygons(Geometry geometry) {
        List<?> found = PolygonExtracter.getPolygons(geometry);
        return found.stream()
                .map(Polygon.class::cast)
                .filter(polygon -> !polygon.isEmpty())
                .toList();
    }
}
