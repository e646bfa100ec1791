package plankton.dsl;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import plankton.dsl.cli.CheckCommand;
import plankton.dsl.cli.CompletionCommand;
import plankton.dsl.cli.ConvergeCommand;
import plankton.dsl.cli.ExitStatus;
import plankton.dsl.cli.ExportCommand;
import plankton.dsl.cli.Failures;
import plankton.dsl.cli.FindCommand;
import plankton.dsl.cli.HelpCommand;
import plankton.dsl.cli.LawCommand;
import plankton.dsl.cli.NewCommand;
import plankton.dsl.cli.ReportCommand;
import plankton.dsl.cli.RunCommand;
import plankton.dsl.cli.SweepCommand;
import plankton.dsl.cli.TaskCommand;
import plankton.dsl.cli.ValidateCommand;
import plankton.dsl.run.ExitTrap;
import plankton.dsl.script.GroovyStart;
import plankton.engine.Simulation;

/** The {@code plankton} command. */
@Command(
        name = "plankton",
        description = "Simulates bodies in viscous flow, from a case that is written as a short Groovy script.",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpWidth = 100)
public final class Main {
    /** A subcommand is a {@code Callable<Integer>} that is named after its class, as {@code RunCommand} is {@code run}. */
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            CheckCommand.class,
            LawCommand.class,
            NewCommand.class,
            ReportCommand.class,
            ExportCommand.class,
            SweepCommand.class,
            ConvergeCommand.class,
            FindCommand.class,
            TaskCommand.class,
            ValidateCommand.class,
            CompletionCommand.class,
            HelpCommand.class);

    private static final String[] EXAMPLES = {
        "%nExamples:",
        "  plankton new bead                  write bead.groovy, to start from",
        "  plankton check bead.groovy         its mistakes, sizes, cost and a picture",
        "  plankton run bead.groovy -p end=5  run it, with a parameter changed",
        "  plankton run --help                the options of one command",
        "  plankton help words                the words of the case language",
        "%nExit status: 0 done; 1 an expect was missed; 2 the case or the command is wrong;",
        "3 the run broke down or could not write; 130 or 143 interrupted."
    };

    private Main() {}

    @SuppressWarnings("DefaultCharset") // A console has that of its platform.
    public static void main(String[] arguments) {
        GroovyStart.begin();
        VectorModule.load();
        // Picocli would otherwise start Groovy itself, and look for types that no option has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        ExitTrap.set();
        PrintWriter out = new PrintWriter(System.out, true);
        PrintWriter err = new PrintWriter(System.err, true);
        ExitTrap.exit(
                Boolean.getBoolean("plankton.warmUp") ? warmUp(out, err, arguments[0]) : execute(out, err, arguments));
    }

    /** For the launcher, which records the classes that this loads. The second run finds a compiled script and results. */
    private static int warmUp(PrintWriter out, PrintWriter err, String script) {
        return Math.max(
                execute(out, err, "run", script),
                execute(out, err, "run", script, "-p", "steady=true", "--out", "out/warm-up/001", "--overwrite"));
    }

    /** Runs a command in this process, and gives its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = commandLine(arguments.length == 0 ? "" : arguments[0]);
        line.setOut(out).setErr(err);
        try {
            if (arguments.length == 0) {
                line.usage(err);
                return ExitStatus.INVALID;
            }
            int status = line.execute(arguments);
            if (out.checkError() && status <= ExitStatus.MISSED) {
                err.println("Cannot write to standard output, so what was printed there is incomplete.");
                return ExitStatus.FAILED;
            }
            return status;
        } catch (Error failure) {
            // Left to the JVM, it would end with status 1, which means a missed expectation.
            return Failures.report(failure, Arrays.asList(arguments).contains("--debug"), err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading a command's annotations takes time, so the others are left out when one is asked for. */
    private static CommandLine commandLine(String asked) {
        List<Class<?>> wanted =
                COMMANDS.stream().filter(type -> nameOf(type).equals(asked)).toList();
        CommandLine line = new CommandLine(new Main());
        for (Class<?> command :
                wanted.isEmpty() || wanted.contains(CompletionCommand.class) || wanted.contains(HelpCommand.class)
                        ? COMMANDS
                        : wanted) {
            line.addSubcommand(nameOf(command), command);
        }
        line.getCommandSpec().usageMessage().footer(EXAMPLES);
        line.setExpandAtFiles(false);
        line.setParameterExceptionHandler(Failures::ofCommandLine);
        line.setExecutionExceptionHandler(Failures::ofCommand);
        return line;
    }

    private static String nameOf(Class<?> command) {
        return command.getSimpleName().replace("Command", "").toLowerCase(Locale.ROOT);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Plankton " + Simulation.version() + " on Java " + Runtime.version()};
        }
    }
}
