package plankton.dsl.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;
import plankton.dsl.study.JobArrays.Departure;
import plankton.dsl.study.Outcome.State;

/**
 * Puts Slurm's reason into the outcome of each run whose task ended without completing it. The queue shows that reason
 * for some minutes, the accounts if there are any, and the log of the array if the node lived to write it.
 */
final class SlurmEndings {
    /** NFS may go on saying that there is no such file for acdirmax, which is 60 s by default: see nfs(5). */
    private static final Duration PATIENCE = Duration.ofSeconds(65);

    private static final long LOOK_AGAIN_MILLIS = 500;
    private static final Pattern MEMORY_KILL = Pattern.compile("(?i)OUT_OF_MEMORY|memory limit|oom.kill");
    private static final Pattern TIME_KILL = Pattern.compile("TIMEOUT|TIME LIMIT");

    private final StudyFolder folder;
    private final LongPredicate pause;
    private final PrintWriter err;
    private final Map<JobArray, Map<Integer, String>> accounts = new HashMap<>();
    private final Map<JobArray, List<String>> logs = new HashMap<>();

    /**
     * @param state empty if Slurm no longer knows it
     * @param logged what Slurm wrote to the log about the task, if anything
     */
    private record Ending(TaskFolder run, String state, String logged, boolean isRecent) {
        /** By Slurm or by the loss of its node, rather than by the exit of its process. */
        boolean wasForced() {
            return !logged.isEmpty() || !List.of("", "COMPLETED", "FAILED").contains(state);
        }

        String words() {
            return (state + (state.isEmpty() || logged.isEmpty() ? "" : ", ") + logged).strip();
        }
    }

    /** @param pause waits for some milliseconds, and tells whether the study is to go on */
    SlurmEndings(StudyFolder folder, LongPredicate pause, PrintWriter err) {
        this.folder = folder;
        this.pause = pause;
        this.err = err;
    }

    /** Tells whether it got to the end, which a request to stop may prevent. */
    boolean explain(List<Departure> departures) throws IOException {
        List<Ending> endings = new ArrayList<>();
        for (Departure departure : departures) {
            TaskFolder run = folder.task(departure.run());
            if (!departure.array().id().isEmpty() && run.isAssigned() && needsReason(run.outcome())) {
                endings.add(
                        new Ending(run, stateOf(departure), loggedFor(departure.array(), run), departure.isRecent()));
            }
        }
        if (!awaitOutcomes(endings)) {
            return false;
        }
        for (Ending ending : endings) {
            if (needsReason(ending.run().outcome())) {
                Optional<Outcome> outcome = outcomeOf(ending);
                if (outcome.isPresent()) {
                    ending.run().record(outcome.get());
                }
            }
        }
        return true;
    }

    private static boolean needsReason(Outcome outcome) {
        return !outcome.state().isComplete() && outcome.message().isEmpty();
    }

    private String stateOf(Departure departure) {
        return departure.last().map(Slurm.Task::state).orElseGet(() -> {
            Map<Integer, String> states = accounts.computeIfAbsent(
                    departure.array(), array -> array.slurm().accounts(array.id()));
            return states.getOrDefault(departure.index(), states.getOrDefault(Slurm.REST_OF_ARRAY, ""));
        });
    }

    /** The last line about the task, unless an earlier one blames its memory. */
    private String loggedFor(JobArray array, TaskFolder run) throws IOException {
        String id = run.jobId();
        if (id.isEmpty() || !Files.isReadable(array.log())) {
            return "";
        }
        if (!logs.containsKey(array)) {
            logs.put(
                    array,
                    new String(Files.readAllBytes(array.log()), StandardCharsets.UTF_8)
                            .lines()
                            .toList());
        }
        return logs.get(array).stream()
                .filter(Pattern.compile("(?i)\\b(job|step|StepId)[ =]" + Pattern.quote(id) + "\\b")
                        .asPredicate())
                // A task that was requeued went on afterwards.
                .filter(line -> !line.contains("REQUEUE"))
                .map(line ->
                        line.replaceFirst("^.*?error: ", "").replace("***", "").strip())
                .reduce((earlier, later) -> MEMORY_KILL.matcher(earlier).find() ? earlier : later)
                .orElse("");
    }

    /** A file that a node has written may take a while to show here. */
    private boolean awaitOutcomes(List<Ending> endings) throws IOException {
        List<TaskFolder> awaited = new ArrayList<>();
        for (Ending ending : endings) {
            if (!ending.run().showsOutcome() && mayHaveWritten(ending)) {
                awaited.add(ending.run());
            }
        }
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (boolean first = true; System.nanoTime() < deadline; first = false) {
            for (TaskFolder run : List.copyOf(awaited)) {
                if (run.showsOutcome()) {
                    awaited.remove(run);
                }
            }
            if (awaited.isEmpty()) {
                break;
            } else if (first) {
                err.println("waiting up to a minute for the file system to show what ended runs have written");
            }
            if (!pause.test(LOOK_AGAIN_MILLIS)) {
                return false;
            }
        }
        return true;
    }

    /** A task that failed or was killed may have had time to write. That is worth a minute only where it could be hidden. */
    private boolean mayHaveWritten(Ending ending) throws IOException {
        if (ending.wasForced() || ending.state().equals("FAILED")) {
            return ending.isRecent() && Files.getFileStore(folder.path()).type().startsWith("nfs");
        }
        return ending.isRecent() || ending.state().equals("COMPLETED");
    }

    private static Optional<Outcome> outcomeOf(Ending ending) throws IOException {
        State state = ending.run().outcome().state();
        String words = ending.words();
        String reason = words.isEmpty() ? "Slurm no longer knows why." : "Slurm says: " + words + ".";
        if (MEMORY_KILL.matcher(words).find()) {
            // Whether or not it had time for a checkpoint, the same command would end the same way.
            return Optional.of(Outcome.of(State.FAILED, reason + " Ask for more with --mem."));
        }
        String advice = TIME_KILL.matcher(words).find() ? " A longer --time needs fewer restarts." : "";
        return switch (state) {
            case STOPPED -> Optional.of(Outcome.of(state, reason + advice)).filter(outcome -> ending.wasForced());
            case PENDING ->
                Optional.of(
                        ending.state().equals("CANCELLED")
                                ? Outcome.of(state, "It never started. " + reason)
                                : Outcome.of(
                                        State.FAILED,
                                        "It never started, or its node cannot write to the folder of the study. "
                                                + reason));
            default -> Optional.of(ending.run().crash("Its task left no result. " + reason + advice));
        };
    }
}
