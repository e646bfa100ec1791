package plankton.dsl.validate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import plankton.dsl.study.Batch;
import plankton.engine.internal.text.Names;

/** The checks that were asked for, and the way from their runs to the table and the report. */
public final class Validation {
    private final Plan plan;
    private final Path out;
    private final Batch batch;
    private final List<Check> chosen;

    /** Which checks to make. With no names it is all of the quick or the full set. */
    public record Selection(boolean full, List<String> names) {}

    /**
     * @param cases the folder of the shipped cases
     * @param log takes lines of progress, from several threads
     * @throws IllegalArgumentException if a name selects nothing, or a reference cannot be read or has rows
     *     that are neither checked nor waived
     */
    public Validation(List<Study> studies, Selection selection, Path cases, Path out, Consumer<String> log) {
        this.out = out;
        plan = new Plan(new Workspace(cases, out));
        studies.forEach(study -> study.describe(plan));
        plan.requireEveryReferenceRow();
        batch = new Batch(log);
        chosen = choose(plan.checks, selection);
    }

    private static List<Check> choose(List<Check> all, Selection selection) {
        List<Check> offered =
                all.stream().filter(check -> selection.full() || check.quick()).toList();
        for (String name : selection.names()) {
            if (all.stream().noneMatch(check -> check.answersTo(name))) {
                throw new IllegalArgumentException("There is no study '" + name + "'."
                        + Names.nearest(name, namesOf(all))
                                .map(near -> " Did you mean '" + near + "'?")
                                .orElse(" `plankton validate --full --list` gives the names."));
            } else if (offered.stream().noneMatch(check -> check.answersTo(name))) {
                throw new IllegalArgumentException("'" + name + "' is not in the quick set: add --full.");
            }
        }
        return offered.stream()
                .filter(check -> selection.names().isEmpty()
                        || selection.names().stream().anyMatch(check::answersTo))
                .toList();
    }

    private static Set<String> namesOf(List<Check> checks) {
        Set<String> names = new LinkedHashSet<>();
        for (Check check : checks) {
            names.add(check.part());
            names.add(check.part().split("-", 2)[0]);
        }
        return names;
    }

    /** The folder names of the runs that each chosen name needs. */
    public Map<String, Set<String>> runsByName() {
        Map<String, Set<String>> parts = new LinkedHashMap<>();
        for (Check check : chosen) {
            Set<String> runs = parts.computeIfAbsent(check.part(), name -> new LinkedHashSet<>());
            check.runs().forEach(run -> runs.add(run.name()));
        }
        return parts;
    }

    /** Makes the runs that are missing, so many at a time, and gives the chosen rows. */
    public List<Row> run(int jobs) throws IOException {
        batch.complete(runs().stream().map(Run::entry).toList(), jobs);
        return chosen.stream().map(Check::evaluate).toList();
    }

    /** From any thread: makes {@link #run} return soon, with checkpoints written. */
    public void requestStop() {
        batch.requestStop();
    }

    public boolean wasStopped() {
        return batch.wasStopped();
    }

    /** A sentence for each chosen run that broke down or could not run. */
    public List<String> failures() {
        return runs().stream()
                .flatMap(run -> run.entry().failure().map(why -> run.name() + ": " + why).stream())
                .toList();
    }

    /** Reports the chosen rows, and all others whose runs the folder holds. Gives the path of the page. */
    public Path report() throws IOException {
        List<Row> rows = plan.checks.stream()
                .filter(check -> chosen.contains(check) || (!check.runs().isEmpty() && check.isComplete()))
                .map(Check::evaluate)
                .toList();
        List<Figure> figures = plan.figures.stream().filter(Figure::canBeDrawn).toList();
        return new ValidationReport(rows, failures(), figures).write(out);
    }

    private List<Run> runs() {
        Map<String, Run> distinct = new LinkedHashMap<>();
        chosen.forEach(check -> check.runs().forEach(run -> distinct.putIfAbsent(run.name(), run)));
        return List.copyOf(distinct.values());
    }
}
