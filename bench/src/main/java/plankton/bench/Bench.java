package plankton.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plankton.dsl.cli.ExitStatus;
import plankton.dsl.cli.Failures;
import plankton.dsl.cli.Installation;

/** The command behind {@code scripts/bench}. */
@Command(
        name = "scripts/bench",
        description = "Times Plankton and its peers, one process at a time, and prints tables in Markdown.",
        footer = "%nLMP, PYTHON and FREEFEM name the programs of the peers: see scripts/peers/README.md.",
        usageHelpWidth = 100)
public final class Bench implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "SECTION",
            description =
                    "accuracy, peers, freefem, release, deadlines, adaptive, stages, threads, scaling, startup, tables, watch or kernels; by default all.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "For the tables, plot and runs; by default out/bench.")
    private Path out = Path.of("out", "bench");

    @Option(
            names = "--release",
            paramLabel = "LAUNCHER",
            description = "The launcher of release 1.0.0, for the section that times this build against it.")
    private Path release;

    @Option(names = "--smoke", description = "Tiny sizes, to try the set-up. The figures mean nothing.")
    private boolean smoke;

    @Option(names = "--debug", description = "Shows stack traces.")
    @SuppressWarnings("UnusedVariable") // Failures looks for it among the arguments.
    private boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    @SuppressWarnings("UnusedVariable")
    private boolean help;

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Bench())
                .setParameterExceptionHandler(Failures::ofCommandLine)
                .setExecutionExceptionHandler(Failures::ofCommand);
    }

    @Override
    public Integer call() throws IOException {
        Lab lab = new Lab(
                Installation.home(),
                out.toAbsolutePath(),
                smoke,
                command.commandLine().getErr());
        Map<String, Section> sections = sections(lab);
        for (String name : names) {
            if (!sections.containsKey(name)) {
                throw new IllegalArgumentException(
                        "There is no section '" + name + "'. There are " + String.join(", ", sections.keySet()) + ".");
            }
        }
        Files.createDirectories(out);
        int status = ExitStatus.DONE;
        for (String name : names.isEmpty() ? sections.keySet() : names) {
            status = Math.max(status, measure(name, sections.get(name)));
        }
        return status;
    }

    private Map<String, Section> sections(Lab lab) throws IOException {
        Accuracy accuracy = new Accuracy(lab);
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("accuracy", accuracy);
        sections.put("peers", new Peers(lab, accuracy, System.getenv()));
        sections.put("freefem", new FiniteElements(lab, System.getenv()));
        sections.put(
                "release",
                new EarlierRelease(lab, release == null ? Optional.empty() : Optional.of(Build.ofLauncher(release))));
        sections.put("deadlines", new Deadlines(lab));
        sections.put("adaptive", new Adaptive(lab));
        sections.put("stages", new Stages(lab));
        sections.put("threads", new Threads(lab));
        sections.put("scaling", new Scaling(lab));
        sections.put("startup", new Startup(lab));
        sections.put("watch", new Watching(lab));
        sections.put("tables", new Tables(lab));
        sections.put("kernels", new Kernels(lab));
        return sections;
    }

    /** A section that fails keeps what it has measured, and does not stop the next. */
    private int measure(String name, Section section) throws IOException {
        Sheet sheet = new Sheet(name);
        if (smoke) {
            sheet.note("These are the tiny sizes of --smoke: the figures mean nothing.");
        }
        int status;
        try {
            section.measure(sheet);
            status = sheet.meetsItsBars() || smoke ? ExitStatus.DONE : ExitStatus.MISSED;
        } catch (MeasurementFailed failure) {
            sheet.note(failure.getMessage());
            status = ExitStatus.FAILED;
        }
        Files.writeString(out.resolve(name + ".md"), sheet.markdown());
        command.commandLine().getOut().println(sheet.markdown());
        return status;
    }
}
