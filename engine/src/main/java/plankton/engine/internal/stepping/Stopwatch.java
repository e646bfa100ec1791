package plankton.engine.internal.stepping;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The wall time spent in each stage of the step. */
@SuppressWarnings("EnumOrdinal") // It only indexes an array.
public final class Stopwatch {
    /** Searching covers the look ahead and the motion of the cloud; advancing, the solves. */
    public enum Stage {
        SEARCH,
        ASSEMBLY,
        ADVANCE,
        ADAPT
    }

    private final long[] nanos = new long[Stage.values().length];
    private long since;

    public void start() {
        since = System.nanoTime();
    }

    /** Counts the time since the last call to a stage. */
    public void lap(Stage stage) {
        long now = System.nanoTime();
        nanos[stage.ordinal()] += now - since;
        since = now;
    }

    public Map<String, Double> seconds() {
        Map<String, Double> byStage = new LinkedHashMap<>();
        for (Stage stage : Stage.values()) {
            byStage.put(stage.name().toLowerCase(Locale.ROOT), nanos[stage.ordinal()] / 1e9);
        }
        return byStage;
    }
}
