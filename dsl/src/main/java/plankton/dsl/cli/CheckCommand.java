package plankton.dsl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import plankton.dsl.report.Picture;
import plankton.dsl.script.CaseScript;
import plankton.engine.internal.io.TableSize;
import plankton.engine.internal.results.Frame;
import plankton.engine.internal.run.Preview;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;

/** Shows what a case would do, without running it. */
@Command(
        name = "check",
        description = "Shows a case's mistakes, sizes, cost and a picture, without running it.",
        footer = {
            "%nExamples:",
            "  plankton check cases/l-swimmer.groovy",
            "  plankton check cases/channel-cylinder.groovy -p blockage=0.95 --picture narrow.png"
        })
public final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private CaseOptions options;

    @Option(
            names = "--picture",
            paramLabel = "PNG",
            description = "Where to draw the case. By default, out/CASE/check.png.")
    private Path picture;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = command.commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        if (picture != null && !picture.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new ParameterException(command.commandLine(), "--picture takes the name of a .png file.");
        }
        CaseScript script = options.load(err);
        Case c = script.model();
        Preview preview = preview(script);
        new CaseSheet(c, preview).print(out);
        Set<String> warnings = new LinkedHashSet<>(preview.warnings());
        TableSize.warning(c).ifPresent(warnings::add);
        warnings.forEach(warning -> err.println("warning: " + warning));

        Path png = picture == null ? new RunFolders(c.name()).parent().resolve("check.png") : picture;
        Files.createDirectories(png.toAbsolutePath().getParent());
        Frame first = preview.frame();
        Picture.ofSetUp(c, first.x(), first.y(), first.spacing(), png);
        err.println("no mistakes; the picture is " + png);
        return ExitStatus.DONE;
    }

    private static Preview preview(CaseScript script) {
        try {
            return Preview.of(script.model(), Runtime.getRuntime().availableProcessors());
        } catch (InvalidCaseException refusal) {
            throw script.explain(refusal);
        }
    }
}
