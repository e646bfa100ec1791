package plankton.dsl.cli;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import plankton.dsl.run.ExitTrap;

/** While it is open, Ctrl-C and SIGTERM ask the work to stop, and the process ends only once it has. */
public final class Interruption implements AutoCloseable {
    /** Tools such as {@code timeout} send one signal twice, which must not count as a second Ctrl-C. */
    private static final long ECHO_MILLIS = 2000;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook;

    public Interruption(Runnable requestStop, PrintWriter err) {
        hook = new Thread(() -> stop(requestStop, err), "interruption");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        closed.countDown();
        if (hook.getState() == Thread.State.NEW) {
            tryToRemoveHook();
        }
    }

    private boolean tryToRemoveHook() {
        try {
            return Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyShuttingDown) {
            return false;
        }
    }

    private void stop(Runnable requestStop, PrintWriter err) {
        // A case that calls System.exit waits there for this hook, so its work would never stop.
        if (ExitTrap.exitWasCalled()) {
            return;
        }
        requestStop.run();
        try {
            if (!closed.await(ECHO_MILLIS, TimeUnit.MILLISECONDS)) {
                err.println("\nStopping after this step. Ctrl-C again quits at once, and keeps the last checkpoint.");
                sun.misc.Signal.handle(new sun.misc.Signal("INT"), signal -> Runtime.getRuntime()
                        .halt(ExitStatus.INTERRUPTED));
                closed.await();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
