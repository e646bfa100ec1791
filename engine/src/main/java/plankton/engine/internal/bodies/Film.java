package plankton.engine.internal.bodies;

import java.util.ArrayList;
import java.util.List;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.near.Approach;
import plankton.engine.internal.near.Figure;
import plankton.engine.internal.near.MidLine;
import plankton.engine.internal.near.Obstacle;

/** The thin films between two solids, at the poses at which their gaps were found. Each belongs to its narrowest place. */
final class Film {
    private final Figure first;
    private final Obstacle second;
    private final List<Approach> places;
    private final List<Known> known = new ArrayList<>();

    private record Known(int place, double widest, List<MidLine.Station> stations) {}

    /** @param places the narrowest first */
    Film(Figure first, Obstacle second, List<Approach> places) {
        this.first = first;
        this.second = second;
        this.places = places;
    }

    /** The stretch round one place that is narrower than a width; empty if it lies in that of a narrower place. */
    List<MidLine.Station> round(int place, double widest) {
        for (Known film : known) {
            if (film.place == place && film.widest == widest) {
                return film.stations;
            }
        }
        Vec middle = places.get(place).middle();
        boolean isTaken = false;
        for (int narrower = 0; narrower < place && !isTaken; narrower++) {
            isTaken = round(narrower, widest).stream()
                    .anyMatch(station -> station.middle().minus(middle).length() < station.length() + station.width());
        }
        known.add(new Known(place, widest, isTaken ? List.of() : MidLine.through(middle, first, second, widest)));
        return known.get(known.size() - 1).stations;
    }
}
