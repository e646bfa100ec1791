package plankton.dsl.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import plankton.dsl.study.Outcome.State;

/**
 * Runs on this machine, as many at once as its cores and memory allow. A worker stops with a checkpoint when its
 * standard input closes, so none outlives the study, even if that is killed.
 */
final class LocalRunner extends Runner {
    /** Of a process that SIGINT or SIGTERM ended. */
    private static final Set<Integer> SIGNALLED = Set.of(130, 143);

    private static final long LONGEST_SILENCE_SECONDS = 60;

    private final Machine machine;
    private final List<Child> children = new ArrayList<>();

    /** A permit for each exit, and each request to stop. */
    private final Semaphore news = new Semaphore(0);

    private int ended;

    private record Child(Job job, Process process, long megabytes) {}

    LocalRunner(Launcher launcher, Resources resources, Machine machine, PrintWriter err) {
        super(launcher, resources, err);
        this.machine = machine;
    }

    @Override
    public void requestStop() {
        super.requestStop();
        news.release();
    }

    @Override
    Set<String> run(StudyFolder folder, List<Job> jobs) throws IOException {
        JobArrays.refuseIfQueued(folder.path());
        Deque<Job> waiting = new ArrayDeque<>(jobs);
        int total = ended + jobs.size();
        int slots = machine.jobs(resources, jobs.size());
        try {
            while (!isStopping() && !(waiting.isEmpty() && children.isEmpty())) {
                while (!waiting.isEmpty() && children.size() < slots && fits(allowance(waiting.peek(), slots))) {
                    start(waiting.remove(), slots);
                }
                awaitNews();
                folder.requireInPlace();
                for (Child child : List.copyOf(children)) {
                    if (!child.process().isAlive()) {
                        collect(child, total);
                    }
                }
            }
        } finally {
            stopAll(folder, total);
        }
        return Set.of();
    }

    /** After a long silence, shows how far each run has come. */
    private void awaitNews() throws IOException {
        try {
            if (!news.tryAcquire(LONGEST_SILENCE_SECONDS, TimeUnit.SECONDS)) {
                for (Child child : children) {
                    err.println(child.job().trial().label() + ": "
                            + child.job().folder().lastWords());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            requestStop();
        }
    }

    private long allowance(Job job, int slots) {
        return machine.allowance(resources, slots, job.trial().prospect().bytes());
    }

    private boolean fits(long megabytes) {
        return children.isEmpty()
                || children.stream().mapToLong(Child::megabytes).sum() + megabytes <= machine.megabytes();
    }

    private void start(Job job, int slots) throws IOException {
        job.assign();
        job.folder().markStarted();
        List<String> command = launcher.worker(machine.threads(resources, slots));
        command.addAll(
                List.of("--attached", job.folder().path().toAbsolutePath().toString()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(job.folder().log().toFile()));
        long megabytes = allowance(job, slots);
        builder.environment().put("JAVA_OPTS", Resources.javaOptions(megabytes));
        Process process = Launcher.start(builder);
        children.add(new Child(job, process, megabytes));
        var unused = process.onExit().thenRun(news::release);
        err.println("started " + job.trial().label());
    }

    private void stopAll(StudyFolder folder, int total) throws IOException {
        for (Child child : children) {
            child.process().getOutputStream().close();
        }
        folder.requireInPlace();
        for (Child child : List.copyOf(children)) {
            collect(child, total);
        }
    }

    private void collect(Child child, int total) throws IOException {
        int status = child.process().onExit().join().exitValue();
        children.remove(child);
        TaskFolder folder = child.job().folder();
        if (folder.outcome().state() == State.RUNNING) {
            folder.record(
                    SIGNALLED.contains(status)
                            ? Outcome.of(State.STOPPED, "")
                            : folder.crash("Its process ended with status " + status + ", and left no result."));
        }
        ended++;
        err.println("[" + ended + "/" + total + "] " + child.job().trial().label() + " "
                + folder.outcome().state().label());
    }
}
