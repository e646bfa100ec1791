package plankton.dsl.validate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import plankton.dsl.script.mistakes.ScriptException;
import plankton.dsl.validate.Receipt.State;
import plankton.engine.Failure;
import plankton.engine.Progress;
import plankton.engine.Result;
import plankton.engine.RunFailedException;
import plankton.engine.RunListener;
import plankton.engine.Simulation;
import plankton.engine.internal.io.Layout;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;

/** Makes runs side by side, each on one thread of this process, so that they share the compiler's work. */
final class Runner {
    private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(30);

    private final Consumer<String> log;
    private final Set<Simulation> going = ConcurrentHashMap.newKeySet();
    private volatile boolean stopRequested;

    Runner(Consumer<String> log) {
        this.log = log;
    }

    /** From any thread: the runs that are going write their checkpoints, and no other starts. */
    void requestStop() {
        stopRequested = true;
        going.forEach(Simulation::requestStop);
    }

    boolean wasStopped() {
        return stopRequested;
    }

    void complete(List<Run> runs, int jobs) throws IOException {
        List<Run> due = runs.stream()
                .filter(run -> !run.isComplete() && !run.isIn(State.DIVERGED))
                .toList();
        log.accept("runs: " + due.size() + " to make, " + (runs.size() - due.size()) + " kept");
        AtomicInteger started = new AtomicInteger();
        ExecutorService threads = Executors.newFixedThreadPool(jobs);
        try {
            CompletableFuture.allOf(due.stream()
                            .map(run -> CompletableFuture.runAsync(
                                    () -> make(run, "[" + started.incrementAndGet() + "/" + due.size() + "] "),
                                    threads))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof UncheckedIOException unwritable) {
                throw unwritable.getCause();
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            threads.shutdown();
        }
    }

    private void make(Run run, String place) {
        if (stopRequested) {
            return;
        }
        String label = place + run.name() + ": ";
        try {
            if (run.receipt().isEmpty()) {
                // First, so that no kill can leave this origin's receipt beside another's checkpoint.
                Files.deleteIfExists(run.folder().resolve(Layout.CHECKPOINT));
                Files.deleteIfExists(run.folder().resolve(Layout.PREVIOUS_CHECKPOINT));
                new Receipt(run.origin(), State.UNFINISHED, 0, "").write(run.folder());
            }
            attempt(run, label).write(run.folder());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Receipt attempt(Run run, String label) {
        String origin = run.origin();
        try {
            Result result = simulate(run, label);
            double seconds = run.seconds()
                    + result.seconds().get("setup")
                    + result.seconds().get("solve");
            log.accept(label + result.status().label() + " after " + result.steps() + " steps and "
                    + Math.round(seconds) + " s");
            State state =
                    switch (result.status()) {
                        case FINISHED, STEADY -> State.COMPLETE;
                        case STOPPED -> State.UNFINISHED;
                        case DIVERGED -> State.DIVERGED;
                    };
            return new Receipt(
                    origin,
                    state,
                    seconds,
                    result.failure().map(Failure::message).orElse(""));
        } catch (ScriptException | InvalidCaseException | RunFailedException e) {
            log.accept(label + "could not run");
            return new Receipt(origin, State.REFUSED, run.seconds(), e.getMessage());
        }
    }

    private Result simulate(Run run, String label) {
        boolean resume = Files.exists(run.folder().resolve(Layout.CHECKPOINT));
        if (resume) {
            log.accept(label + "resuming");
        }
        Simulation simulation = Simulation.of(load(run))
                .threads(1)
                .writeTo(run.folder())
                .resume(resume)
                .overwrite(!resume)
                .listener(new OccasionalProgress(label));
        going.add(simulation);
        try {
            if (stopRequested) {
                simulation.requestStop();
            }
            return simulation.run();
        } finally {
            going.remove(simulation);
        }
    }

    /** One at a time, as runs of one case share its compiled script. */
    private synchronized Case load(Run run) {
        return run.load();
    }

    private final class OccasionalProgress implements RunListener {
        private final String label;
        private long reported = System.nanoTime();

        OccasionalProgress(String label) {
            this.label = label;
        }

        @Override
        public void progressed(Progress progress) {
            if (System.nanoTime() - reported > BETWEEN_REPORTS.toNanos()) {
                reported = System.nanoTime();
                log.accept(label
                        + (progress.end() == 0
                                ? "seeking the steady flow"
                                : Reading.percent(progress.time() / progress.end()) + " of its longest time"));
            }
        }
    }
}
