package plankton.dsl.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import plankton.engine.internal.io.AtomicFile;

/**
 * The job arrays of a study that may be in Slurm's queue. Each has a name of its own and a list of its runs, one for each
 * index. The list is written before sbatch is called, so an array is found again whenever the study was killed.
 */
final class JobArrays {
    private static final String LIST = ".runs";

    private final Path folder;
    private final Map<String, List<String>> runs = new HashMap<>();

    JobArrays(Path study) throws IOException {
        folder = study.toAbsolutePath().resolve("slurm");
        for (Path file : StudyFolder.entries(folder)) {
            String name = file.getFileName().toString();
            if (name.endsWith(LIST)) {
                runs.put(name.substring(0, name.length() - LIST.length()), Files.readAllLines(file));
            }
        }
    }

    /** For work that would get in the way of a task. */
    static void refuseIfQueued(Path study) throws IOException {
        Map<String, Slurm.Task> queued = new JobArrays(study).refresh();
        if (!queued.isEmpty()) {
            throw new IllegalArgumentException("Slurm still has runs of " + study
                    + ". Wait for them with --slurm alone, or end them with `" + cancellation(queued) + "`.");
        }
    }

    static String cancellation(Map<String, Slurm.Task> queued) {
        return "scancel "
                + queued.values().stream()
                        .map(Slurm.Task::arrayId)
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(" "));
    }

    Path folder() {
        return folder;
    }

    Path listOf(String array) {
        return folder.resolve(array + LIST);
    }

    /** Returns the name to submit the array under. */
    String add(List<String> runNames) throws IOException {
        String name = "plankton-" + UUID.randomUUID().toString().substring(0, 8);
        Files.createDirectories(folder);
        AtomicFile.write(listOf(name), String.join("\n", runNames) + "\n");
        runs.put(name, runNames);
        return name;
    }

    /** Asks Slurm for the task of each run that it still has, and forgets the arrays that have ended. */
    Map<String, Slurm.Task> refresh() throws IOException {
        List<Slurm.Task> tasks = runs.isEmpty() ? List.of() : Slurm.queue(runs.keySet());
        for (String array : List.copyOf(runs.keySet())) {
            if (tasks.stream().noneMatch(task -> task.arrayName().equals(array))) {
                Files.deleteIfExists(listOf(array));
                runs.remove(array);
            }
        }
        Map<String, Slurm.Task> byRun = new LinkedHashMap<>();
        tasks.forEach(task -> byRun.put(runs.get(task.arrayName()).get(task.index()), task));
        return byRun;
    }
}
