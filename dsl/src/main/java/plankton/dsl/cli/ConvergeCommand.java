package plankton.dsl.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import plankton.dsl.study.Levels;
import plankton.dsl.study.Study;

/** Gives each metric of a case an error bar. */
@Command(
        name = "converge",
        description = "Runs a case at several resolutions, and gives each metric an order and an error bar.",
        footer = {
            "%nExamples:",
            "  plankton converge cases/cylinder-array.groovy -p spacing=2.5mm",
            "  plankton converge cases/channel-cylinder.groovy -p blockage=0.5 --spacings 6mm,4mm,3mm"
        })
public final class ConvergeCommand implements Callable<Integer> {
    /** The finest run takes most of the time, so each run in turn gets all the cores. */
    private static final Optional<Integer> ONE_AT_A_TIME = Optional.of(1);

    @Spec
    private CommandSpec command;

    @Mixin
    private CaseOptions options;

    @Option(
            names = "--levels",
            paramLabel = "N",
            description = "How many runs, from the spacing or the accuracy of the case down. By default, 3.")
    private Integer count;

    @Option(
            names = "--ratio",
            paramLabel = "R",
            description =
                    "Of one spacing to the next. By default the root of 2, which doubles the particles and halves an accuracy.")
    private Double ratio;

    @Option(names = "--spacings", paramLabel = "LIST", description = "The spacings themselves, such as 4mm,3mm,2mm.")
    private String spacings;

    @Mixin
    private StudyOptions study;

    @Override
    public Integer call() throws IOException {
        if (spacings != null && (count != null || ratio != null)) {
            throw new ParameterException(command.commandLine(), "Give --spacings, or --levels and --ratio, not both.");
        }
        Levels levels = spacings == null
                ? Levels.geometric(
                        Objects.requireNonNullElse(count, 3), Objects.requireNonNullElse(ratio, Math.sqrt(2)))
                : Levels.at(spacings);
        return study.conduct(
                command.commandLine(),
                options.debug(),
                ONE_AT_A_TIME,
                launcher -> Study.convergence(
                        options.existingScript(), options.classpath(), options.parameters(), levels, launcher));
    }
}
