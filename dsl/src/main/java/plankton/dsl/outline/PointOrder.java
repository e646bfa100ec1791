package plankton.dsl.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsSimpleOp;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.Vec;

/** Decides how the points of a list go round: once, as the two surfaces of an aerofoil, or as several outlines. */
final class PointOrder {
    record Point(Row row, Coordinate at) {}

    /** MSES puts this between the elements of a wing. */
    private static final Coordinate NEXT_ELEMENT = new Coordinate(999, 999);

    private static final int FEWEST_ON_A_SURFACE = 3;

    /** Both ends of a surface lie within this share of the chord from the nose and the tail. */
    private static final double EDGE = 0.25;

    /** Surfaces that cross within this share of the chord from the tail do so by rounding. */
    private static final double TAIL = 0.02;

    private PointOrder() {}

    static Shape shape(List<Point> given, Consumer<Refusal> doubts) {
        if (isLednicer(given)) {
            return polygon(around(given.subList(1, given.size()), (int) given.get(0).at.x), doubts);
        }
        List<Point> points = given.size() > 2 * FEWEST_ON_A_SURFACE ? withoutCounts(given) : given;
        List<List<Point>> elements = runs(points, (last, next) -> last.at.equals(NEXT_ELEMENT));
        if (elements.size() > 1 && hasUnitChord(elements.get(elements.size() - 1))) {
            return parts(elements.stream()
                    .map(run -> run.stream()
                            .filter(point -> !point.at.equals(NEXT_ELEMENT))
                            .toList())
                    .toList());
        }
        int turn = secondSurface(points);
        if (turn > 0) {
            return polygon(around(points, turn), doubts);
        }
        List<List<Point>> blocks = runs(points, (last, next) -> next.row.line() > last.row.line() + 1);
        if (blocks.size() == 1 || blocks.stream().anyMatch(block -> block.size() < 3)) {
            return polygon(points, doubts);
        }
        if (blocks.stream().allMatch(block -> last(block).equals(block.get(0).at))) {
            return parts(blocks);
        }
        double apart = 0;
        double together = 0;
        for (int i = 0; i < blocks.size(); i++) {
            apart += last(blocks.get(i)).distance(blocks.get(i).get(0).at);
            together += last(blocks.get(i))
                    .distance(blocks.get((i + 1) % blocks.size()).get(0).at);
        }
        Row second = blocks.get(1).get(0).row;
        String advice = " For separate outlines, end each with its first point";
        if (apart < together) {
            throw second.refusal(
                    "After the gap above it, this line could start another outline. For one outline, remove the gap."
                            + advice);
        }
        doubts.accept(second.refusal("This line continues the outline, despite the gap above it." + advice));
        return polygon(points, doubts);
    }

    /** That layout starts with the number of points on each surface, which looks like a point itself. */
    private static boolean isLednicer(List<Point> points) {
        Coordinate counts = points.get(0).at;
        List<Point> rest = points.subList(1, points.size());
        return counts.x + counts.y == rest.size()
                && counts.x == Math.rint(counts.x)
                && Math.min(counts.x, counts.y) >= 2
                && rest.size() >= 2 * FEWEST_ON_A_SURFACE
                && crossesChordTwice(rest, (int) counts.x);
    }

    /** Whether the points before the turn and those after it run along the whole chord in the same direction. */
    private static boolean crossesChordTwice(List<Point> points, int turn) {
        double first = points.get(turn - 1).at.x - points.get(0).at.x;
        double second = last(points).x - points.get(turn).at.x;
        return first * second > 0
                && Math.min(Math.abs(first), Math.abs(second))
                        > (1 - EDGE) * box(points).getWidth();
    }

    private static List<Point> around(List<Point> surfaces, int turn) {
        List<Point> around = new ArrayList<>(surfaces);
        Collections.reverse(around.subList(0, turn));
        return around;
    }

    /** Counts may also stand above points in Selig's order. There they are known by lying far from the aerofoil. */
    private static List<Point> withoutCounts(List<Point> points) {
        Coordinate counts = points.get(0).at;
        List<Point> rest = points.subList(1, points.size());
        boolean addsUp = counts.x + counts.y == rest.size() || counts.x == rest.size();
        List<Point> firstElement =
                rest.stream().takeWhile(point -> !point.at.equals(NEXT_ELEMENT)).toList();
        if (hasUnitChord(firstElement)
                && Math.max(Math.abs(counts.x), Math.abs(counts.y)) > 2 * FEWEST_ON_A_SURFACE - 1) {
            if (addsUp) {
                return rest;
            }
            throw points.get(0)
                    .row
                    .refusal("This line is far from the aerofoil, and does not count its " + rest.size()
                            + " points. Correct it, or start it with #");
        }
        return points;
    }

    /** Where the list jumps back along the chord to cross it again in the same direction, or 0 if it does not. */
    private static int secondSurface(List<Point> points) {
        double chord = box(points).getWidth();
        int turn = 0;
        for (int i = 1; i < points.size(); i++) {
            if (Math.abs(points.get(i).at.x - points.get(i - 1).at.x) > (1 - EDGE) * chord) {
                if (turn > 0) {
                    return 0;
                }
                turn = i;
            }
        }
        if (turn < FEWEST_ON_A_SURFACE || points.size() - turn < FEWEST_ON_A_SURFACE) {
            return 0;
        }
        return crossesChordTwice(points, turn) && !ring(points).isSimple() ? turn : 0;
    }

    private static boolean hasUnitChord(List<Point> points) {
        Envelope box = box(points);
        return Math.abs(box.getWidth() - 1) < 0.05 && box.getHeight() < 1 && new Envelope(-2, 2, -1, 1).covers(box);
    }

    private static Shape parts(List<List<Point>> outlines) {
        Limits.check(outlines.size(), Limits.RINGS, "closed outlines");
        for (List<Point> outline : outlines) {
            // Its checks name what is wrong with a single outline.
            polygon(outline);
        }
        List<LinearRing> rings = outlines.stream().map(PointOrder::ring).toList();
        Regions.checkComplexity(rings);
        return Regions.shape(Regions.nested(
                rings.stream().map(ring -> Regions.filled(List.of(ring), false)).toList()));
    }

    private static List<List<Point>> runs(List<Point> points, BiPredicate<Point, Point> isBreak) {
        List<List<Point>> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= points.size(); i++) {
            if (i == points.size() || isBreak.test(points.get(i - 1), points.get(i))) {
                runs.add(points.subList(start, i));
                start = i;
            }
        }
        return runs;
    }

    private static Coordinate last(List<Point> points) {
        return points.get(points.size() - 1).at;
    }

    private static Envelope box(List<Point> points) {
        Envelope box = new Envelope();
        points.forEach(point -> box.expandToInclude(point.at));
        return box;
    }

    private static LinearRing ring(List<Point> points) {
        CoordinateList ring = new CoordinateList(points.stream().map(Point::at).toArray(Coordinate[]::new), false);
        ring.closeRing();
        return Regions.FACTORY.createLinearRing(ring.toCoordinateArray());
    }

    private static Shape polygon(List<Point> points, Consumer<Refusal> doubts) {
        try {
            return polygon(points);
        } catch (IllegalArgumentException e) {
            return withoutCrossedTail(points, doubts).orElseThrow(() -> e);
        }
    }

    /** Many published aerofoils have surfaces that cross just before the trailing edge. */
    private static Optional<Shape> withoutCrossedTail(List<Point> points, Consumer<Refusal> doubts) {
        Envelope box = box(points);
        if (points.size() <= 2 * FEWEST_ON_A_SURFACE
                || !(box.getArea() > 0 && box.maxExtent() < Flattener.LARGEST)
                || ring(points).isSimple()) {
            return Optional.empty();
        }
        Regions.checkComplexity(List.of(ring(points)));
        Geometry whole = Regions.filled(List.of(ring(points)), false);
        Polygon main = Regions.polygons(whole).stream()
                .max(Comparator.comparingDouble(Polygon::getArea))
                .orElse(null);
        if (main == null || main.getNumInteriorRing() > 0) {
            return Optional.empty();
        }
        Coordinate crossing = IsSimpleOp.getNonSimpleLocation(ring(points));
        double reach = TAIL * box.getWidth();
        boolean isAtAnEnd = Math.min(crossing.x - box.getMinX(), box.getMaxX() - crossing.x) < reach;
        if (!isAtAnEnd
                || main.getArea() < (1 - TAIL * TAIL) * whole.getArea()
                || main.getEnvelopeInternal().getWidth() < box.getWidth() - reach) {
            return Optional.empty();
        }
        doubts.accept(new Refusal(
                "The outline crosses itself at " + Refusal.point(crossing) + ". The sliver beyond that is left out."));
        return Optional.of(Regions.shape(main));
    }

    private static Shape polygon(List<Point> points) {
        return Shape.polygon(
                points.stream().map(point -> Vec.of(point.at.x, point.at.y)).toList());
    }
}
