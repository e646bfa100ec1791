package plankton.dsl.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import plankton.dsl.study.Study;

/** Runs a case for every combination of some values. */
@Command(
        name = "sweep",
        description = "Runs a case for every combination of values, here or on Slurm, and draws its metrics.",
        footer = {
            "%nEach -p takes a list: a,b,c; 0.1..0.9:9 for nine values; 1..5; 1mm..8mm:4:log; or '\"a,b\",c'.",
            "Started again, a sweep skips what is done and resumes what was cut off.",
            "%nExamples:",
            "  plankton sweep cases/cylinder-array.groovy -p spacing=5mm,2.5mm -p criterion=error,distance",
            "  plankton sweep cases/channel-cylinder.groovy -p blockage=0.1..0.9:9 --slurm --time 30",
            "  plankton sweep swimmers.groovy -p count=4,8 -p seed=1..10 --mean seed"
        })
public final class SweepCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private CaseOptions options;

    @Option(
            names = "--mean",
            paramLabel = "NAME",
            description = "Averages the metrics over this parameter, such as a seed, into means.csv.")
    private List<String> averaged = new ArrayList<>();

    @Mixin
    private StudyOptions study;

    @Override
    public Integer call() throws IOException {
        return study.conduct(
                command.commandLine(),
                options.debug(),
                Optional.empty(),
                launcher -> Study.sweep(
                        options.existingScript(), options.classpath(), options.parameters(), averaged, launcher));
    }
}
