package plankton.dsl.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import plankton.dsl.study.Question;
import plankton.dsl.study.Study;

/** Finds the value of a parameter at which a metric crosses a level, or is at its extreme. */
@Command(
        name = "find",
        description = "Finds the value of a parameter at which a metric crosses a level, or is largest or smallest.",
        footer = {
            "%nOne -p gives the range to search, and any others single values.",
            "Started again, it skips the runs that are done and resumes one that was cut off.",
            "%nExamples:",
            "  plankton find cases/channel-cylinder.groovy -p blockage=0.2..0.8 --where 'drag=100'",
            "  plankton find rotor.groovy -p drive=1..3 --max speed --within 1%%"
        })
public final class FindCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private CaseOptions options;

    @Option(names = "--where", paramLabel = "METRIC=VALUE", description = "Finds where the metric crosses the value.")
    private String condition;

    @Option(names = "--max", paramLabel = "METRIC", description = "Finds where the metric is largest.")
    private String largest;

    @Option(names = "--min", paramLabel = "METRIC", description = "Finds where the metric is smallest.")
    private String smallest;

    @Option(
            names = "--within",
            paramLabel = "TOLERANCE",
            description = "A share of the range, as 1%%, or a distance, as 2mm. By default, 0.1%%.")
    private String within;

    @Mixin
    private StudyOptions study;

    @Override
    public Integer call() throws IOException {
        Question question = question();
        return study.conduct(
                command.commandLine(),
                options.debug(),
                Optional.empty(),
                launcher -> Study.find(
                        options.existingScript(), options.classpath(), options.parameters(), question, launcher));
    }

    private Question question() {
        if (Stream.of(condition, largest, smallest).filter(Objects::nonNull).count() != 1) {
            throw new ParameterException(command.commandLine(), "Give one of --where, --max and --min.");
        } else if (condition != null) {
            return Question.where(condition, within);
        }
        return largest != null
                ? Question.extreme(Question.Goal.MAXIMUM, largest, within)
                : Question.extreme(Question.Goal.MINIMUM, smallest, within);
    }
}
