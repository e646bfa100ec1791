package plankton.dsl.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import plankton.engine.internal.io.IoErrors;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.results.RunSummary;
import plankton.engine.internal.text.Words;

/** Opens the tables of a run, and tells where they fall short of its summary. */
final class Tables {
    /** @param kind "metrics", "bodies", "walls", "probes" or "lines" */
    record Entry(String kind, String lineName, TableFile file) {}

    final List<Entry> entries = new ArrayList<>();

    private final Path folder;
    private final RunSummary summary;
    private final int mostParts;
    private final Map<Entry, Set<String>> expectedNames = new HashMap<>();
    private final List<String> losses;

    Tables(Path folder, RunSummary summary, int mostParts, List<String> losses) {
        this.folder = folder;
        this.summary = summary;
        this.mostParts = mostParts;
        this.losses = losses;
        open("metrics", "", Layout.SERIES, "time", Set.of(""));
        open(
                "bodies",
                "",
                Layout.BODIES,
                "time,x,y,angle,u,v,spin,fx,fy,torque",
                summary.bodies().keySet());
        open("walls", "", Layout.WALLS, "time,fx,fy", summary.walls().keySet());
        open("probes", "", Layout.PROBES, "time,u,v,p", Set.of());
        // Profiles are written last, so a run that was killed has none.
        summary.lines()
                .keySet()
                .forEach(name -> open(
                        "lines",
                        name,
                        Layout.line(name),
                        "x,y,u,v,p",
                        Overview.isComplete(summary) ? Set.of("") : Set.of()));
    }

    private void open(String kind, String lineName, String name, String columns, Set<String> names) {
        Path path = folder.resolve(name);
        if (!Files.exists(path)) {
            if (!names.isEmpty()) {
                losses.add(name + " is missing.");
            }
            return;
        }
        try {
            TableFile file = new TableFile(path, !kind.equals("metrics") && !kind.equals("lines"), mostParts);
            if (file.columns().containsAll(List.of(columns.split(",")))) {
                entries.add(new Entry(kind, lineName, file));
                expectedNames.put(entries.get(entries.size() - 1), names);
            } else {
                losses.add(name + " lacks its header, or some of its columns.");
            }
        } catch (IOException e) {
            losses.add(name + " cannot be read: " + IoErrors.reason(e) + ".");
        }
    }

    /** Call it once the values are taken, which may find more damage. */
    void reportLosses() {
        List<TableFile.Part> overTime = entries.stream()
                .filter(entry -> !entry.kind.equals("lines"))
                .flatMap(entry -> entry.file.parts.values().stream())
                .toList();
        int rows = overTime.stream().mapToInt(part -> part.rows).max().orElse(0);
        // The summary of a killed run is from its last checkpoint, which need not have a row.
        double end = Overview.isComplete(summary)
                ? summary.time()
                : Math.min(
                        summary.time(),
                        overTime.stream()
                                .mapToDouble(TableFile.Part::lastTime)
                                .max()
                                .orElse(0));
        for (Entry entry : entries) {
            loss(entry, rows, end).ifPresent(loss -> losses.add(folder.relativize(entry.file.path) + " " + loss + "."));
        }
    }

    private Optional<String> loss(Entry entry, int rows, double end) {
        TableFile file = entry.file;
        boolean complete = Overview.isComplete(summary);
        if (file.firstDamagedRow() > 0) {
            return Optional.of("is damaged, first in row " + file.firstDamagedRow());
        }
        for (TableFile.Part part : entry.kind.equals("lines") ? List.<TableFile.Part>of() : file.parts.values()) {
            if (part.lastTime() < end - 1e-9 * Math.abs(end)) {
                return Optional.of("is cut short: it ends at t = " + Words.number(part.lastTime(), 6)
                        + " s, and the run at " + Words.number(summary.time(), 6) + " s");
            }
            if (complete && part.rows < rows) {
                return Optional.of("has only " + part.rows + " of the " + rows + " times of the other tables");
            }
        }
        for (String name : expectedNames.get(entry)) {
            if (!file.parts.containsKey(name) && (complete || end > 0)) {
                return Optional.of("has no rows" + (name.isEmpty() ? "" : " for '" + name + "'"));
            }
        }
        return complete && file.isTorn() ? Optional.of("is cut short in the middle of a row") : Optional.empty();
    }
}
