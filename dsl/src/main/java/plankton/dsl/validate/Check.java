package plankton.dsl.validate;

import java.util.List;
import java.util.function.Supplier;

/** A row of the table, before its runs are made. */
record Check(String part, boolean quick, String quantity, List<Run> runs, Supplier<Reading> reading) {
    /** {@code orbit} and {@code orbit-1} both select the part {@code orbit-1}, and {@code orb} does not. */
    boolean answersTo(String name) {
        return part.equals(name) || part.startsWith(name + "-");
    }

    boolean isComplete() {
        return runs.stream().allMatch(Run::isComplete);
    }

    Row evaluate() {
        double seconds = runs.stream().mapToDouble(Run::seconds).sum();
        return new Row(part, quantity, read(), seconds);
    }

    private Reading read() {
        if (!isComplete()) {
            return Reading.failed(runs.stream().anyMatch(Run::hasFailed) ? "the run failed" : "not finished");
        }
        try {
            return reading.get();
        } catch (IllegalArgumentException unreadable) {
            return Reading.failed(unreadable.getMessage());
        }
    }
}
