package plankton.dsl.study;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plankton.dsl.report.Page;
import plankton.dsl.study.Study.Grade;
import plankton.engine.internal.io.Csv;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.text.Words;

/** The outcome of each trial of a study, as a table. Nothing in it depends on where or when the runs were done. */
record Results(List<Row> rows, List<String> settings, List<String> metrics) {
    private static final int DIGITS = 6;
    private static final List<String> OWN_COLUMNS = List.of("status", "expectations", "folder");

    /**
     * @param link to its report or, failing that, its log; null if it has neither
     * @param isQueued whether a queue still has it
     */
    record Row(Trial trial, Outcome outcome, String link, boolean isQueued) {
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
        List<Row> rows = new ArrayList<>();
        for (Trial trial : trials) {
            rows.add(
                    trial.prospect().canRun()
                            ? read(trial, folder.task(trial.name()), queued.contains(trial.name()))
                            : new Row(trial, trial.prospect().refusal(), null, false));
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
        return new Row(trial, isQueued ? task.outcome() : task.lastOutcome(), link, isQueued);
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
    List<String> problems() {
        List<String> problems = new ArrayList<>();
        for (Row row : rows) {
            if (!row.outcome().message().isEmpty()) {
                problems.add(row.trial().label() + " " + row.outcome().describe());
            }
            row.outcome().warnings().forEach(warning -> problems.add(row.trial().label() + " warning: " + warning));
        }
        return problems;
    }

    String csv() {
        StringBuilder csv = new StringBuilder(Csv.header(header()));
        for (Row row : rows) {
            List<String> cells = new ArrayList<>();
            settings.forEach(name -> cells.add(row.trial().settings().get(name).cell()));
            metrics.forEach(name -> cells.add(Csv.number(row.outcome().metric(name))));
            cells.addAll(List.of(row.outcome().state().label(), row.outcome().expectations(), Csv.text(row.folder())));
            csv.append(String.join(",", cells)).append('\n');
        }
        return csv.toString();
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

    private static String number(double value) {
        return Double.isFinite(value) ? Words.number(value, DIGITS) : "";
    }

    private List<String> values(Row row) {
        List<String> cells = new ArrayList<>();
        settings.forEach(name -> cells.add(row.trial().settings().get(name).label()));
        metrics.forEach(name -> cells.add(number(row.outcome().metric(name))));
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
