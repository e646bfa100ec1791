package plankton.dsl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plankton.dsl.validate.Row;
import plankton.dsl.validate.Validation;
import plankton.dsl.validate.Verdict;
import plankton.dsl.validate.studies.Studies;

/** Holds the shipped cases to their references. */
@Command(
        name = "validate",
        description = "Runs the shipped cases, and compares them with their references.",
        footer = {
            "%nThe same command again skips the runs that are done, and resumes those that were cut off.",
            "%nExamples:",
            "  plankton validate",
            "  plankton validate --full --list",
            "  plankton validate --full orbit-1 channel"
        })
public final class ValidateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "NAME",
            description = "Only these. A name also selects all that continue it with a hyphen.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--full", description = "Adds the costly checks, and with them all six studies of Hu et al.")
    private boolean full;

    @Option(names = "--list", description = "Prints each name with its runs, and runs nothing.")
    private boolean list;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for runs and report; by default out/validate.")
    private Path out = Path.of("out", "validate");

    @Option(names = "--jobs", paramLabel = "N", description = "Runs at a time. By default, one for each core.")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--debug", description = "Shows stack traces.")
    @SuppressWarnings("UnusedVariable") // Failures looks for it among the arguments.
    private boolean debug;

    @Override
    @SuppressWarnings("try")
    public Integer call() throws IOException {
        if (jobs < 1) {
            throw new ParameterException(command.commandLine(), "--jobs must be at least 1.");
        }
        PrintWriter results = command.commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        Path cases = Installation.home().resolve("cases");
        Validation validation =
                new Validation(Studies.ALL, new Validation.Selection(full, names), cases, out, err::println);
        if (list) {
            validation.runsByName().forEach((name, runs) -> results.println(name + "\n  " + String.join("\n  ", runs)));
            return ExitStatus.DONE;
        }
        try (Interruption ignored = new Interruption(validation::requestStop, err)) {
            List<Row> rows = validation.run(jobs);
            if (validation.wasStopped()) {
                err.println("stopped; the same command carries on");
                return ExitStatus.INTERRUPTED;
            }
            List<List<String>> table = new ArrayList<>(List.of(Row.HEADER));
            rows.forEach(row -> table.add(row.cells()));
            Text.table(table, results);
            Row.reasons(rows).forEach(results::println);
            validation.failures().forEach(err::println);
            err.println(count(rows, Verdict.MET) + " met, " + count(rows, Verdict.MISSED) + " missed, "
                    + count(rows, Verdict.FAILED) + " failed, " + count(rows, Verdict.REPORTED) + " reported, "
                    + count(rows, Verdict.WAIVED) + " waived; open "
                    + validation.report());
            if (count(rows, Verdict.FAILED) > 0) {
                return ExitStatus.FAILED;
            }
            return count(rows, Verdict.MISSED) > 0 ? ExitStatus.MISSED : ExitStatus.DONE;
        }
    }

    private static long count(List<Row> rows, Verdict verdict) {
        return rows.stream().filter(row -> row.reading().verdict() == verdict).count();
    }
}
