package plankton.dsl.export;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.io.BodyOutline;

/** The bodies of one frame and their periodic images, as what a fit must not reach through. */
final class Solids {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** A body or an image of it, with its place in the order of the case. */
    record Solid(int index, Vec centroid, double angle, MultiPolygon rings, IndexedPointInAreaLocator inside) {}

    final List<Solid> all = new ArrayList<>();

    private final STRtree solids = new STRtree();
    private final STRtree edges = new STRtree();

    /** Of the images, only those that touch the region are kept. */
    Solids(List<BodyOutline> bodies, List<Vec> shifts, Envelope region) {
        for (int index = 0; index < bodies.size(); index++) {
            BodyOutline body = bodies.get(index);
            Envelope bounds = rings(body, Vec.ZERO).getEnvelopeInternal();
            for (Vec shift : shifts) {
                Envelope shifted = bounds.copy();
                shifted.translate(shift.x(), shift.y());
                if (shifted.intersects(region)) {
                    add(index, body, shift);
                }
            }
        }
    }

    private void add(int index, BodyOutline body, Vec shift) {
        MultiPolygon rings = rings(body, shift);
        // The locator counts crossings, so a ring within another is a hole.
        Solid solid = new Solid(
                index,
                Vec.of(body.x(), body.y()).plus(shift),
                body.angle(),
                rings,
                new IndexedPointInAreaLocator(rings));
        all.add(solid);
        solids.insert(rings.getEnvelopeInternal(), solid);
        for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
            Coordinate[] points = rings.getGeometryN(ring).getCoordinates();
            for (int i = 1; i < points.length; i++) {
                edges.insert(new Envelope(points[i - 1], points[i]), new LineSegment(points[i - 1], points[i]));
            }
        }
    }

    private static MultiPolygon rings(BodyOutline body, Vec shift) {
        List<Polygon> rings = new ArrayList<>();
        for (double[] ring : body.rings()) {
            Coordinate[] points = new Coordinate[ring.length / 2 + 1];
            for (int i = 0; i < points.length; i++) {
                int at = 2 * i % ring.length;
                points[i] = new Coordinate(ring[at] + shift.x(), ring[at + 1] + shift.y());
            }
            rings.add(GEOMETRY.createPolygon(points));
        }
        return GEOMETRY.createMultiPolygon(rings.toArray(Polygon[]::new));
    }

    /** The solid that holds a place, or null in the fluid and on a surface. */
    Solid at(Coordinate place) {
        for (Object candidate : solids.query(new Envelope(place))) {
            if (((Solid) candidate).inside.locate(place) == Location.INTERIOR) {
                return (Solid) candidate;
            }
        }
        return null;
    }

    /** The edges that pass through a rectangle. Each has its solid on the left. */
    List<LineSegment> edgesIn(Envelope region) {
        List<LineSegment> found = new ArrayList<>();
        edges.query(region, item -> {
            LineSegment edge = (LineSegment) item;
            if (new Line2D.Double(edge.p0.x, edge.p0.y, edge.p1.x, edge.p1.y)
                    .intersects(region.getMinX(), region.getMinY(), region.getWidth(), region.getHeight())) {
                found.add(edge);
            }
        });
        return found;
    }

    /** Whether the straight line between two places crosses none of the edges. */
    static boolean isClear(Coordinate from, double toX, double toY, List<LineSegment> edges) {
        for (LineSegment edge : edges) {
            if (Line2D.linesIntersect(from.x, from.y, toX, toY, edge.p0.x, edge.p0.y, edge.p1.x, edge.p1.y)) {
                return false;
            }
        }
        return true;
    }
}
