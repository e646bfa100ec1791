package plankton.dsl.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The commands that start the other processes of a study.
 *
 * @param script starts this same build of Plankton
 * @param debug whether they show stack traces
 * @param checkpointSeconds the wall time between the checkpoints of a run
 */
public record Launcher(Path script, boolean debug, Optional<Double> checkpointSeconds) {
    List<String> survey() {
        return task("--survey");
    }

    /** The folder of the run is still to be added. */
    List<String> worker(int threads) {
        List<String> command = task("--threads=" + threads);
        checkpointSeconds.ifPresent(seconds -> command.add("--checkpoint-every=" + seconds));
        return command;
    }

    /** In a clone, {@code scripts/plankton} deletes an old build unless a link in its folder {@code in-use} leads to a file. */
    void keepBuildWhileThereIs(Path list) throws IOException {
        Path links = script.toAbsolutePath().resolveSibling("../in-use").normalize();
        if (Files.isWritable(links)) {
            for (Path link : StudyFolder.entries(links)) {
                if (Files.isSymbolicLink(link) && Files.notExists(link)) {
                    Files.deleteIfExists(link);
                }
            }
            Files.createSymbolicLink(links.resolve(list.getFileName()), list);
        }
    }

    private List<String> task(String option) {
        List<String> command = new ArrayList<>(List.of(script.toAbsolutePath().toString(), "task", option));
        if (debug) {
            command.add("--debug");
        }
        return command;
    }

    static Process start(ProcessBuilder process) {
        try {
            return process.start();
        } catch (IOException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }
}
