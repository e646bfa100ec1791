package plankton.dsl.validate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import plankton.dsl.report.Page;
import plankton.engine.Simulation;
import plankton.engine.internal.io.AtomicFile;

/** The table and the figures, as one HTML page and as Markdown with a folder of pictures. */
record ValidationReport(List<Row> rows, List<String> failures, List<Figure> figures) {
    private static final String PICTURES = "validation";

    Path write(Path out) throws IOException {
        Path pictures = Files.createDirectories(out.resolve(PICTURES));
        Page page = new Page("Validation").paragraph(provenance());
        failures.forEach(page::warning);
        page.table(Row.HEADER, rows.stream().map(ValidationReport::marked).toList());
        Row.reasons(rows).forEach(page::paragraph);
        for (Figure figure : figures) {
            figure.drawing().write(pictures.resolve(figure.fileName()), page);
        }
        AtomicFile.write(out.resolve("validation.md"), markdown());
        Path file = out.resolve("report.html");
        page.write(file);
        return file;
    }

    private static List<Object> marked(Row row) {
        List<Object> cells = new ArrayList<>(row.cells());
        Verdict verdict = row.reading().verdict();
        if (!verdict.needsReason()) {
            cells.set(cells.size() - 1, new Page.Mark(verdict.label(), verdict.isGood()));
        }
        return cells;
    }

    private String markdown() {
        StringBuilder text = new StringBuilder(provenance()).append("\n\n");
        text.append(line(Row.HEADER)).append(line(Collections.nCopies(Row.HEADER.size(), "---")));
        rows.forEach(row -> text.append(line(row.cells())));
        Row.reasons(rows).forEach(reason -> text.append("\n" + reason + "\n"));
        failures.forEach(failure -> text.append("\n" + failure + "\n"));
        figures.forEach(
                figure -> text.append("\n![" + figure.fileName() + "](" + PICTURES + "/" + figure.fileName() + ")\n"));
        return text.toString();
    }

    private static String line(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String provenance() {
        return "Plankton " + Simulation.version() + " on Java "
                + Runtime.version().feature()
                + ". A time is the wall time of a row's runs, on one thread each; rows share runs.";
    }
}
