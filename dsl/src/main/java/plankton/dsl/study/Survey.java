package plankton.dsl.study;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import plankton.dsl.run.Json;
import plankton.dsl.study.Outcome.State;

/**
 * Loads every variant of a study in one other process, a line of JSON each way. If a script ends that process, its
 * variant has failed, and a new process takes the rest.
 */
public final class Survey {
    /** Tells an answer from whatever Java or a script prints. */
    private static final String ANSWER = "prospect\t";

    private Survey() {}

    /** @throws IllegalArgumentException if no variant can run */
    static List<Prospect> of(List<Variant> variants, Launcher launcher) throws IOException {
        List<Prospect> prospects = new ArrayList<>();
        while (prospects.size() < variants.size()) {
            prospects.addAll(askOneProcess(variants.subList(prospects.size(), variants.size()), launcher));
        }
        if (prospects.stream().noneMatch(Prospect::canRun)) {
            throw new IllegalArgumentException(prospects.get(0).refusal().message());
        }
        return prospects;
    }

    /** The other end: answers the variants on standard input until that is closed. */
    public static void serve(boolean debug) throws IOException {
        // A script that never ends must not outlast its study.
        var unused = ProcessHandle.current().parent().map(study -> study.onExit()
                .thenRun(() -> Runtime.getRuntime().halt(1)));
        PrintStream answers = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        BufferedReader questions = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = questions.readLine(); line != null; line = questions.readLine()) {
            Prospect prospect;
            try {
                prospect = Prospect.of(Json.ONE_LINE.fromJson(line, Variant.class));
            } catch (RuntimeException failure) {
                prospect = Prospect.refused(Outcome.of(failure, debug));
            }
            answers.println("\n" + ANSWER + Json.ONE_LINE.toJson(prospect));
        }
    }

    private static List<Prospect> askOneProcess(List<Variant> variants, Launcher launcher) throws IOException {
        List<Prospect> prospects = new ArrayList<>();
        Process process = Launcher.start(new ProcessBuilder(launcher.survey()).redirectErrorStream(true));
        try (PrintWriter questions = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8), true);
                BufferedReader answers = process.inputReader(StandardCharsets.UTF_8)) {
            for (Variant variant : variants) {
                questions.println(Json.ONE_LINE.toJson(variant));
                String lastWords = "";
                String line = answers.readLine();
                for (; line != null && !line.startsWith(ANSWER); line = answers.readLine()) {
                    lastWords = line.isBlank() ? lastWords : line;
                }
                if (line == null) {
                    String message = "The process ended with status "
                            + process.onExit().join().exitValue() + " while it set up the case. " + lastWords;
                    prospects.add(Prospect.refused(Outcome.of(State.FAILED, message.strip())));
                    break;
                }
                prospects.add(Json.ONE_LINE.fromJson(line.substring(ANSWER.length()), Prospect.class));
            }
        }
        return prospects;
    }
}
