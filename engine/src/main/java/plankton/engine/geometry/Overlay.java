package plankton.engine.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/**
 * A union or a difference, by JTS. It works on a decimal grid ten digits below the size, so that sides which differ by
 * rounding alone merge. Parts and holes away from the other shape are set aside and put back unchanged, so that
 * punching hundreds of holes one by one stays quick.
 */
final class Overlay {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final List<List<Ring>> partsAside = new ArrayList<>();
    private final List<Ring> holesAside = new ArrayList<>();
    private final PrecisionModel grid;

    /** Where a divided curve meets its tangent, a step below this length is left, and is dropped. */
    private final double step;

    private Overlay(Polygon first, Polygon second, boolean union) {
        Envelope box = envelope(first.bounds());
        if (union) {
            box.expandToInclude(envelope(second.bounds()));
        }
        double size = Math.max(box.maxExtent(), 1e-4 * Math.max(first.reach(), second.reach()));
        grid = new PrecisionModel(StrictMath.pow(10, 10 - Math.floor(Math.log10(size))));
        step = Math.min(2e-6 * box.maxExtent(), 0.01 * Math.min(shortestSide(first), shortestSide(second)));
    }

    static Polygon of(Polygon first, Polygon second, boolean union) {
        Overlay overlay = new Overlay(first, second, union);
        Geometry one = overlay.involved(first, second, true);
        Geometry other = overlay.involved(second, first, union);
        int operation = union ? OverlayNG.UNION : OverlayNG.DIFFERENCE;
        List<List<Ring>> parts = overlay.parts(overlay.apply(operation, one, other));
        overlay.putHolesBack(parts);
        parts.addAll(0, overlay.partsAside);
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("Nothing is left of the shape: what is taken away covers all of it.");
        }
        return new Polygon(parts);
    }

    /** A step that was dropped in a cusp may have left a ring that crosses itself there. */
    private Geometry apply(int operation, Geometry one, Geometry other) {
        try {
            return OverlayNG.overlay(one, other, operation, grid);
        } catch (TopologyException e) {
            return OverlayNG.overlay(GeometryFixer.fix(one), GeometryFixer.fix(other), operation, grid);
        }
    }

    /** The rings of a shape that come near the other. The rest are set aside, if the result keeps them. */
    private Geometry involved(Polygon shape, Polygon other, boolean kept) {
        List<Geometry> parts = new ArrayList<>();
        for (List<Ring> part : shape.parts) {
            if (isNear(part.get(0), other)) {
                List<LinearRing> holes = new ArrayList<>();
                for (Ring hole : part.subList(1, part.size())) {
                    if (isNear(hole, other)) {
                        holes.add(linearRing(hole));
                    } else if (kept) {
                        holesAside.add(hole);
                    }
                }
                parts.add(FACTORY.createPolygon(linearRing(part.get(0)), holes.toArray(new LinearRing[0])));
            } else if (kept) {
                partsAside.add(part);
            }
        }
        return parts.isEmpty() ? FACTORY.createPolygon() : FACTORY.buildGeometry(parts);
    }

    private boolean isNear(Ring ring, Polygon other) {
        Envelope surroundings = envelope(ring.bounds);
        surroundings.expandBy(10 / grid.getScale());
        return other.parts.stream().anyMatch(part -> surroundings.intersects(envelope(part.get(0).bounds)));
    }

    private List<List<Ring>> parts(Geometry result) {
        List<List<Ring>> parts = new ArrayList<>();
        for (int i = 0; i < result.getNumGeometries(); i++) {
            if (result.getGeometryN(i) instanceof org.locationtech.jts.geom.Polygon part
                    && !isSliver(part.getExteriorRing())) {
                List<Ring> rings = new ArrayList<>();
                rings.add(Rings.of(part.getExteriorRing().getCoordinates(), step, true));
                for (int k = 0; k < part.getNumInteriorRing(); k++) {
                    if (!isSliver(part.getInteriorRingN(k))) {
                        rings.add(Rings.of(part.getInteriorRingN(k).getCoordinates(), step, false));
                    }
                }
                parts.add(rings);
            }
        }
        return parts;
    }

    /** Each goes to the smallest part around it. */
    private void putHolesBack(List<List<Ring>> parts) {
        List<List<Ring>> bySize = new ArrayList<>(parts);
        bySize.sort(
                Comparator.comparingDouble(part -> envelope(part.get(0).bounds).getArea()));
        for (List<Ring> part : holesAside.isEmpty() ? List.<List<Ring>>of() : bySize) {
            IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(linearRing(part.get(0)));
            // The middle of a side, because a vertex may touch the outer ring.
            holesAside.removeIf(hole -> {
                Coordinate probe = new Coordinate((hole.x[0] + hole.x[1]) / 2, (hole.y[0] + hole.y[1]) / 2);
                return locator.locate(probe) == Location.INTERIOR && part.add(hole);
            });
        }
    }

    private boolean isSliver(LinearRing ring) {
        return 2 * FACTORY.createPolygon(ring).getArea() <= step * ring.getLength();
    }

    private static double shortestSide(Polygon polygon) {
        return polygon.rings.stream().mapToDouble(Ring::shortestSide).min().orElseThrow();
    }

    private static Envelope envelope(Bounds box) {
        return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
    }

    private static LinearRing linearRing(Ring ring) {
        Coordinate[] points = new Coordinate[ring.size() + 1];
        for (int i = 0; i < points.length; i++) {
            points[i] = new Coordinate(ring.x[i % ring.size()], ring.y[i % ring.size()]);
        }
        return FACTORY.createLinearRing(points);
    }
}
