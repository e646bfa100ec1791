package plankton.dsl.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

/** Slurm's own commands. */
final class Slurm {
    /** The states that a job does not leave. */
    private static final Set<String> ENDED = Set.of(
            "BOOT_FAIL",
            "CANCELLED",
            "COMPLETED",
            "DEADLINE",
            "FAILED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "PREEMPTED",
            "TIMEOUT");

    private static final Pattern ARRAY_LIMIT = Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d+)");
    private static final Pattern QUEUE_ROW = Pattern.compile("(?m)^(\\S+) (\\d+) (\\d+) (\\w+) (.*)$");
    private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(?:;.*)?$");

    /** @param reason why it waits */
    record Task(String arrayName, String arrayId, int index, String state, String reason) {}

    /** A command of Slurm is missing or has failed. The message holds its own words. */
    static final class Refusal extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        Refusal(String message, Throwable cause) {
            super(message, cause);
        }
    }

    private Slurm() {}

    /** The most tasks in one array. Their indices start at 0. */
    static int largestArray() {
        int size = ARRAY_LIMIT
                .matcher(call(List.of("scontrol", "show", "config")))
                .results()
                .mapToInt(limit -> Integer.parseInt(limit.group(1)))
                .min()
                .orElse(0);
        if (size == 0) {
            throw new Refusal("This cluster allows no job arrays: see MaxArraySize in `scontrol show config`.", null);
        }
        return size;
    }

    /** Returns the id of the job. */
    static String submit(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
        command.addAll(arguments);
        String answer = call(command);
        return JOB_ID.matcher(answer)
                .results()
                .map(id -> id.group(1))
                .findFirst()
                .orElseThrow(() -> new Refusal("sbatch gave no job id. " + answer.strip(), null));
    }

    /** The tasks of the named arrays that have not ended. Unlike an id, a name that Slurm has forgotten is no error. */
    static List<Task> queue(Collection<String> arrayNames) {
        String rows = call(List.of(
                "squeue",
                "--noheader",
                "--all",
                "--array",
                "--states=all",
                "--format=%j %F %K %T %r",
                "--name=" + String.join(",", arrayNames)));
        return QUEUE_ROW
                .matcher(rows)
                .results()
                .map(row -> new Task(
                        row.group(1), row.group(2), Integer.parseInt(row.group(3)), row.group(4), row.group(5)))
                .filter(task -> !ENDED.contains(task.state()))
                .toList();
    }

    private static String call(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        // A user's defaults for squeue could hide a task, which would then be submitted twice.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new Refusal(
                    "Slurm's " + command.get(0) + " cannot be started. Is this a login node, with it on the PATH?", e);
        }
        CompletableFuture<String> complaint = CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
        String answer = text(process.getInputStream());
        int status = process.onExit().join().exitValue();
        if (status != 0) {
            throw new Refusal(
                    command.get(0) + " failed with status " + status + ":\n" + (complaint.join() + answer).strip(),
                    null);
        }
        return answer;
    }

    private static String text(InputStream stream) {
        try (stream) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
