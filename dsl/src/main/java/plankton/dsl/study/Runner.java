package plankton.dsl.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Gets the runs of a study done, each by a {@link Worker} in its own process. */
public abstract sealed class Runner permits LocalRunner, SlurmRunner {
    final Launcher launcher;
    final Resources resources;
    final PrintWriter err;
    private final CountDownLatch stopRequest = new CountDownLatch(1);

    Runner(Launcher launcher, Resources resources, PrintWriter err) {
        this.launcher = launcher;
        this.resources = resources;
        this.err = err;
    }

    public static Runner local(Launcher launcher, Resources resources, PrintWriter err) {
        return new LocalRunner(launcher, resources, Machine.here(), err);
    }

    public static Runner slurm(Launcher launcher, Resources resources, SlurmOptions options, PrintWriter err) {
        return new SlurmRunner(launcher, resources, options, err);
    }

    /** From any thread: makes the study return soon, with the results that it has. */
    public void requestStop() {
        stopRequest.countDown();
    }

    /** Returns the names of the runs that are still in the hands of a queue. */
    abstract Set<String> run(StudyFolder folder, List<Job> jobs) throws IOException;

    boolean isStopping() {
        return stopRequest.getCount() == 0;
    }

    /** Waits, and tells whether it did so without a request to stop. */
    boolean pause(long millis) {
        try {
            return !stopRequest.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            requestStop();
            return false;
        }
    }
}
