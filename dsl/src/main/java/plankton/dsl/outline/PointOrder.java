package plankton.dsl.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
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

    private PointOrder() {}

    static Shape shape(List<Point> given, Consumer<Refusal> doubts) {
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
            List<Point> around = new ArrayList<>(points);
            Collections.reverse(around.subList(0, turn));
            return polygon(around);
        }
        List<List<Point>> blocks = runs(points, (last, next) -> next.row.line() > last.row.line() + 1);
        if (blocks.size() == 1 || blocks.stream().anyMatch(block -> block.size() < 3)) {
            return polygon(points);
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
        return polygon(points);
    }

    /** Lednicer's layout starts with the number of points on each surface, which looks like a point itself. */
    private static List<Point> withoutCounts(List<Point> points) {
        Coordinate counts = points.get(0).at;
        List<Point> rest = points.subList(1, points.size());
        boolean addsUp = counts.x + counts.y == rest.size() || counts.x == rest.size();
        if (addsUp && secondSurface(rest) == counts.x && counts.x > 0) {
            return rest;
        }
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
        double back = Math.signum(points.get(turn).at.x - points.get(turn - 1).at.x);
        boolean crossesTwice = back * (points.get(0).at.x - points.get(turn - 1).at.x) > (1 - EDGE) * chord
                && back * (points.get(turn).at.x - last(points).x) > (1 - EDGE) * chord;
        return crossesTwice && !ring(points).isSimple() ? turn : 0;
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
        return Regions.FACTORY.createLinearRing(Stream.concat(points.stream(), Stream.of(points.get(0)))
                .map(Point::at)
                .toArray(Coordinate[]::new));
    }

    private static Shape polygon(List<Point> points) {
        return Shape.polygon(
                points.stream().map(point -> Vec.of(point.at.x, point.at.y)).toList());
    }
}
