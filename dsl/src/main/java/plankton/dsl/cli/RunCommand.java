package plankton.dsl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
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
import plankton.dsl.run.CaseSource;
import plankton.dsl.run.KeptCase;
import plankton.dsl.run.LoadedCase;
import plankton.dsl.script.CaseScript;
import plankton.engine.Simulation;
import plankton.engine.internal.io.FolderContents;

/** Runs one case. */
@Command(
        name = "run",
        description = "Runs a case, or the case that a folder of results keeps. Writes results and a report.",
        footer = {
            "%nExamples:",
            "  plankton run cases/cylinder-array.groovy",
            "  plankton run cases/cylinder-array.groovy -p spacing=2.5mm -p criterion=distance --out coarse",
            "  plankton run cases/rotors.groovy --resume",
            "  plankton run out/rotors/001 -p count=8",
            "  plankton run cases/rotors.groovy --from out/rotors/001",
            "  plankton run cases/channel-cylinder.groovy --watch"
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

    @Option(
            names = "--from",
            paramLabel = "DIR",
            description = "Starts at t = 0 from the bodies and the flow with which that run ended.")
    private Path from;

    @Option(names = "--watch", description = "Runs again whenever a file of the case is saved, until Ctrl-C.")
    private boolean watch;

    @Mixin
    private JsonOutput json;

    @Override
    public Integer call() throws IOException {
        if (resume && (overwrite || watch)) {
            throw new ParameterException(
                    command.commandLine(), "Give --resume or " + (watch ? "--watch" : "--overwrite") + ", not both.");
        } else if (checkpointSeconds != null && !(checkpointSeconds >= 0)) {
            throw new ParameterException(command.commandLine(), "--checkpoint-every takes zero or more seconds.");
        }
        return json.around(watch ? this::watch : this::runOnce);
    }

    @SuppressWarnings("try")
    private int runOnce() throws IOException {
        CaseSource source = source();
        Optional<Path> named = out == null && resume ? folderToResume(source) : Optional.ofNullable(out);
        if (resume && source.start() == null && named.isPresent()) {
            source = source.startingFrom(KeptCase.startIn(named.get()).orElse(null));
        }
        ShownRun run = prepare(source.load(), named, overwrite);
        try (Interruption ignored = new Interruption(run::requestStop, err())) {
            return run.complete();
        }
    }

    /** Each run replaces the one before it. */
    @SuppressWarnings("try")
    private int watch() throws IOException {
        Optional<Path> named = Optional.ofNullable(out);
        if (!overwrite && named.isPresent() && FolderContents.of(out).hasHadARun()) {
            throw new IllegalArgumentException(
                    out + " already holds results. Replace them with --overwrite, or choose another folder.");
        }
        CaseSource source = source();
        Watch loop = new Watch(source, err());
        try (Interruption ignored = new Interruption(loop::end, err())) {
            while (loop.awaitSave()) {
                try {
                    ShownRun run = prepare(loop.load(), named, true);
                    loop.whileRunning(run::requestStop, run::complete);
                    named = Optional.of(run.folder());
                } catch (IOException | RuntimeException | StackOverflowError | LinkageError mistake) {
                    Failures.report(mistake, options.debug(), err());
                }
            }
        }
        return ExitStatus.INTERRUPTED;
    }

    private CaseSource source() throws IOException {
        Path given = options.existingScript();
        CaseSource source = Files.isDirectory(given)
                ? new KeptCase(given, this::warn).source(options.parameters(), options.classpath())
                : CaseSource.of(given, options.parameters(), options.classpath());
        return from == null ? source : source.startingFrom(from);
    }

    private Optional<Path> folderToResume(CaseSource source) throws IOException {
        return Files.isDirectory(options.script())
                ? Optional.of(options.script())
                : new RunFolders(CaseScript.nameOf(source.script())).latest();
    }

    private ShownRun prepare(LoadedCase loaded, Optional<Path> named, boolean replace) throws IOException {
        loaded.warnings().forEach(this::warn);
        ShownRun run = new ShownRun(loaded, named, command.commandLine(), json.isWanted(), options.debug());
        Simulation simulation = run.simulation().resume(resume).overwrite(replace);
        if (threads != null) {
            simulation.threads(threads);
        }
        if (checkpointSeconds != null) {
            simulation.checkpointEvery(Duration.ofNanos((long) (1e9 * checkpointSeconds)));
        }
        return run;
    }

    private void warn(String warning) {
        err().println("warning: " + warning);
    }

    private PrintWriter err() {
        return command.commandLine().getErr();
    }
}
