package plankton.dsl.outline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.kdtree.KdNode;
import org.locationtech.jts.index.kdtree.KdTree;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.operation.valid.IsSimpleOp;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Joins lines that meet end to end, in any order and direction, as CAD programs export them. */
final class LooseLines {
    /** Ends this close, as a share of the size of all the lines, are one point. */
    private static final double SAME = 1e-6;

    /** Two free ends this close were parted by rounding. */
    private static final double ROUNDING = 2e-3;

    /** Lines that pass this close to each other were probably meant to meet. */
    private static final double NEAR = 0.02;

    private final Polygonizer graph = new Polygonizer();
    private final double size;

    LooseLines(List<LineString> lines) {
        Limits.check(lines.size(), Limits.LOOSE_LINES, "separate lines");
        size = Regions.FACTORY.buildGeometry(lines).getEnvelopeInternal().maxExtent();
        KdTree points = new KdTree(SAME * size);
        // The tree does not balance itself, and a drawing lists its lines in order.
        List<Coordinate> ends =
                new ArrayList<>(lines.stream().flatMap(LooseLines::ends).toList());
        Collections.shuffle(ends, new Random(0));
        ends.forEach(points::insert);
        List<LineString> snapped = moved(lines, end -> points.insert(end).getCoordinate());
        Map<Coordinate, Coordinate> bridges = bridges(snapped, points);
        moved(snapped, end -> bridges.getOrDefault(end, end)).forEach(graph::add);
    }

    private static Stream<Coordinate> ends(LineString line) {
        return Stream.of(line.getCoordinateN(0), line.getCoordinateN(line.getNumPoints() - 1));
    }

    /** With their ends moved, and without those that vanish or repeat another. */
    private static List<LineString> moved(List<LineString> lines, Function<Coordinate, Coordinate> move) {
        Set<LineString> distinct = new TreeSet<>();
        for (LineString line : lines) {
            Coordinate[] points = line.getCoordinates().clone();
            points[0] = move.apply(points[0]);
            points[points.length - 1] = move.apply(points[points.length - 1]);
            LineString result = Regions.FACTORY.createLineString(points);
            if (result.getLength() > 0) {
                distinct.add((LineString) result.norm());
            }
        }
        return List.copyOf(distinct);
    }

    /** Takes each free end to the nearest other one within reach. */
    private Map<Coordinate, Coordinate> bridges(List<LineString> lines, KdTree points) {
        Map<Coordinate, List<LineString>> meeting = new TreeMap<>();
        lines.forEach(line -> ends(line).forEach(end -> meeting.computeIfAbsent(end, key -> new ArrayList<>())
                .add(line)));
        meeting.values().removeIf(met -> met.size() > 1);
        Map<Coordinate, Coordinate> bridges = new HashMap<>();
        for (Coordinate end : List.copyOf(meeting.keySet())) {
            List<LineString> own = meeting.remove(end);
            if (own == null) {
                continue;
            }
            Envelope reach = new Envelope(end);
            reach.expandBy(ROUNDING * size);
            List<?> near = points.query(reach);
            near.stream()
                    .map(node -> ((KdNode) node).getCoordinate())
                    .filter(other -> meeting.containsKey(other)
                            && (own.get(0).getNumPoints() > 3 || !own.equals(meeting.get(other))))
                    .min(Comparator.comparingDouble(end::distance))
                    .ifPresent(other -> {
                        bridges.put(other, end);
                        meeting.remove(other);
                    });
        }
        return bridges;
    }

    /** The closed outlines that the lines make. */
    List<LinearRing> loops() {
        return Regions.faces(graph).stream().map(Polygon::getExteriorRing).toList();
    }

    /** The lines that belong to no loop, joined as far as they go. */
    List<LineString> rest() {
        LineMerger merger = new LineMerger();
        // A line with two free ends is listed twice.
        Collection<?> dangling = graph.getDangles();
        merger.add(dangling.stream().distinct().toList());
        merger.add(graph.getCutEdges());
        Collection<?> merged = merger.getMergedLineStrings();
        return merged.stream()
                .map(line -> (LineString) ((LineString) line).norm())
                .sorted()
                .toList();
    }

    /** Refuses loops that cross themselves or share a side, since it is not clear which way they go round. */
    void requireSeparateLoops() {
        for (Object tangle : graph.getInvalidRingLines()) {
            Coordinate crossing = IsSimpleOp.getNonSimpleLocation((Geometry) tangle);
            throw new Refusal("Its lines cross or lie on each other at "
                    + Refusal.point(crossing == null ? ((Geometry) tangle).getCoordinate() : crossing)
                    + ". Trim them, so that they go once around the shape.");
        }
        Set<Coordinate> seen = new HashSet<>();
        for (LinearRing loop : loops()) {
            for (int i = 1; i < loop.getNumPoints(); i++) {
                if (!seen.add(loop.getCoordinateN(i))) {
                    throw new Refusal("Two of its outlines meet at " + Refusal.point(loop.getCoordinateN(i))
                            + ", so it is not clear which lines bound the body. Remove the others.");
                }
            }
        }
    }

    /** Refuses left-over lines that look like an outline with a slip in it. Without them, a hole could pass for the body. */
    void requireNoBrokenOutline(Geometry solid) {
        List<LineString> rest = rest();
        double least = Painting.NEGLIGIBLE * solid.getArea();
        Geometry thickened = Regions.union(rest.stream()
                .map(line -> DouglasPeuckerSimplifier.simplify(line, NEAR * size / 10)
                        .buffer(NEAR * size / 2, 2))
                .toList());
        for (Polygon part : Regions.polygons(thickened)) {
            for (int i = 0; i < part.getNumInteriorRing(); i++) {
                Polygon enclosed = Regions.FACTORY.createPolygon(part.getInteriorRingN(i));
                if (enclosed.getArea() > least) {
                    Coordinate end = rest.stream()
                            .flatMap(LooseLines::ends)
                            .min(Comparator.comparingDouble(
                                    point -> enclosed.getExteriorRing().distance(Regions.FACTORY.createPoint(point))))
                            .orElseThrow();
                    throw new Refusal("Some lines enclose an area, but do not meet end to end, as at "
                            + Refusal.point(end) + ". Trim or extend them, or hide them if they are guides.");
                }
            }
        }
        for (LineString line : rest) {
            Geometry hull = line.convexHull();
            boolean curls = line.getStartPoint().distance(line.getEndPoint()) < line.getLength() / 4;
            if (hull.getArea() > least && (curls || (!solid.isEmpty() && hull.covers(solid)))) {
                throw new Refusal("An outline is open between "
                        + Refusal.point(line.getStartPoint().getCoordinate()) + " and "
                        + Refusal.point(line.getEndPoint().getCoordinate()) + ". Close it, or hide it.");
            }
        }
    }
}
