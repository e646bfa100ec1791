package plankton.dsl.run;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Ends the process if a run that was asked to stop stays in the user's code. Java cannot stop a thread, so nothing less
 * would do. A step that is merely long is waited for.
 */
final class HangWatch {
    private static final int LOOKS_PER_SECOND = 10;
    private static final int NOTICE_SECONDS = 1;

    /** Within the 10 s that a container, and the 30 s that Slurm, usually get before they are killed. */
    private static final int PATIENCE_SECONDS = 8;

    private final Culprits culprits;
    private final BooleanSupplier isOver;
    private final PrintWriter err;
    private final Consumer<String> lastWords;

    HangWatch(Culprits culprits, BooleanSupplier isOver, PrintWriter err, Consumer<String> lastWords) {
        this.culprits = culprits;
        this.isOver = isOver;
        this.err = err;
        this.lastWords = lastWords;
    }

    void start() {
        Thread thread = new Thread(this::watch, "hang watch");
        thread.setDaemon(true);
        thread.start();
    }

    private void watch() {
        int looks = 0;
        while (pause() && !isOver.getAsBoolean()) {
            List<StackTraceElement[]> stacks = stacksOfTheRun();
            Optional<String> waiting = blame(stacks, "has to return before the run can stop.");
            looks = waiting.isPresent() ? looks + 1 : 0;
            if (looks == NOTICE_SECONDS * LOOKS_PER_SECOND) {
                err.println("\n" + waiting.orElseThrow());
            } else if (looks == PATIENCE_SECONDS * LOOKS_PER_SECOND) {
                String deed = "has not returned " + PATIENCE_SECONDS + " s after the request to stop, so the run ends"
                        + " without a new checkpoint.";
                ExitTrap.haltAfter(() -> lastWords.accept(blame(stacks, deed).orElseThrow()));
            }
        }
    }

    private Optional<String> blame(List<StackTraceElement[]> stacks, String deed) {
        return stacks.stream()
                .flatMap(stack -> culprits.blame(stack, deed).stream())
                .findFirst();
    }

    /** A thread that the script has started by itself holds nothing up. */
    private static List<StackTraceElement[]> stacksOfTheRun() {
        return Thread.getAllStackTraces().values().stream()
                .filter(stack -> Arrays.stream(stack)
                        .anyMatch(frame -> frame.getClassName().startsWith("plankton.engine.")))
                .toList();
    }

    private static boolean pause() {
        try {
            Thread.sleep(1000 / LOOKS_PER_SECOND);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
