package plankton.dsl.study;

import java.util.Comparator;
import java.util.List;

/**
 * Chooses the values of a parameter to try, one at a time. Each move follows from the probes so far and nothing else, so
 * a study that is started again retraces its way through the runs that it has.
 */
interface Search {
    /** The value of the metric in one run. */
    record Probe(double x, double value) {}

    sealed interface Move {}

    record Try(double x) implements Move {}

    /**
     * The answer.
     *
     * @param uncertainty how far the true place may be from x
     * @param nearest the probe that stands for the answer
     * @param scatter that of the metric nearby; zero if none showed
     * @param remark what else the user should know; may be empty
     */
    record Found(double x, double uncertainty, Probe nearest, double scatter, String remark) implements Move {}

    record Absent(String reason) implements Move {}

    /** What to do next. The probes are in the order of their making, from the two ends of the range on */
    Move after(List<Probe> probes);

    static List<Probe> sorted(List<Probe> probes) {
        return probes.stream().sorted(Comparator.comparingDouble(Probe::x)).toList();
    }

    /** The largest fall from any of some probes to a later one. */
    static double largestFall(List<Probe> probes, double sign) {
        double highest = Double.NEGATIVE_INFINITY;
        double fall = 0;
        for (Probe probe : probes) {
            highest = Math.max(highest, sign * probe.value());
            fall = Math.max(fall, highest - sign * probe.value());
        }
        return fall;
    }
}
