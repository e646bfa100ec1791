package plankton.dsl.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import plankton.dsl.report.Report;
import plankton.dsl.run.LoadedCase;
import plankton.dsl.run.ScriptRun;
import plankton.dsl.study.Outcome.State;
import plankton.engine.Result;
import plankton.engine.Simulation;
import plankton.engine.internal.io.IoErrors;
import plankton.engine.internal.io.OpenFile;

/** Does one run of a study, or carries on with it, in a process or a thread of its own. */
public final class Worker {
    private final TaskFolder folder;
    private final boolean debug;
    private final PrintWriter log;
    private ScriptRun run;
    private boolean stopRequested;

    public Worker(Path folder, boolean debug, PrintWriter log) {
        this.folder = new TaskFolder(folder);
        this.debug = debug;
        this.log = log;
    }

    /**
     * Leaves the outcome in the folder, and tells whether the run is complete.
     *
     * @param options sets the threads, the listener and the like
     */
    public boolean run(Consumer<Simulation> options) throws IOException {
        TaskFolder.Task task = folder.task();
        return run(() -> load(task), options, true);
    }

    /** Gives the case of a run. */
    @FunctionalInterface
    interface Loader {
        LoadedCase load() throws IOException;
    }

    boolean run(Loader loader, Consumer<Simulation> options, boolean withReport) throws IOException {
        Outcome outcome;
        try {
            outcome = simulate(loader.load(), options, withReport);
        } catch (RuntimeException failure) {
            if (failure.getCause() instanceof OpenFile.DisplacedException displaced && displaced.isFolder()) {
                // A folder of that name is now another run's.
                throw failure;
            }
            outcome = Outcome.of(failure, debug);
        }
        record(outcome);
        return outcome.state().isComplete();
    }

    /**
     * From any thread. Tells whether the run has begun. If not, it never will, and there is no need to wait for its script,
     * which might not end.
     */
    public synchronized boolean requestStop() {
        stopRequested = true;
        if (run == null) {
            recordLast(Outcome.of(State.STOPPED, ""));
            return false;
        }
        run.requestStop();
        return true;
    }

    private static LoadedCase load(TaskFolder.Task task) throws IOException {
        LoadedCase loaded = task.variant().load();
        Optional<String> changed = task.inputs().changed(task.variant().home());
        if (changed.isPresent()) {
            throw new IllegalArgumentException(
                    changed.get() + " has changed since the study began. Put it back to carry on.");
        }
        return loaded;
    }

    private Outcome simulate(LoadedCase loaded, Consumer<Simulation> options, boolean withReport) throws IOException {
        ScriptRun next = new ScriptRun(loaded, folder.path(), log, why -> recordLast(Outcome.of(State.FAILED, why)));
        options.accept(next.simulation().resume(true));
        if (!begin(next)) {
            return Outcome.of(State.STOPPED, "");
        }
        TaskFolder.Effort before = folder.effort();
        folder.addEffort(before, 0);
        Result result = next.run();
        folder.addEffort(
                before, result.seconds().get("setup") + result.seconds().get("solve"));
        if (withReport) {
            Report.write(folder.path());
        }
        return Outcome.of(result, result.failure().map(next::explain).orElse(""));
    }

    private synchronized boolean begin(ScriptRun next) {
        run = next;
        return !stopRequested;
    }

    private synchronized void record(Outcome outcome) throws IOException {
        folder.record(outcome);
        log.println(outcome.describe());
    }

    /** For when the process is about to be ended. A run that has failed to load keeps that outcome. */
    private void recordLast(Outcome outcome) {
        try {
            if (folder.outcome().message().isEmpty()) {
                record(outcome);
            }
        } catch (IOException e) {
            log.println(outcome.describe() + "\nCannot record that: " + IoErrors.reason(e) + ".");
        }
    }
}
