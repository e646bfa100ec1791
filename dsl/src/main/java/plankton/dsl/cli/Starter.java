package plankton.dsl.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a new case. */
final class Starter {
    private static final Pattern TOP_LEVEL_WORD = Pattern.compile("^[a-zA-Z]+(?=[ (])");
    private static final String HEADER =
            "// Units are SI, and loads are per unit depth. `-p name=value` overrides a param('name', default).";
    private static final Map<String, String> COMMENTS = Map.ofEntries(
            Map.entry("domain", "The box. Its sides are fixed walls unless they are periodic, sliding or open."),
            Map.entry("fluid", "The fluid needs a density, and a kinematic or a dynamic viscosity."),
            Map.entry("gravity", "Bodies feel their weight less their buoyancy."),
            Map.entry("body", "A body is free, and as dense as the fluid, unless stated. `at` places its centroid."),
            Map.entry("bodies", "A group of like bodies, placed at random."),
            Map.entry("force", "A load on a body or a group, besides that of the fluid."),
            Map.entry("pairForce", "A load between surfaces that come close, walls included."),
            Map.entry("resolution", "An `accuracy` leaves the particles to Plankton. A `spacing` fixes their number."),
            Map.entry("time", "The simulated time, in seconds."),
            Map.entry("numerics", "Overrides of what is otherwise chosen from the physics."),
            Map.entry("output", "Frames for the report and ParaView, and lines and probes for CSV files."),
            Map.entry("metric", "A number to record over time."),
            Map.entry("expect", "A metric with a reference. Once you change the physics, change or remove it."));

    private Starter() {}

    static String blank() throws IOException {
        try (InputStream text = Starter.class.getResourceAsStream("starter.groovy")) {
            return commented(new String(text.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    /** A script with a comment above the first use of each top-level word that has none. */
    static String commented(String script) {
        StringBuilder text = new StringBuilder();
        Set<String> explained = new HashSet<>();
        boolean inHeader = true;
        String previous = "";
        for (String line : script.lines().toList()) {
            if (inHeader && !line.startsWith("//")) {
                text.append(HEADER).append('\n');
                inHeader = false;
            }
            Matcher word = TOP_LEVEL_WORD.matcher(line);
            if (word.find()
                    && COMMENTS.containsKey(word.group())
                    && explained.add(word.group())
                    && !previous.startsWith("//")) {
                text.append(previous.isBlank() ? "// " : "\n// ")
                        .append(COMMENTS.get(word.group()))
                        .append('\n');
            }
            text.append(line).append('\n');
            previous = line;
        }
        return text.toString();
    }
}
