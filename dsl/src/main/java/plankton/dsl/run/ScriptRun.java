package plankton.dsl.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import plankton.dsl.script.CaseScript;
import plankton.engine.Failure;
import plankton.engine.Result;
import plankton.engine.Simulation;
import plankton.engine.model.InvalidCaseException;

/** One run of a script: its variables go into the checkpoints, and its failures are traced to its lines. */
public final class ScriptRun {
    private final CaseScript script;
    private final Simulation simulation;
    private final Culprits culprits;
    private final PrintWriter err;
    private final Consumer<String> lastWords;
    private final AtomicBoolean stopping = new AtomicBoolean();
    private volatile boolean over;

    /** @param lastWords told why, just before the process is ended because the script's code hangs or exits */
    public ScriptRun(LoadedCase loaded, Path folder, PrintWriter err, Consumer<String> lastWords) {
        script = loaded.script();
        this.err = err;
        this.lastWords = lastWords;
        culprits = new Culprits(script, loaded.model());
        simulation = Simulation.of(loaded.model()).writeTo(folder);
        script.memory().forEach(holder -> simulation.remember(holder.getKey(), holder.getValue()));
        script.code().forEach(simulation::watch);
        loaded.copies().forEach(simulation::keep);
    }

    /** For its options. */
    public Simulation simulation() {
        return simulation;
    }

    public Result run() {
        ExitTrap.explainWith(stack -> lastWords.accept(
                culprits.blame(stack, "called System.exit.").orElse("Code of the case called System.exit.")));
        try {
            return simulation.run();
        } catch (InvalidCaseException refusal) {
            throw script.explain(refusal);
        } finally {
            over = true;
            ExitTrap.forget();
        }
    }

    /** From any thread. If the step cannot end because the script's code does not return, the process ends. */
    public void requestStop() {
        simulation.requestStop();
        if (!stopping.getAndSet(true)) {
            new HangWatch(culprits, () -> over, err, lastWords).start();
        }
    }

    /** The message of a failure, with the line to blame. */
    public String explain(Failure failure) {
        return failure.message()
                + script.blame(failure.culprit(), failure.cause())
                        .map(line -> "\n" + line)
                        .orElse("");
    }
}
