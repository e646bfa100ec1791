package plankton.dsl.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import plankton.engine.geometry.Vec;

/**
 * Evenly spaced streamlines (Jobard and Lefer 1997): each starts one separation beside an earlier one, and ends where it
 * comes within half a separation of any.
 */
final class Streamlines {
    /** In separations. */
    private static final double STEP = 0.15;

    private static final double SHORTEST = 2;

    /** Below this share of the top speed, a direction is only noise. */
    private static final double STILL = 1e-5;

    /** A point of a line, so many steps from its seed. */
    private record Mark(Vec place, int line, int step) {}

    private final FlowField field;
    private final Envelope window;
    private final double separation;
    private final Map<Long, List<Mark>> cells = new HashMap<>();
    private final List<List<Vec>> lines = new ArrayList<>();
    private double topSpeed;

    private Streamlines(FlowField field, double separation) {
        this.field = field;
        this.separation = separation;
        window = field.window;
    }

    /** The points of each line, in the direction of the flow. */
    static List<List<Vec>> of(FlowField field, double separation) {
        Streamlines streamlines = new Streamlines(field, separation);
        streamlines.lattice().forEach(streamlines::spreadFrom);
        return streamlines.lines;
    }

    /** Seeds that reach fluid which solids cut off, from the middle outwards. */
    private List<Vec> lattice() {
        int across = (int) Math.ceil(window.getWidth() / separation);
        int up = (int) Math.ceil(window.getHeight() / separation);
        List<Vec> seeds = new ArrayList<>();
        for (int k = 0; k < across * up; k++) {
            int row = k / across;
            Vec seed = Vec.of(
                    window.getMinX() + window.getWidth() * (k % across + 0.5) / across,
                    window.getMinY() + window.getHeight() * (row + 0.5) / up);
            double speed = field.at(seed.x(), seed.y()).speed();
            topSpeed = speed > topSpeed ? speed : topSpeed;
            seeds.add(seed);
        }
        Vec middle = Vec.of(window.centre().x, window.centre().y);
        seeds.sort((a, b) ->
                Double.compare(a.minus(middle).length(), b.minus(middle).length()));
        return seeds;
    }

    private void spreadFrom(Vec first) {
        Deque<Vec> seeds = new ArrayDeque<>(List.of(first));
        while (!seeds.isEmpty()) {
            Vec seed = seeds.remove();
            List<Vec> line = isCrowded(new Mark(seed, -1, 0), 0.95 * separation) ? List.of() : trace(seed);
            for (int i = 1; i < line.size(); i += 3) {
                Vec along = line.get(i).minus(line.get(i - 1)).unit();
                Vec aside = Vec.of(-along.y(), along.x()).multiply(separation);
                seeds.add(line.get(i).plus(aside));
                seeds.add(line.get(i).minus(aside));
            }
        }
    }

    private List<Vec> trace(Vec seed) {
        List<Mark> marks = new ArrayList<>();
        boolean closed = follow(seed, 1, marks);
        if (!closed && !marks.isEmpty()) {
            Collections.reverse(marks);
            follow(seed, -1, marks);
            Collections.reverse(marks);
        }
        if (marks.size() * STEP < SHORTEST) {
            marks.forEach(mark -> cells.get(cell(mark.place, 0, 0)).remove(mark));
            return List.of();
        }
        List<Vec> line = new ArrayList<>(marks.stream().map(Mark::place).toList());
        if (closed) {
            line.add(seed);
        }
        lines.add(line);
        return line;
    }

    /** Adds marks with the flow or against it, by Ralston's third-order steps. Tells whether it came back to the seed. */
    private boolean follow(Vec seed, int sign, List<Mark> marks) {
        double length = sign * STEP * separation;
        Vec place = seed;
        for (int step = 0; ; step += sign) {
            Mark mark = new Mark(place, lines.size(), step);
            Vec first = direction(place);
            boolean returning = step * STEP > 1 && isClosing(place, first, seed);
            if (returning && place.minus(seed).length() < 1.2 * length) {
                return true;
            }
            if (first == null || (!returning && isCrowded(mark, separation / 2))) {
                return false;
            }
            if (step != 0 || sign > 0) {
                marks.add(mark);
                cells.computeIfAbsent(cell(place, 0, 0), key -> new ArrayList<>())
                        .add(mark);
            }
            Vec second = window.contains(place.x(), place.y()) ? direction(ahead(place, first, length / 2)) : null;
            Vec third = second == null ? null : direction(ahead(place, second, 0.75 * length));
            if (third == null || third.dot(first) < 0) {
                return false;
            }
            place = ahead(place, first.multiply(2).plus(second.multiply(3)).plus(third.multiply(4)), length / 9);
        }
    }

    /** Whether the seed lies just ahead. */
    private boolean isClosing(Vec place, Vec direction, Vec seed) {
        Vec rest = seed.minus(place);
        return direction != null && rest.length() < 0.7 * separation && rest.dot(direction) > 0.7 * rest.length();
    }

    private static Vec ahead(Vec place, Vec direction, double length) {
        return place.plus(direction.multiply(length));
    }

    /** Null in a solid and in still fluid. A line may go one step beyond the window, so that it meets the frame. */
    private Vec direction(Vec place) {
        if (window.distance(new Envelope(place.x(), place.x(), place.y(), place.y())) > STEP * separation) {
            return null;
        }
        Flow flow = field.at(place.x(), place.y());
        return !flow.isSolid() && flow.speed() > STILL * topSpeed
                ? Vec.of(flow.u(), flow.v()).div(flow.speed())
                : null;
    }

    /** Whether another line is within the distance, or an earlier turn of the same one. */
    private boolean isCrowded(Mark mark, double distance) {
        for (int neighbour = 0; neighbour < 9; neighbour++) {
            for (Mark other : cells.getOrDefault(cell(mark.place, neighbour % 3 - 1, neighbour / 3 - 1), List.of())) {
                boolean isApart = other.line != mark.line || Math.abs(other.step - mark.step) * STEP > 1.5;
                if (isApart && other.place.minus(mark.place).length() < distance) {
                    return true;
                }
            }
        }
        return false;
    }

    private long cell(Vec place, int across, int up) {
        long column = (long) Math.floor((place.x() - window.getMinX()) / separation) + across;
        long row = (long) Math.floor((place.y() - window.getMinY()) / separation) + up;
        return (column << 16) + row;
    }
}
