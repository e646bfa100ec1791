package plankton.dsl.study;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import plankton.dsl.report.Page;
import plankton.engine.internal.io.AtomicFile;
import plankton.engine.internal.io.Layout;

/** Several runs of one case, and what they show together. */
public abstract sealed class Study permits Sweep, Convergence, Find {
    private final String kind;
    private final List<Trial> trials;

    /** How a study ended, from best to worst. */
    public enum Grade {
        DONE,
        /** Every run is complete, and one that counts missed an {@code expect}. */
        MISSED,
        INVALID,
        FAILED,
        /** Some runs were stopped or never started: the same command carries on. */
        UNFINISHED
    }

    /**
     * For the terminal.
     *
     * @param tables each as rows, of which the first is the header
     * @param json the same for a program
     */
    public record Conclusion(List<List<List<String>>> tables, List<String> remarks, Grade grade, JsonObject json) {}

    Study(String kind, List<Trial> trials) {
        this.kind = kind;
        this.trials = List.copyOf(trials);
    }

    /**
     * Plans a run for every combination of values.
     *
     * @param parameters for each name, a list of values as typed after {@code -p}
     * @param averaged the parameters to take the mean over
     * @throws IllegalArgumentException if the lists are wrong, or no combination gives a valid case
     */
    public static Study sweep(
            Path script, List<Path> classpath, Map<String, String> parameters, List<String> averaged, Launcher launcher)
            throws IOException {
        return Sweep.of(Variant.of(script, classpath), parameters, averaged, launcher);
    }

    /**
     * Plans a run at each level.
     *
     * @throws IllegalArgumentException if no level gives a valid case
     */
    public static Study convergence(
            Path script, List<Path> classpath, Map<String, String> parameters, Levels levels, Launcher launcher)
            throws IOException {
        return Convergence.of(Variant.of(script, classpath).with(parameters), levels, launcher);
    }

    /**
     * Plans the first runs of a search.
     *
     * @param parameters as typed after {@code -p}, with a range for one of them
     * @throws IllegalArgumentException if the question is wrong, or the case is at an end of the range
     */
    public static Study find(
            Path script, List<Path> classpath, Map<String, String> parameters, Question question, Launcher launcher)
            throws IOException {
        return Find.of(Variant.of(script, classpath).with(parameters), question, launcher);
    }

    /**
     * Does the runs that the folder lacks, and writes the table and the report.
     *
     * @param out by default, the folder under {@code out/CASE} that this study had before, or a new one
     */
    public Conclusion conduct(Optional<Path> out, boolean overwrite, Runner runner, PrintWriter err)
            throws IOException {
        Variant variant = trials.get(0).variant();
        Inputs inputs = Inputs.of(
                variant.home(),
                trials.stream()
                        .flatMap(trial -> trial.prospect().files().stream())
                        .collect(Collectors.toSet()));
        Manifest manifest = Manifest.of(kind, variant, inputs);
        Path path = out.isPresent()
                ? out.get()
                : StudyFolder.usual(Path.of("out"), manifest, variant.home(), overwrite, err);
        new StudyFiles(path).refuseIfInTheWay(ownTables());
        try (StudyFolder folder = StudyFolder.open(path, manifest, variant.home(), overwrite)) {
            List<Job> jobs = unsettled(trials, folder, inputs);
            err.println(jobs.size() + " of " + trials.size() + " runs to do, in " + path);
            Set<String> queued = runner.run(folder, jobs);
            List<Trial> all = new ArrayList<>(trials);
            Results results = Results.read(all, folder, queued);
            for (Optional<Trial> next = next(results); next.isPresent(); next = next(results)) {
                all.add(next.get());
                jobs = unsettled(List.of(next.get()), folder, inputs);
                queued = jobs.isEmpty() || runner.isStopping() ? queued : runner.run(folder, jobs);
                results = Results.read(all, folder, queued);
            }
            results.problems().forEach(err::println);

            Page page = new Page(variant.caseName() + ": " + kind);
            page.paragraph("Runs: " + results.tally() + ".");
            results.problems().forEach(page::warning);
            new StudyFiles(path).deleteMeans();
            Conclusion conclusion = conclude(results, page, path);
            AtomicFile.write(path.resolve(StudyFolder.RESULTS), results.csv());
            results.addTo(page.heading("Runs"));
            page.write(path.resolve(Layout.REPORT));
            String advice = "; the same command" + (overwrite ? " without --overwrite" : "") + " carries on";
            err.println(results.tally() + (conclusion.grade() == Grade.UNFINISHED || !queued.isEmpty() ? advice : ""));
            err.println("results in " + path + "; open " + path.resolve(Layout.REPORT));
            return conclusion;
        }
    }

    /** The files that only this kind of study writes. */
    List<String> ownTables() {
        return List.of();
    }

    /** The run that these results call for, if the study is not planned from the start. */
    Optional<Trial> next(Results results) {
        return Optional.empty();
    }

    /** Adds what this kind of study finds to its report, and writes any table of its own. */
    abstract Conclusion conclude(Results results, Page page, Path folder) throws IOException;

    private static List<Job> unsettled(List<Trial> trials, StudyFolder folder, Inputs inputs) throws IOException {
        List<Job> jobs = new ArrayList<>();
        for (Trial trial : trials) {
            TaskFolder task = folder.task(trial.name());
            if (trial.prospect().canRun() && !task.outcome().state().isSettled()) {
                jobs.add(new Job(trial, task, inputs.only(trial.prospect().files())));
            }
        }
        return jobs;
    }
}
