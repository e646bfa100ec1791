package plankton.engine.internal.run;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import plankton.engine.internal.io.Checkpoint;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.io.TableFile;
import plankton.engine.model.InvalidCaseException;

/** A checkpoint that is whole and matches the tables beside it. */
record SavedRun(String file, Checkpoint checkpoint, JsonObject notes, Map<String, TableFile.Mark> marks) {
    static final String NOTES = "run";
    static final String SOLVER = "solver/";

    /**
     * The newest usable checkpoint of a folder.
     *
     * @param warn told of each damaged one
     * @throws InvalidCaseException if one is whole but cannot be used, since starting again would then lose results
     */
    static Optional<SavedRun> find(Path folder, Consumer<String> warn) throws IOException {
        String refusal = null;
        for (String name : List.of(Layout.CHECKPOINT, Layout.PREVIOUS_CHECKPOINT)) {
            Path file = folder.resolve(name);
            if (!Files.isRegularFile(file)) {
                continue;
            }
            try {
                SavedRun saved = read(file);
                Optional<String> altered = saved.alteredTable(folder);
                if (altered.isEmpty()) {
                    if (refusal != null) {
                        warn.accept(
                                "The tables no longer match " + Layout.CHECKPOINT + ", so the one before was used.");
                    }
                    return Optional.of(saved);
                }
                refusal = "Cannot resume: " + folder.resolve(altered.get()) + " was changed or removed after the run"
                        + " wrote it. Put it back, or start again with --overwrite.";
            } catch (Checkpoint.DamagedException e) {
                warn.accept("The checkpoint " + name + " is damaged and was not used: " + e.getMessage() + ".");
            } catch (Checkpoint.TooNewException e) {
                throw new InvalidCaseException("Cannot resume from " + file + ": " + e.getMessage() + ".");
            }
        }
        if (refusal != null) {
            throw new InvalidCaseException(refusal);
        }
        return Optional.empty();
    }

    private static SavedRun read(Path file) throws IOException {
        Checkpoint checkpoint = Checkpoint.read(file);
        try {
            String text = new String(checkpoint.bytes().get(NOTES), StandardCharsets.UTF_8);
            JsonObject notes = JsonParser.parseString(text).getAsJsonObject();
            Map<String, TableFile.Mark> marks = new HashMap<>();
            for (String table : List.of(Layout.SERIES, Layout.BODIES, Layout.WALLS, Layout.PROBES)) {
                if (notes.getAsJsonObject("tables").get(table) instanceof JsonObject mark) {
                    marks.put(
                            table,
                            new TableFile.Mark(
                                    mark.get("length").getAsLong(),
                                    mark.get("checksum").getAsLong()));
                }
            }
            Objects.requireNonNull(checkpoint.numbers().get("frameTimes"), "frameTimes");
            return new SavedRun(file.getFileName().toString(), checkpoint, notes, marks);
        } catch (RuntimeException e) {
            throw new Checkpoint.DamagedException("it does not describe a run", e);
        }
    }

    private Optional<String> alteredTable(Path folder) throws IOException {
        for (Map.Entry<String, TableFile.Mark> table : new TreeMap<>(marks).entrySet()) {
            if (!TableFile.startsWith(folder.resolve(table.getKey()), table.getValue())) {
                return Optional.of(table.getKey());
            }
        }
        return Optional.empty();
    }

    double[] numbers(String name) {
        return Objects.requireNonNull(checkpoint.numbers().get(name), name);
    }

    Map<String, double[]> solverState() {
        Map<String, double[]> state = new LinkedHashMap<>();
        checkpoint.numbers().forEach((name, values) -> {
            if (name.startsWith(SOLVER)) {
                state.put(name.substring(SOLVER.length()), values);
            }
        });
        return state;
    }

    boolean isComplete() {
        return notes.get("complete").getAsBoolean();
    }

    List<String> warnings() {
        return notes.getAsJsonArray("warnings").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }
}
