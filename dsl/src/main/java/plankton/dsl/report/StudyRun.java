package plankton.dsl.report;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.text.Words;

/** The part of task.json that tells one run of a study from the others. */
record StudyRun(Variant variant) {
    static final String STUDY_REPORT = "../../" + Layout.REPORT;

    record Variant(Map<String, String> parameters, Refinement refinement) {}

    record Refinement(double factor) {}

    /** Empty for a run on its own. The report does not depend on this file, so a damaged one counts as none. */
    static Optional<StudyRun> in(Path folder) {
        Path file = folder.resolve("task.json");
        try {
            return Optional.ofNullable(
                            Files.isRegularFile(file)
                                    ? new Gson().fromJson(Files.readString(file), StudyRun.class)
                                    : null)
                    .filter(run -> run.variant != null && run.variant.parameters != null);
        } catch (IOException | JsonParseException e) {
            return Optional.empty();
        }
    }

    boolean isRefined() {
        return variant.refinement != null;
    }

    /** As in the table of its study. */
    String label() {
        List<String> settings = new ArrayList<>();
        if (isRefined()) {
            settings.add("finer=" + Words.number(variant.refinement.factor, 6));
        }
        variant.parameters.forEach((name, value) -> settings.add(name + "=" + value));
        return String.join(", ", settings);
    }
}
