package plankton.engine.internal.solver;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The wall time spent in each stage of the step. */
@SuppressWarnings("EnumOrdinal") // It only indexes an array.
final class Stopwatch {
    enum Stage {
        SEARCH,
        ASSEMBLY,
        ADVANCE,
        ADAPT
    }

    private final long[] nanos = new long[Stage.values().length];
    private long since;

    void start() {
        since = System.nanoTime();
    }

    /** Counts the time since the last call to a stage. */
    void lap(Stage stage) {
        long now = System.nanoTime();
        nanos[stage.ordinal()] += now - since;
        since = now;
    }

    Map<String, Double> seconds() {
        Map<String, Double> byStage = new LinkedHashMap<>();
        for (Stage stage : Stage.values()) {
            byStage.put(stage.name().toLowerCase(Locale.ROOT), nanos[stage.ordinal()] / 1e9);
        }
        return byStage;
    }
}
