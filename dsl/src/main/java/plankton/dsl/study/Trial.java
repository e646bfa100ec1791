package plankton.dsl.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import plankton.dsl.run.Refinement;
import plankton.engine.internal.io.FileNames;

/**
 * One run of a study.
 *
 * @param name of its folder. It follows from the settings alone, so no other run can ever take it
 * @param label for people
 * @param settings its first cells in the table of results
 */
record Trial(String name, String label, Map<String, Value> settings, Variant variant, Prospect prospect) {
    private static final int LONGEST_NAME = 120;
    private static final int DIGEST_LENGTH = 12;

    /** Ends in a digest where it is cut, or where a file system that ignores case could confuse it with another. */
    static String nameOf(Map<String, Value> parameters, Refinement refinement) {
        List<String> parts = new ArrayList<>();
        new TreeMap<>(parameters).forEach((name, value) -> parts.add(FileNames.safe(name) + "=" + value.fileName()));
        if (refinement != null) {
            parts.add("finer-" + Value.of(refinement.factor()).text()
                    + (refinement.spacing() == null
                            ? ""
                            : "-at-" + Value.of(refinement.spacing()).text()));
        }
        String name = String.join(",", parts);
        boolean lowerCase = parameters.values().stream()
                .allMatch(value -> value.text().equals(value.text().toLowerCase(Locale.ROOT)));
        if (lowerCase && name.length() <= LONGEST_NAME) {
            return name;
        }
        return name.substring(0, Math.min(name.length(), LONGEST_NAME)) + "~"
                + Inputs.digestOf(name).substring(0, DIGEST_LENGTH);
    }
}
