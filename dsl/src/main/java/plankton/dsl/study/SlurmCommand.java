package plankton.dsl.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Runs one of Slurm's commands, and gives what it prints. */
final class SlurmCommand {
    /** A busy controller drops a question now and then. These are the pauses before it is asked again. */
    private static final long[] RETRY_MILLIS = {500, 2000, 5000};

    private SlurmCommand() {}

    /** For a command that changes nothing, and so may be repeated. */
    static String ask(List<String> command) {
        for (int failures = 0; ; failures++) {
            try {
                return call(command);
            } catch (SlurmRefusal refusal) {
                if (refusal.isMissingCommand() || failures == RETRY_MILLIS.length || !sleep(RETRY_MILLIS[failures])) {
                    throw refusal;
                }
            }
        }
    }

    static String call(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        overrideDefaults(builder.environment(), command.get(0));
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new SlurmRefusal(
                    "Slurm's " + command.get(0) + " cannot be started. Is this a login node, with it on the PATH?", e);
        }
        CompletableFuture<String> complaint = CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
        String answer = text(process.getInputStream());
        int status = process.onExit().join().exitValue();
        if (status != 0) {
            throw new SlurmRefusal(
                    command.get(0) + " failed with status " + status + ":\n" + (complaint.join() + answer).strip());
        }
        return answer;
    }

    /** A user's defaults could hide a task, which would then be submitted twice, or keep sbatch from returning. */
    private static void overrideDefaults(Map<String, String> variables, String command) {
        if (command.equals("sbatch")) {
            variables.remove("SBATCH_WAIT");
        } else {
            variables.keySet().removeIf(name -> name.matches("(SQUEUE|SACCT|SCONTROL)_.*|SLURM_CLUSTERS"));
            // Or a long list of indices is cut short.
            variables.put("SLURM_BITSTR_LEN", "0");
        }
    }

    private static boolean sleep(long millis) {
        try {
            Thread.sleep(millis);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static String text(InputStream stream) {
        try (stream) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
