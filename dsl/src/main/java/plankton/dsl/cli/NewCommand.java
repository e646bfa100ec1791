package plankton.dsl.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import plankton.dsl.outline.TextFiles;
import plankton.dsl.script.CaseScript;
import plankton.dsl.script.mistakes.Phrases;

/** Writes a case to start from. */
@Command(
        name = "new",
        description = "Writes a short, commented case that runs. It never overwrites a file.",
        footer = {"%nExamples:", "  plankton new bead", "  plankton new porous --from cylinder-array"})
public final class NewCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @CommandLine.Parameters(paramLabel = "NAME", description = "The case is written to NAME.groovy.")
    private String name;

    @Option(
            names = "--from",
            paramLabel = "EXAMPLE",
            completionCandidates = Examples.class,
            description = "A shipped case to copy: ${COMPLETION-CANDIDATES}.")
    private String example;

    @Override
    public Integer call() throws IOException {
        Path file = Path.of(name.endsWith(".groovy") ? name : name + ".groovy");
        if (file.getFileName().toString().strip().equals(".groovy")) {
            throw new ParameterException(command.commandLine(), "The case needs a name.");
        }
        String text = example == null ? Starter.blank() : Starter.commented(TextFiles.read(examplePath()));
        Files.createDirectories(file.toAbsolutePath().getParent());
        try {
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new IllegalArgumentException(file + " exists already, and is left as it is. Choose another name.", e);
        }
        command.commandLine().getOut().println(file);
        command.commandLine()
                .getErr()
                .println("Edit it, look at it with `plankton check`, and then `plankton run` it.");
        return ExitStatus.DONE;
    }

    private Path examplePath() {
        String wanted = CaseScript.nameOf(Path.of(example));
        if (!Installation.examples().contains(wanted)) {
            throw new IllegalArgumentException("There is no example '" + example + "'."
                    + Phrases.suggestionOrList(wanted, Installation.examples(), "The examples are"));
        }
        return Installation.example(wanted);
    }

    static final class Examples implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Installation.examples().iterator();
        }
    }
}
