package plankton.dsl.validate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import plankton.dsl.report.Picture;
import plankton.dsl.report.Plot;

/** Collects what the studies state. */
public final class Plan {
    final List<Check> checks = new ArrayList<>();
    final List<Figure> figures = new ArrayList<>();
    private final Workspace workspace;

    /** For each reference that is loaded, the lines that no check or waiver has claimed yet. */
    private final Map<Path, Set<Long>> unclaimed = new TreeMap<>();

    Plan(Workspace workspace) {
        this.workspace = workspace;
    }

    /** A shipped case as it stands. Checks that state the same run share it. */
    public Run run(String caseName) {
        return new Run(workspace, caseName);
    }

    /** Each of its rows must reach a check through {@link Part#against}, or be waived. */
    public Reference reference(String fileName) {
        Reference table = Reference.read(workspace.cases().resolve("reference").resolve(fileName));
        unclaimed.putIfAbsent(table.file(), new TreeSet<>(table.lines()));
        return table;
    }

    /** So that a number which is hard to meet cannot be left out in silence. */
    void requireEveryReferenceRow() {
        unclaimed.forEach((file, lines) -> {
            if (!lines.isEmpty()) {
                throw new IllegalArgumentException("No study checks or waives "
                        + (lines.size() == 1 ? "line " : "lines ")
                        + lines.stream().map(String::valueOf).collect(Collectors.joining(", ")) + " of " + file + ".");
            }
        });
    }

    /** Checks that are cheap enough for the quick set, under the name that selects them. */
    public Part quick(String name) {
        return new Part(name, true);
    }

    /** Checks that only the full set has. */
    public Part full(String name) {
        return new Part(name, false);
    }

    /** A plot of whichever of these runs are complete. It is left out if none is. */
    public void plot(String name, List<Run> runs, Supplier<Plot> plot) {
        figures.add(new Figure(name + ".svg", runs, (file, page) -> {
            Plot drawn = plot.get();
            drawn.write(file);
            page.plot(drawn);
        }));
    }

    /** The last state of a run, coloured by a field that {@link Picture} knows. */
    public void picture(String name, Run run, String field) {
        Path results = run.folder();
        figures.add(new Figure(name + ".png", List.of(run), (file, page) -> {
            Picture.ofLastState(results, field, file);
            page.image(file);
        }));
    }

    /** The checks that one name selects. */
    public final class Part {
        private final String name;
        private final boolean quick;
        private final List<Reference> pending = new ArrayList<>();

        private Part(String name, boolean quick) {
            this.name = name;
            this.quick = quick;
        }

        /** Names rows of a reference that the next check compares with. */
        public Part against(Reference rows) {
            pending.add(rows);
            return this;
        }

        /** Adds a row to the table that says why nothing is compared with these rows of a reference. */
        public Part waive(String what, Reference rows, String reason) {
            Reading waiver = Reading.waived(reason);
            return against(rows).check(what, List.of(), () -> waiver);
        }

        /** Adds a row to the table. Its reading is taken only once all of its runs are complete. */
        public Part check(String quantity, List<Run> runs, Supplier<Reading> reading) {
            checks.add(new Check(name, quick, quantity, runs, reading));
            pending.forEach(rows -> rows.lines().forEach(unclaimed.get(rows.file())::remove));
            pending.clear();
            return this;
        }

        public Part check(String quantity, Run run, Supplier<Reading> reading) {
            return check(quantity, List.of(run), reading);
        }
    }
}
