package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One solver on one problem, from coarse to fine. */
record Ladder(String solver, List<Rung> rungs) {
    static final List<String> HEADER =
            List.of("solver", "spacing, mm", "error", "wall, s", "CPU, s", "solve, s", "peak MB");

    /** The superficial velocity of the array by finite elements, from cases/reference/array_steady.csv. */
    private static final double REFERENCE = 1.647393e-4;

    /**
     * One run.
     *
     * @param resolution the spacing in millimetres, or the count of finite elements that a peer takes
     * @param error relative
     * @param solve the seconds of the time loop alone
     */
    record Rung(double resolution, double error, Cost cost, double solve) {
        static Rung ofArray(double spacing, double velocity, Cost cost, double solve) {
            return new Rung(spacing, velocity / REFERENCE - 1, cost, solve);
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
                .filter(rung -> rung.resolution() == spacing)
                .findFirst()
                .orElseThrow();
    }

    List<List<String>> rows() {
        return rungs.stream()
                .map(rung -> List.of(
                        solver,
                        figure(rung.resolution()),
                        Sheet.signedPercent(rung.error()),
                        figure(rung.cost().wall()),
                        figure(rung.cost().cpu()),
                        figure(rung.solve()),
                        figure(rung.cost().megabytes())))
                .toList();
    }
}
