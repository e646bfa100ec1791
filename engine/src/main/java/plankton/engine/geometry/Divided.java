package plankton.engine.geometry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * A shape with its arcs divided into chords, as JTS needs it, which remembers the curve that each side stands for.
 *
 * @param curves for each side of a ring; a ring that is left out is just what it seems
 */
record Divided(Polygon chords, Map<Ring, Curve[]> curves) {
    /** Where along a side to ask what it lies on. Other surfaces often touch it at its middle, but hardly ever here. */
    private static final double PROBE = Math.sqrt(2) - 1;

    static Divided of(Shape shape) {
        if (shape == null) {
            throw new IllegalArgumentException("Only a shape can be added to a shape, or taken from it, not null.");
        }
        if (shape instanceof Ellipse ellipse) {
            Polygon chords = ellipse.divided();
            Curve[] curves = new Curve[chords.rings.get(0).size()];
            Arrays.fill(curves, ellipse);
            return new Divided(chords, Map.of(chords.rings.get(0), curves));
        }
        return shape instanceof Composite composite ? composite.divided : new Divided((Polygon) shape, Map.of());
    }

    /** The union with another, or else the difference. */
    Shape overlaid(Divided other, boolean union) {
        Polygon result = Overlay.of(chords, other.chords, union);
        if (curves.isEmpty() && other.curves.isEmpty()) {
            return result;
        }
        Map<Ring, Curve[]> inherited = new HashMap<>();
        for (Ring ring : result.rings) {
            Curve[] known = curves.getOrDefault(ring, other.curves.get(ring));
            Curve[] found = known != null ? known : curvesUnder(ring, other);
            if (known != null || Arrays.stream(found).anyMatch(Ellipse.class::isInstance)) {
                inherited.put(ring, found);
            }
        }
        return inherited.isEmpty() ? result : new Composite(new Divided(result, inherited));
    }

    Divided mapped(Similarity map) {
        Polygon moved = chords.mapped(map);
        IdentityHashMap<Curve, Curve> images = new IdentityHashMap<>();
        Map<Ring, Curve[]> movedCurves = new HashMap<>();
        for (int k = 0; k < moved.rings.size(); k++) {
            Curve[] old = curves.get(chords.rings.get(k));
            if (old != null) {
                Curve[] mapped = new Curve[old.length];
                Arrays.setAll(mapped, side -> images.computeIfAbsent(old[side], curve -> curve.mapped(map)));
                movedCurves.put(moved.rings.get(k), mapped);
            }
        }
        return new Divided(moved, movedCurves);
    }

    /** Each side of an overlay lies on a side of one of its two shapes. */
    private Curve[] curvesUnder(Ring ring, Divided other) {
        Curve[] found = new Curve[ring.size()];
        for (int side = 0; side < found.length; side++) {
            double x = ring.x[side] + PROBE * (ring.x[ring.next(side)] - ring.x[side]);
            double y = ring.y[side] + PROBE * (ring.y[ring.next(side)] - ring.y[side]);
            SideTree.Side own = chords.sides.nearest(x, y);
            SideTree.Side others = other.chords.sides.nearest(x, y);
            found[side] = own.distance() <= others.distance() ? curveOf(own) : other.curveOf(others);
        }
        return found;
    }

    private Curve curveOf(SideTree.Side side) {
        Curve[] known = curves.get(side.ring());
        return known == null ? Curve.Line.along(side.ring(), side.index()) : known[side.index()];
    }
}
