package plankton.dsl.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import plankton.dsl.report.Report;
import plankton.dsl.run.ScriptRun;
import plankton.dsl.script.CaseScript;
import plankton.dsl.study.Outcome.State;
import plankton.engine.Result;
import plankton.engine.Simulation;
import plankton.engine.internal.io.IoErrors;
import plankton.engine.internal.io.OpenFile;

/** Does one run of a study, or carries on with it, in a process of its own. */
public final class Worker {
    private final TaskFolder folder;
    private final boolean debug;
    private final PrintWriter log;
    private TaskFolder.Task task;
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
        task = folder.task();
        Outcome outcome;
        try {
            outcome = simulate(options);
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

    private Outcome simulate(Consumer<Simulation> options) throws IOException {
        CaseScript script = task.variant().load();
        Optional<String> changed = task.inputs().changed(task.variant().home());
        if (changed.isPresent()) {
            return Outcome.of(
                    State.INVALID, changed.get() + " has changed since the study began. Put it back to carry on.");
        }
        ScriptRun next = new ScriptRun(
                script,
                task.variant().model(script),
                folder.path(),
                log,
                why -> recordLast(Outcome.of(State.FAILED, why)));
        options.accept(next.simulation().resume(true));
        if (!begin(next)) {
            return Outcome.of(State.STOPPED, "");
        }
        Result result = next.run();
        Report.write(folder.path());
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
