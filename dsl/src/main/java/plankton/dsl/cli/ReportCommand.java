package plankton.dsl.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import plankton.dsl.report.Report;
import plankton.engine.internal.io.FolderContents;

/** Writes the report of a run again. */
@Command(
        name = "report",
        description = "Writes report.html and a picture from a folder of results.",
        footer = {"%nExample:", "  plankton report out/cylinder-array/001"})
public final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @CommandLine.Parameters(paramLabel = "DIR", description = "The folder of one run.")
    private Path folder;

    @Option(names = "--debug", description = "Shows stack traces.")
    boolean debug;

    @Override
    public Integer call() throws IOException {
        Optional<Path> latest = new RunFolders(folder).latest();
        if (latest.isPresent() && !FolderContents.belongsToARun(folder)) {
            throw new IllegalArgumentException(folder + " holds several runs. Name one, such as " + latest.get() + ".");
        }
        command.commandLine().getOut().println(Report.write(folder));
        return ExitStatus.DONE;
    }
}
