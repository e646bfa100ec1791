package plankton.dsl.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plankton.dsl.report.Page;
import plankton.dsl.run.Json;
import plankton.dsl.study.Study.Grade;
import plankton.engine.internal.io.Csv;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.results.SummaryJson;
import plankton.engine.internal.text.Words;

/** The outcome of each trial of a study, as a table. Nothing in it depends on where or when the runs were done. */
record Results(List<Row> rows, List<String> settings, List<String> metrics) {
    private static final int DIGITS = 6;
    private static final List<String> OWN_COLUMNS = List.of("status", "expectations", "folder");

    /**
     * @param link to its report or, failing that, its log; null if it has neither
     * @param isQueued whether a queue still has it
     * @param builds those that have worked on it
     */
    record Row(Trial trial, Outcome outcome, String link, boolean isQueued, List<String> builds) {
        String folder() {
            return trial.prospect().canRun() ? StudyFolder.RUNS + "/" + trial.name() : "";
        }

        Grade grade() {
            return isQueued
                    ? Grade.DONE
                    : switch (outcome.state()) {
                        case FINISHED, STEADY -> outcome.missed() ? Grade.MISSED : Grade.DONE;
                        case INVALID -> Grade.INVALID;
                        case DIVERGED, FAILED -> Grade.FAILED;
                        case PENDING, RUNNING, STOPPED -> Grade.UNFINISHED;
                    };
        }
    }

    static Results read(List<Trial> trials, StudyFolder folder, Set<String> queued) throws IOException {
        folder.requireInPlace();
        List<Row> rows = new ArrayList<>();
        for (Trial trial : trials) {
            rows.add(
                    trial.prospect().canRun()
                            ? read(trial, folder.task(trial.name()), queued.contains(trial.name()))
                            : new Row(trial, trial.prospect().refusal(), null, false, List.of()));
        }
        return new Results(
                rows,
                List.copyOf(trials.get(0).settings().keySet()),
                trials.stream()
                        .flatMap(trial -> trial.prospect().metrics().stream())
                        .distinct()
                        .toList());
    }

    private static Row read(Trial trial, TaskFolder task, boolean isQueued) throws IOException {
        String link = Stream.of(Layout.REPORT, TaskFolder.LOG)
                .filter(file -> Files.exists(task.path().resolve(file)))
                .map(file -> StudyFolder.RUNS + "/" + trial.name() + "/" + file)
                .findFirst()
                .orElse(null);
        return new Row(
                trial,
                isQueued ? task.outcome() : task.lastOutcome(),
                link,
                isQueued,
                task.effort().builds());
    }

    Grade worst() {
        return rows.stream().map(Row::grade).max(Comparator.naturalOrder()).orElseThrow();
    }

    /** Such as "7 finished, 2 invalid". */
    String tally() {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.outcome().state(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getValue() + " " + count.getKey().label())
                .collect(Collectors.joining(", "));
    }

    /** Why runs went wrong, and the warnings of the others. */
    List<String> problems() throws IOException {
        List<String> problems = new ArrayList<>();
        List<Row> foreign = new ArrayList<>(rows);
        Set<String> current = Set.of(Build.current());
        foreign.removeIf(row -> current.containsAll(row.builds()));
        if (!foreign.isEmpty()) {
            problems.add("warning: another build of Plankton made " + foreign.size() + " of the " + rows.size()
                    + " runs, wholly or in part, such as "
                    + foreign.get(0).trial().label() + ". "
                    + (mixesBuilds() ? "The study mixes builds: see the column `build` of results.csv. " : "")
                    + "--overwrite makes all runs again with this build.");
        }
        for (Row row : rows) {
            if (!row.outcome().message().isEmpty()) {
                problems.add(row.trial().label() + " " + row.outcome().describe());
            }
            row.outcome().warnings().forEach(warning -> problems.add(row.trial().label() + " warning: " + warning));
        }
        return problems;
    }

    String csv() {
        boolean mixed = mixesBuilds();
        List<String> barred = metrics.stream()
                .filter(name ->
                        rows.stream().anyMatch(row -> row.outcome().errors().containsKey(name)))
                .toList();
        List<String> header = header();
        barred.forEach(name -> header.add(unique(name + " error", header)));
        if (mixed) {
            header.add(unique("build", header));
        }
        StringBuilder csv = new StringBuilder(Csv.header(header));
        for (Row row : rows) {
            List<String> cells = new ArrayList<>();
            settings.forEach(name -> cells.add(row.trial().settings().get(name).cell()));
            metrics.forEach(name -> cells.add(Csv.number(row.outcome().metric(name))));
            cells.addAll(List.of(row.outcome().state().label(), row.outcome().expectations(), Csv.text(row.folder())));
            barred.forEach(name -> cells.add(Csv.number(row.outcome().error(name))));
            if (mixed) {
                cells.add(Csv.text(String.join(" ", row.builds())));
            }
            csv.append(String.join(",", cells)).append('\n');
        }
        return csv.toString();
    }

    /** The folder of the study, each of its runs, and its problems. */
    JsonObject json(Path folder) throws IOException {
        JsonArray runs = new JsonArray();
        for (Row row : rows) {
            JsonObject run = row.folder().isEmpty() ? new JsonObject() : Json.about(folder.resolve(row.folder()));
            run.add("parameters", Value.json(row.trial().settings()));
            run.addProperty("status", row.outcome().state().label());
            run.add("metrics", SummaryJson.tree(row.outcome().metrics()));
            run.add("errors", SummaryJson.tree(row.outcome().errors()));
            runs.add(run);
        }
        JsonObject json = Json.about(folder);
        json.add("runs", runs);
        json.add("warnings", SummaryJson.tree(problems()));
        return json;
    }

    /** For the terminal, with a header. */
    List<List<String>> table() {
        List<List<String>> table = new ArrayList<>();
        table.add(header().subList(0, settings.size() + metrics.size() + 1));
        for (Row row : rows) {
            List<String> cells = values(row);
            cells.add(status(row));
            table.add(cells);
        }
        return table;
    }

    void addTo(Page page) {
        List<List<Object>> table = new ArrayList<>();
        for (Row row : rows) {
            List<Object> cells = new ArrayList<>(values(row));
            cells.add(new Page.Mark(status(row), row.grade() == Grade.DONE));
            cells.add(
                    row.link() == null
                            ? ""
                            : new Page.Link(row.link().endsWith(Layout.REPORT) ? "report" : "log", row.link()));
            table.add(cells);
        }
        page.table(Stream.concat(table().get(0).stream(), Stream.of("run")).toList(), table);
    }

    /** For people. Either number may be NaN. */
    static String withBar(double value, double error) {
        String bar = Double.isFinite(error) ? " +- " + Words.number(error, 2) : "";
        return Double.isFinite(value) ? Words.number(value, DIGITS) + bar : "";
    }

    /** For a column that gives way to those that are there. */
    static String unique(String name, List<String> taken) {
        return taken.contains(name) ? unique(name + "_", taken) : name;
    }

    private boolean mixesBuilds() {
        return rows.stream().flatMap(row -> row.builds().stream()).distinct().count() > 1;
    }

    private List<String> values(Row row) {
        List<String> cells = new ArrayList<>();
        settings.forEach(name -> cells.add(row.trial().settings().get(name).label()));
        metrics.forEach(name ->
                cells.add(withBar(row.outcome().metric(name), row.outcome().error(name))));
        return cells;
    }

    private static String status(Row row) {
        return row.outcome().state().label() + (row.outcome().missed() ? ", missed an expect" : "");
    }

    /** A name that another column has taken says what it is. */
    private List<String> header() {
        List<String> header = new ArrayList<>();
        settings.forEach(name -> header.add(OWN_COLUMNS.contains(name) ? name + " (parameter)" : name));
        metrics.forEach(
                name -> header.add(OWN_COLUMNS.contains(name) || settings.contains(name) ? name + " (metric)" : name));
        header.addAll(OWN_COLUMNS);
        return header;
    }
}
