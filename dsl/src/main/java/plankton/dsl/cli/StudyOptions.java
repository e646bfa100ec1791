package plankton.dsl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import plankton.dsl.study.Launcher;
import plankton.dsl.study.Resources;
import plankton.dsl.study.Runner;
import plankton.dsl.study.SlurmOptions;
import plankton.dsl.study.Study;

/** What {@code sweep}, {@code converge} and {@code find} share: where the results go, and where the runs are done. */
final class StudyOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder of the study. By default, one under out/CASE that the same command finds again.")
    private Path out;

    @Option(names = "--overwrite", description = "Deletes the results in the folder, and starts again.")
    private boolean overwrite;

    @Option(names = "--jobs", paramLabel = "N", description = "The most runs at once.")
    private Integer jobs;

    @Option(
            names = {"--threads", "--cores"},
            paramLabel = "N",
            description = "For each run. By default its share of the cores; on Slurm, one.")
    private Integer threads;

    @Option(
            names = {"--memory", "--mem"},
            paramLabel = "SIZE",
            description = "For each run, such as 800M or 4G.")
    private String memory;

    @Option(
            names = "--checkpoint-every",
            paramLabel = "SECONDS",
            description = "The wall time between the checkpoints of a run. By default, 180.")
    private Double checkpointSeconds;

    @Option(names = "--slurm", description = "Submits the runs to Slurm, as job arrays.")
    private boolean slurm;

    @Option(names = "--partition", paramLabel = "NAME", description = "With --slurm: the partition.")
    private String partition;

    @Option(
            names = "--time",
            paramLabel = "LIMIT",
            description = "With --slurm: the limit of each run, as 90 (minutes) or 12:00:00.")
    private String time;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "With --slurm: one more option for sbatch, as in --sbatch=--account=lab.")
    private List<String> extra = new ArrayList<>();

    @Option(
            names = "--detach",
            description = "With --slurm: returns at once. The same command later collects the results.")
    private boolean detach;

    @Mixin
    private JsonOutput json;

    @FunctionalInterface
    interface Planner {
        Study plan(Launcher launcher) throws IOException;
    }

    /** @param localJobs the most runs at once on this machine, if the user does not say */
    @SuppressWarnings("try")
    int conduct(CommandLine line, boolean debug, Optional<Integer> localJobs, Planner planner) throws IOException {
        check(line);
        Launcher launcher = new Launcher(Installation.launcher(), debug, Optional.ofNullable(checkpointSeconds));
        Runner runner = runner(launcher, localJobs, line.getErr());
        Study study = planner.plan(launcher);
        try (Interruption ignored = new Interruption(runner::requestStop, line.getErr())) {
            Study.Conclusion conclusion = study.conduct(Optional.ofNullable(out), overwrite, runner, line.getErr());
            if (json.isWanted()) {
                print(conclusion, line.getErr());
                JsonOutput.print(conclusion.json(), line.getOut());
            } else {
                print(conclusion, line.getOut());
            }
            return switch (conclusion.grade()) {
                case DONE -> ExitStatus.DONE;
                case MISSED -> ExitStatus.MISSED;
                case INVALID -> ExitStatus.INVALID;
                case FAILED -> ExitStatus.FAILED;
                case UNFINISHED -> ExitStatus.INTERRUPTED;
            };
        }
    }

    private void check(CommandLine line) {
        if (!slurm && (partition != null || time != null || !extra.isEmpty() || detach)) {
            throw new CommandLine.ParameterException(line, "--partition, --time, --sbatch and --detach need --slurm.");
        } else if (!extra.stream().allMatch(option -> option.startsWith("-"))) {
            throw new CommandLine.ParameterException(
                    line, "--sbatch takes a whole option, as in --sbatch=--account=lab.");
        } else if (checkpointSeconds != null && !(checkpointSeconds >= 0)) {
            throw new CommandLine.ParameterException(line, "--checkpoint-every takes zero or more seconds.");
        }
    }

    private Runner runner(Launcher launcher, Optional<Integer> localJobs, PrintWriter err) {
        Resources resources = new Resources(
                Optional.ofNullable(jobs).or(() -> slurm ? Optional.empty() : localJobs),
                Optional.ofNullable(threads),
                Optional.ofNullable(memory).map(Resources::megabytesOf));
        if (!slurm) {
            return Runner.local(launcher, resources, err);
        }
        SlurmOptions options =
                new SlurmOptions(Optional.ofNullable(partition), Optional.ofNullable(time), extra, detach);
        return Runner.slurm(launcher, resources, options, err);
    }

    private static void print(Study.Conclusion conclusion, PrintWriter out) {
        for (List<List<String>> table : conclusion.tables()) {
            out.println();
            Text.table(table, out);
        }
        conclusion.remarks().forEach(remark -> out.println("\n" + remark));
    }
}
