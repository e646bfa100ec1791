package plankton.engine.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import plankton.engine.geometry.Bounds;
import plankton.engine.geometry.Vec;

/** The solids placed so far, in cells, so that testing one more costs the same however many there are. */
final class SolidGrid {
    private final Axis x;
    private final Axis y;
    private final List<Solid> solids = new ArrayList<>();
    private final Map<Integer, List<Integer>> cells = new HashMap<>();

    /** Where two solids meet, and whether they do so across a periodic side. */
    record Contact(Solid other, Vec place, boolean acrossPeriodicSide) {}

    private record Axis(double origin, double length, boolean periodic, int cells) {
        /** The cells that an interval covers. */
        int[] covering(double low, double high) {
            double first = Math.floor((low - origin) / length * cells);
            double last = Math.floor((high - origin) / length * cells);
            if (!periodic) {
                return IntStream.rangeClosed(clamp(first), clamp(last)).toArray();
            }
            int count = (int) Math.min(cells, last - first + 1);
            return IntStream.range(0, count)
                    .map(k -> Math.floorMod((long) first + k, cells))
                    .toArray();
        }

        private int clamp(double cell) {
            return (int) Math.max(0, Math.min(cells - 1, cell));
        }

        /** The whole periods by which the second interval can be moved to meet the first. */
        double[] shifts(double low, double high, double otherLow, double otherHigh) {
            if (!periodic) {
                return otherLow <= high && otherHigh >= low ? new double[] {0} : new double[0];
            }
            int first = (int) Math.ceil((low - otherHigh) / length);
            int last = (int) Math.floor((high - otherLow) / length);
            return IntStream.rangeClosed(first, last)
                    .mapToDouble(k -> k * length)
                    .toArray();
        }
    }

    SolidGrid(Domain domain, int capacity) {
        Vec size = domain.size();
        int count = Math.max(1, capacity);
        int columns = (int) Math.max(1, Math.min(count, Math.sqrt(count * size.x() / size.y())));
        x = new Axis(domain.origin().x(), size.x(), domain.periodicX(), columns);
        y = new Axis(domain.origin().y(), size.y(), domain.periodicY(), Math.max(1, count / columns));
    }

    void add(Solid solid) {
        for (int cell : cellsOf(solid.bounds())) {
            cells.computeIfAbsent(cell, key -> new ArrayList<>()).add(solids.size());
        }
        solids.add(solid);
    }

    /** The first of the solids that pass a filter which is within {@code gap} of this one. */
    Optional<Contact> contact(Solid solid, double gap, Predicate<Solid> filter) {
        Set<Integer> near = new TreeSet<>();
        for (int cell : cellsOf(grown(solid, gap))) {
            near.addAll(cells.getOrDefault(cell, List.of()));
        }
        for (int index : near) {
            Solid other = solids.get(index);
            Optional<Contact> contact = filter.test(other) ? contact(solid, other, gap, true) : Optional.empty();
            if (contact.isPresent()) {
                return contact;
            }
        }
        return Optional.empty();
    }

    Optional<Contact> contactWithOwnImage(Solid solid, double gap) {
        return contact(solid, solid, gap, false);
    }

    private Optional<Contact> contact(Solid solid, Solid other, double gap, boolean unshiftedToo) {
        Bounds a = grown(solid, gap);
        Bounds b = other.bounds();
        for (double dx : x.shifts(a.minX(), a.maxX(), b.minX(), b.maxX())) {
            for (double dy : y.shifts(a.minY(), a.maxY(), b.minY(), b.maxY())) {
                boolean shifted = dx != 0 || dy != 0;
                if (shifted || unshiftedToo) {
                    Optional<Vec> place =
                            solid.contactWith(other.movedTo(other.centre().plus(Vec.of(dx, dy))), gap);
                    if (place.isPresent()) {
                        return Optional.of(new Contact(other, place.get(), shifted));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Bounds grown(Solid solid, double gap) {
        Bounds b = solid.bounds();
        double by = gap + 1e-9 * solid.shape().reach();
        return new Bounds(b.minX() - by, b.minY() - by, b.maxX() + by, b.maxY() + by);
    }

    private int[] cellsOf(Bounds bounds) {
        int[] columns = x.covering(bounds.minX(), bounds.maxX());
        int[] rows = y.covering(bounds.minY(), bounds.maxY());
        int[] found = new int[columns.length * rows.length];
        for (int k = 0; k < found.length; k++) {
            found[k] = rows[k / columns.length] * x.cells + columns[k % columns.length];
        }
        return found;
    }
}
