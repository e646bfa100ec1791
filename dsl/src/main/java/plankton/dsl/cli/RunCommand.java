package plankton.dsl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import plankton.dsl.report.Report;
import plankton.dsl.run.ScriptRun;
import plankton.dsl.script.CaseScript;
import plankton.dsl.script.mistakes.ScriptException;
import plankton.engine.Result;
import plankton.engine.Simulation;
import plankton.engine.Status;
import plankton.engine.internal.text.Words;
import plankton.engine.model.InvalidCaseException;

/** Runs one case. */
@Command(
        name = "run",
        description = "Runs a case, and writes its results and a report.",
        footer = {
            "%nExamples:",
            "  plankton run cases/cylinder-array.groovy",
            "  plankton run cases/cylinder-array.groovy -p spacing=2.5mm -p criterion=distance --out coarse",
            "  plankton run cases/rotors.groovy --resume"
        })
public final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private CaseOptions options;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. By default, a new numbered one under out/CASE.")
    private Path out;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "By default, one for each core. The results do not depend on it.")
    private Integer threads;

    @Option(names = "--resume", description = "Carries on from the checkpoint. Without --out, in the latest folder.")
    private boolean resume;

    @Option(names = "--overwrite", description = "Replaces the results in the folder, and never any other file.")
    private boolean overwrite;

    @Option(
            names = "--checkpoint-every",
            paramLabel = "SECONDS",
            description = "The wall time between checkpoints. By default, 180.")
    private Double checkpointSeconds;

    @Override
    public Integer call() throws IOException {
        if (resume && overwrite) {
            throw new ParameterException(command.commandLine(), "Give --resume or --overwrite, not both.");
        } else if (checkpointSeconds != null && !(checkpointSeconds >= 0)) {
            throw new ParameterException(command.commandLine(), "--checkpoint-every takes zero or more seconds.");
        }
        CaseScript script = options.load(err());
        RunFolders numbered = new RunFolders(script.model().name());
        Optional<Path> existing = out == null && resume ? numbered.latest() : Optional.ofNullable(out);
        Path folder = existing.isPresent() ? existing.get() : numbered.create();
        try {
            return run(script, folder);
        } catch (InvalidCaseException | ScriptException refusal) {
            if (existing.isEmpty()) {
                RunFolders.discardIfUnused(folder);
            }
            throw refusal;
        }
    }

    @SuppressWarnings("try")
    private int run(CaseScript script, Path folder) throws IOException {
        ScriptRun run = new ScriptRun(script, script.model(), folder, err(), err()::println);
        Simulation simulation = run.simulation().resume(resume).overwrite(overwrite);
        if (threads != null) {
            simulation.threads(threads);
        }
        if (checkpointSeconds != null) {
            simulation.checkpointEvery(Duration.ofNanos((long) (1e9 * checkpointSeconds)));
        }
        try (Interruption ignored = new Interruption(run::requestStop, err())) {
            Result result;
            try (ProgressDisplay progress =
                    new ProgressDisplay(err(), Boolean.getBoolean("plankton.terminal"), System::nanoTime)) {
                simulation.listener(progress);
                result = run.run();
            }
            if (simulation.keptEarlierResults()) {
                err().println("stopped before the run began; the earlier results in " + folder + " stay as they are");
                return ExitStatus.INTERRUPTED;
            }
            describe(run, result);
            ResultTable.print(script.model(), result, command.commandLine().getOut());
            report(folder);
            return ExitStatus.of(result);
        }
    }

    private void report(Path folder) throws IOException {
        try {
            err().println("results in " + folder + "; open " + Report.write(folder));
        } catch (IOException e) {
            err().println("results in " + folder + ", but for the report: `plankton report` tries that again");
            throw e;
        }
    }

    private void describe(ScriptRun run, Result result) {
        result.warnings().forEach(warning -> err().println("warning: " + warning));
        result.failure().ifPresent(failure -> {
            err().println(run.explain(failure));
            if (options.debug() && failure.cause() != null) {
                failure.cause().printStackTrace(err());
            }
        });
        double seconds =
                result.seconds().getOrDefault("setup", 0.0) + result.seconds().getOrDefault("solve", 0.0);
        err().println(result.status().label() + " at t = " + Words.number(result.time(), 6) + " s, after "
                + result.steps()
                + (result.steps() == 1 ? " step and " : " steps and ") + Text.duration(seconds)
                + (result.status() == Status.STOPPED ? "; the same command with --resume carries on" : ""));
    }

    private PrintWriter err() {
        return command.commandLine().getErr();
    }
}
