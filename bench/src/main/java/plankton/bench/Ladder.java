package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One solver on the cylinder array, from coarse to fine. */
record Ladder(String solver, List<Rung> rungs) {
    static final List<String> HEADER =
            List.of("solver", "spacing, mm", "error", "wall, s", "CPU, s", "solve, s", "peak MB");

    /** The superficial velocity by finite elements, from cases/reference/array_steady.csv. */
    private static final double REFERENCE = 1.647393e-4;

    /**
     * One run.
     *
     * @param spacing in millimetres
     * @param solve the seconds of the time loop alone
     */
    record Rung(double spacing, double velocity, Cost cost, double solve) {
        double error() {
            return velocity / REFERENCE - 1;
        }
    }

    /** The quickest run within an error, of those that every finer run agrees with: errors can cancel by luck. */
    Optional<Rung> quickestWithin(double error) {
        int first = rungs.size();
        while (first > 0 && Math.abs(rungs.get(first - 1).error()) <= error) {
            first--;
        }
        return rungs.subList(first, rungs.size()).stream()
                .min(Comparator.comparingDouble(rung -> rung.cost().wall()));
    }

    Rung at(double spacing) {
        return rungs.stream()
                .filter(rung -> rung.spacing() == spacing)
                .findFirst()
                .orElseThrow();
    }

    List<List<String>> rows() {
        return rungs.stream()
                .map(rung -> List.of(
                        solver,
                        figure(rung.spacing()),
                        (rung.error() > 0 ? "+" : "") + figure(100 * rung.error()) + "%",
                        figure(rung.cost().wall()),
                        figure(rung.cost().cpu()),
                        figure(rung.solve()),
                        figure(rung.cost().megabytes())))
                .toList();
    }
}
