package plankton.dsl.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import plankton.dsl.report.Report;
import plankton.dsl.script.CaseScript;
import plankton.dsl.study.Outcome.State;
import plankton.engine.Failure;
import plankton.engine.Result;
import plankton.engine.Simulation;
import plankton.engine.model.InvalidCaseException;

/** Does one run of a study, or carries on with it, in a process of its own. */
public final class Worker {
    private final TaskFolder folder;
    private final boolean debug;
    private Simulation simulation;
    private boolean stopRequested;

    public Worker(Path folder, boolean debug) {
        this.folder = new TaskFolder(folder);
        this.debug = debug;
    }

    /**
     * Leaves the outcome in the folder, and tells whether the run is complete.
     *
     * @param options sets the threads, the listener and the like
     */
    public boolean run(UnaryOperator<Simulation> options, PrintWriter log) throws IOException {
        TaskFolder.Task task = folder.task();
        Outcome outcome;
        try {
            outcome = simulate(task, options);
        } catch (RuntimeException failure) {
            outcome = Outcome.of(failure, debug);
        }
        folder.record(outcome);
        log.println(outcome.describe());
        return outcome.state().isComplete();
    }

    /** From any thread. */
    public synchronized void requestStop() {
        stopRequested = true;
        if (simulation != null) {
            simulation.requestStop();
        }
    }

    private Outcome simulate(TaskFolder.Task task, UnaryOperator<Simulation> options) throws IOException {
        CaseScript script = task.variant().load();
        Optional<String> changed = task.inputs().changed(task.variant().home());
        if (changed.isPresent()) {
            return Outcome.of(
                    State.INVALID, changed.get() + " has changed since the study began. Put it back to carry on.");
        }
        Simulation next = options.apply(Simulation.of(task.variant().model(script))
                .writeTo(folder.path())
                .resume(true));
        if (!begin(next)) {
            return Outcome.of(State.STOPPED, "");
        }
        try {
            Result result = next.run();
            Report.write(folder.path());
            return Outcome.of(
                    result,
                    result.failure().map(failure -> explain(failure, script)).orElse(""));
        } catch (InvalidCaseException refusal) {
            throw script.explain(refusal);
        }
    }

    private synchronized boolean begin(Simulation next) {
        simulation = next;
        return !stopRequested;
    }

    private static String explain(Failure failure, CaseScript script) {
        return failure.message()
                + script.blame(failure.culprit(), failure.cause())
                        .map(line -> "\n" + line)
                        .orElse("");
    }
}
