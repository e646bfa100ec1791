package plankton.dsl.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import plankton.dsl.report.Report;
import plankton.engine.internal.io.FolderContents;
import plankton.engine.internal.io.Layout;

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
        RunFolders.requireOneRun(folder);
        FolderContents contents = FolderContents.of(folder);
        Optional<Path> other = contents.otherThanResults(List.of(Layout.REPORT, Layout.PICTURE));
        if (contents.summary().isPresent() && other.isPresent()) {
            throw new FileSystemException(
                    other.get().toString(), null, "Plankton did not write what is there, so move it away");
        }
        command.commandLine().getOut().println(Report.write(folder));
        return ExitStatus.DONE;
    }
}
