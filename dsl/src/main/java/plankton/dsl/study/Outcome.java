package plankton.dsl.study;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import plankton.dsl.script.mistakes.ScriptException;
import plankton.engine.Result;
import plankton.engine.Verdict;
import plankton.engine.model.InvalidCaseException;

/**
 * What has become of one run.
 *
 * @param message why it is not complete; may be empty
 * @param metrics the finite ones; none unless the run is complete
 * @param errors the error bars of those that have one
 * @param references the value that each {@code expect} asks for
 * @param missed whether the run is complete and missed one of them
 */
record Outcome(
        State state,
        String message,
        Map<String, Double> metrics,
        Map<String, Double> errors,
        Map<String, Double> references,
        boolean missed,
        List<String> warnings) {

    /** Release 1.0.0 wrote no errors. */
    Outcome {
        errors = Objects.requireNonNullElse(errors, Map.of());
    }

    enum State {
        PENDING,
        RUNNING,
        STOPPED,
        FINISHED,
        STEADY,
        DIVERGED,
        INVALID,
        /** Its process crashed, was killed, ran out of memory or could not write. */
        FAILED;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean isComplete() {
            return this == FINISHED || this == STEADY;
        }

        /** Whether another attempt would end the same way. */
        boolean isSettled() {
            return isComplete() || this == DIVERGED;
        }
    }

    static Outcome of(State state, String message) {
        return new Outcome(state, message, Map.of(), Map.of(), Map.of(), false, List.of());
    }

    static Outcome of(Result result, String message) {
        State state = State.valueOf(result.status().name());
        if (!state.isComplete()) {
            return of(state, message);
        }
        Map<String, Double> references = new LinkedHashMap<>();
        for (Verdict verdict : result.verdicts()) {
            references.put(verdict.name(), verdict.expectation().value());
        }
        Map<String, Double> errors = new LinkedHashMap<>(result.errors());
        errors.values().removeIf(bar -> !Double.isFinite(bar));
        return new Outcome(
                state, message, result.metrics(), errors, references, !result.expectationsMet(), result.warnings());
    }

    static Outcome of(RuntimeException failure, boolean debug) {
        boolean invalid = failure instanceof ScriptException
                || failure instanceof InvalidCaseException
                || failure instanceof IllegalArgumentException;
        StringWriter message =
                new StringWriter().append(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        if (debug) {
            failure.printStackTrace(new PrintWriter(message.append('\n')));
        }
        return of(invalid ? State.INVALID : State.FAILED, message.toString());
    }

    /** NaN if it has no value. */
    double metric(String name) {
        return metrics.getOrDefault(name, Double.NaN);
    }

    /** NaN if the metric has no error bar. */
    double error(String name) {
        return errors.getOrDefault(name, Double.NaN);
    }

    /** Empty if the run checked nothing. */
    String expectations() {
        if (references.isEmpty()) {
            return "";
        }
        return missed ? "missed" : "met";
    }

    String describe() {
        return state.label() + (missed ? ", and missed an expect" : "") + (message.isEmpty() ? "" : ": " + message);
    }
}
