package plankton.dsl.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import plankton.engine.internal.results.RunSummary;

/** The tables for the plots. To fit the budget it keeps only the paths of most bodies, and then drops rows evenly. */
final class Curves {
    private static final int MOST_IN_FULL = 50;
    private static final int MOST_PATHS = 500;
    private static final int FEWEST_ROWS = 10;
    private static final List<String> PATH = List.of("time", "x", "y");

    private final Omissions omissions;
    private final List<Sheet> sheets = new ArrayList<>();

    private record Sheet(String kind, String name, TableFile.Part part, List<String> columns) {
        int varying() {
            return (int) columns.stream().filter(part::varies).count();
        }

        double[] column(String column) {
            return part.values()[columns.indexOf(column)];
        }
    }

    Curves(Path folder, RunSummary summary, Budget budget, Omissions omissions) throws IOException {
        this.omissions = omissions;
        Tables tables = new Tables(folder, summary, MOST_PATHS, omissions.lost());
        tables.entries.forEach(this::add);
        chooseRows(budget);
        for (Tables.Entry entry : tables.entries) {
            entry.file().take();
        }
        tables.reportLosses();
    }

    private void add(Tables.Entry entry) {
        boolean bodies = entry.kind().equals("bodies");
        List<String> all = entry.file().columns();
        int count = 0;
        for (TableFile.Part part : entry.file().parts.values()) {
            if (++count <= MOST_IN_FULL) {
                // With a law for each body, nearly all the shares of any one body are zero.
                List<String> columns = all.stream()
                        .filter(column -> !(bodies && column.contains(".") && part.isZero(column)))
                        .toList();
                sheets.add(new Sheet(entry.kind(), entry.lineName() + part.name, part, columns));
            } else if (bodies && count <= MOST_PATHS) {
                sheets.add(new Sheet(entry.kind(), part.name, part, PATH));
            }
        }
        if (count > MOST_IN_FULL) {
            omissions
                    .thinned()
                    .add("the plots cover the first " + MOST_IN_FULL + " of " + count + " " + entry.kind()
                            + (bodies ? ", and the paths of " + Math.min(count, MOST_PATHS) : ""));
        }
    }

    private void chooseRows(Budget budget) {
        int longest = sheets.stream().mapToInt(sheet -> sheet.part.rows).max().orElse(0);
        int shortestCut = longest;
        long numbersLeft = budget.numbers();
        long columnsLeft = 1 + sheets.stream().mapToLong(Sheet::varying).sum();
        for (Sheet sheet : sheets) {
            // A metric is what the user asked to see, so that table comes first and may take a third.
            long favoured = sheet.kind.equals("metrics") ? numbersLeft / 3 / (sheet.varying() + 1) : 0;
            int most = (int) Math.max(FEWEST_ROWS, Math.max(numbersLeft / columnsLeft, favoured));
            numbersLeft -= (long) sheet.varying() * Math.min(most, sheet.part.rows);
            columnsLeft -= sheet.varying();
            shortestCut = most < sheet.part.rows ? Math.min(shortestCut, most) : shortestCut;
            sheet.part.want(sheet.columns, Budget.spread(sheet.part.rows, most));
        }
        if (shortestCut < longest) {
            omissions
                    .thinned()
                    .add("some plots show only " + shortestCut + " of up to " + longest
                            + " rows, which can hide fast oscillations");
        }
    }

    /** Hands over the x and the y of each body's path. */
    void forEachPath(BiConsumer<double[], double[]> action) {
        sheets.stream()
                .filter(sheet -> sheet.kind.equals("bodies"))
                .forEach(sheet -> action.accept(sheet.column("x"), sheet.column("y")));
    }

    JsonArray pack() {
        JsonArray packed = new JsonArray();
        sheets.forEach(sheet -> packed.add(pack(sheet)));
        return packed;
    }

    private static JsonObject pack(Sheet sheet) {
        JsonArray columns = new JsonArray();
        for (String name : sheet.columns) {
            JsonArray column = new JsonArray();
            column.add(name);
            column.add(Packed.exact(sheet.column(name)));
            columns.add(column);
        }
        JsonObject packed = new JsonObject();
        packed.addProperty("kind", sheet.kind);
        packed.addProperty("name", sheet.name);
        packed.addProperty("rows", sheet.part.values()[0].length);
        packed.add("columns", columns);
        return packed;
    }
}
