package plankton.dsl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine;
import plankton.dsl.report.Report;
import plankton.dsl.run.Json;
import plankton.dsl.run.LoadedCase;
import plankton.dsl.run.ScriptRun;
import plankton.dsl.script.mistakes.ScriptException;
import plankton.engine.Result;
import plankton.engine.Simulation;
import plankton.engine.Status;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;

/** One run as the terminal shows it: its progress, its warnings, its metrics, and where its report is. */
final class ShownRun {
    private final Case c;
    private final Path folder;
    private final boolean folderIsNew;
    private final ScriptRun run;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean asJson;
    private final boolean debug;

    /** @param named the folder; without one the run gets the next numbered one */
    ShownRun(LoadedCase loaded, Optional<Path> named, CommandLine line, boolean asJson, boolean debug)
            throws IOException {
        this.asJson = asJson;
        this.debug = debug;
        c = loaded.model();
        out = line.getOut();
        err = line.getErr();
        folderIsNew = named.isEmpty();
        folder = folderIsNew ? new RunFolders(c.name()).create() : named.get();
        run = new ScriptRun(loaded, folder, err, err::println);
    }

    Path folder() {
        return folder;
    }

    /** For its options. */
    Simulation simulation() {
        return run.simulation();
    }

    /** From any thread. */
    void requestStop() {
        run.requestStop();
    }

    /** Gives the exit status. */
    int complete() throws IOException {
        Result result = simulate();
        if (simulation().keptEarlierResults()) {
            err.println("stopped before the run began; the earlier results in " + folder + " stay as they are");
            return ExitStatus.INTERRUPTED;
        }
        describe(result);
        if (asJson) {
            JsonOutput.print(Json.summaryOf(folder), out);
        } else {
            ResultTable.print(c, result, out);
        }
        report();
        return ExitStatus.of(result);
    }

    private Result simulate() throws IOException {
        try (ProgressDisplay progress =
                new ProgressDisplay(err, Boolean.getBoolean("plankton.terminal"), System::nanoTime)) {
            simulation().listener(progress);
            return run.run();
        } catch (InvalidCaseException | ScriptException refusal) {
            if (folderIsNew) {
                RunFolders.discardIfUnused(folder);
            }
            throw refusal;
        }
    }

    private void report() throws IOException {
        try {
            err.println("results in " + folder + "; open " + Report.write(folder));
        } catch (IOException e) {
            err.println("results in " + folder + ", but for the report: `plankton report` tries that again");
            throw e;
        }
    }

    private void describe(Result result) {
        result.warnings().forEach(warning -> err.println("warning: " + warning));
        result.failure().ifPresent(failure -> {
            err.println(run.explain(failure));
            if (debug && failure.cause() != null) {
                failure.cause().printStackTrace(err);
            }
        });
        double seconds =
                result.seconds().getOrDefault("setup", 0.0) + result.seconds().getOrDefault("solve", 0.0);
        err.println(result.status().label() + " at t = " + Words.number(result.time(), 6) + " s, after "
                + result.steps()
                + (result.steps() == 1 ? " step and " : " steps and ") + Text.duration(seconds)
                + (result.status() == Status.STOPPED ? "; the same command with --resume carries on" : ""));
    }
}
