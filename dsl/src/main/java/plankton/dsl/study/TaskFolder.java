package plankton.dsl.study;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import plankton.dsl.run.Json;
import plankton.dsl.study.Outcome.State;
import plankton.engine.internal.io.FileStart;
import plankton.engine.internal.io.FolderContents;
import plankton.engine.internal.io.Layout;

/** The folder of one run. Beside the results it holds the files by which a study and a worker talk. */
record TaskFolder(Path path) {
    static final String OUTCOME = "outcome.json";
    static final String LOG = "log.txt";

    /**
     * Made by whoever starts the worker. Without an outcome, it means that the worker is alive or has crashed. Under
     * Slurm it holds the id of the job.
     */
    static final String STARTED = ".started";

    private static final String TASK = "task.json";
    private static final String EFFORT = "effort.json";
    private static final int LOG_TAIL_BYTES = 1000;

    /** What to run, and the files that must not have changed. */
    record Task(Variant variant, Inputs inputs) {}

    /**
     * What has gone into the results so far, over all resumes.
     *
     * @param builds those that have worked on them
     * @param seconds of wall time
     */
    record Effort(List<String> builds, double seconds) {}

    /** Makes the run pending. Its results and its checkpoint stay. */
    void assign(Task task) throws IOException {
        for (String name : isAssigned() ? List.<String>of() : List.of(TASK, OUTCOME, EFFORT, LOG)) {
            if (FileStart.isTaken(path.resolve(name))) {
                throw new IllegalArgumentException(path.resolve(name) + " is in the way of a run, and no study wrote"
                        + " it. Move it, or choose another folder.");
            }
        }
        Files.createDirectories(path);
        Json.write(path.resolve(TASK), task);
        Files.deleteIfExists(path.resolve(STARTED));
        Files.deleteIfExists(path.resolve(OUTCOME));
    }

    Task task() throws IOException {
        return Json.read(path.resolve(TASK), Task.class)
                .orElseThrow(
                        () -> new IllegalArgumentException(path + " is not a run of a study: it has no " + TASK + "."));
    }

    Effort effort() throws IOException {
        boolean hasResults = Stream.of(Layout.CHECKPOINT, Layout.PREVIOUS_CHECKPOINT)
                        .anyMatch(name -> Files.exists(path.resolve(name)))
                || outcome().state().isSettled();
        return hasResults
                ? Json.read(path.resolve(EFFORT), Effort.class)
                        .filter(effort -> effort.builds() != null)
                        .orElse(new Effort(List.of(Build.UNKNOWN), 0))
                : new Effort(List.of(), 0);
    }

    /** Notes that this build works on the run, for so many seconds more than before. */
    void addEffort(Effort before, double seconds) throws IOException {
        Set<String> builds = new LinkedHashSet<>(before.builds());
        builds.add(Build.current());
        Json.write(path.resolve(EFFORT), new Effort(List.copyOf(builds), before.seconds() + seconds));
    }

    /** Whether all that the folder holds was made by this build, from the files as they are now. */
    boolean isUpToDate(Path home) throws IOException {
        Optional<Task> task = Json.read(path.resolve(TASK), Task.class).filter(read -> read.inputs() != null);
        return task.isPresent()
                && task.get().inputs().changed(home).isEmpty()
                && Set.of(Build.current()).containsAll(effort().builds());
    }

    void markStarted() throws IOException {
        Files.write(path.resolve(STARTED), new byte[0]);
    }

    /** Whether a study has made this the folder of a run. */
    boolean isAssigned() throws IOException {
        return FileStart.isOrWas(path.resolve(TASK), "{\n  \"variant\": ");
    }

    /** Empty unless a task of Slurm has started the run. */
    String jobId() throws IOException {
        Path file = path.resolve(STARTED);
        return Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8).strip() : "";
    }

    /** It lists the folder, since opening that makes NFS check what it remembers of the names in it. */
    boolean showsOutcome() throws IOException {
        return StudyFolder.entries(path).contains(path.resolve(OUTCOME)) && Files.exists(path.resolve(OUTCOME));
    }

    void record(Outcome outcome) throws IOException {
        Json.write(path.resolve(OUTCOME), outcome);
    }

    Outcome outcome() throws IOException {
        return Json.read(path.resolve(OUTCOME), Outcome.class)
                .filter(outcome -> outcome.state() != null)
                .orElseGet(() -> Outcome.of(Files.exists(path.resolve(STARTED)) ? State.RUNNING : State.PENDING, ""));
    }

    /** The outcome, given that no worker is alive. */
    Outcome lastOutcome() throws IOException {
        Outcome outcome = outcome();
        return outcome.state() == State.RUNNING ? crash("Its process left no result.") : outcome;
    }

    Path log() {
        return path.resolve(LOG);
    }

    /** The outcome of a worker that left none. */
    Outcome crash(String what) throws IOException {
        String lastWords = lastWords();
        return Outcome.of(State.FAILED, what + (lastWords.isEmpty() ? "" : " Its log ends: " + lastWords));
    }

    /** Deletes what a study and its worker wrote, and nothing else. */
    void clear() throws IOException {
        if (!isAssigned()) {
            return;
        }
        Files.deleteIfExists(path.resolve(OUTCOME));
        for (Path result : FolderContents.ofRun(path).results()) {
            Files.delete(result);
        }
        for (String name : List.of(EFFORT, STARTED, LOG, Layout.LOCK, TASK)) {
            Files.deleteIfExists(path.resolve(name));
        }
        for (Path folder : List.of(path.resolve(Layout.FRAMES), path.resolve(Layout.LINES), path)) {
            if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                    && StudyFolder.entries(folder).isEmpty()) {
                Files.delete(folder);
            }
        }
    }

    /** The last line of the log. */
    String lastWords() throws IOException {
        if (!Files.exists(log())) {
            return "";
        }
        try (RandomAccessFile file = new RandomAccessFile(log().toFile(), "r")) {
            byte[] tail = new byte[(int) Math.min(LOG_TAIL_BYTES, file.length())];
            file.seek(file.length() - tail.length);
            file.readFully(tail);
            String text = new String(tail, StandardCharsets.UTF_8).strip();
            return text.substring(text.lastIndexOf('\n') + 1);
        }
    }
}
