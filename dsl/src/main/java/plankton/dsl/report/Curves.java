package plankton.dsl.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import plankton.engine.internal.io.ResultFolder;
import plankton.engine.internal.io.Table;

/** The tables for the plots. To fit the budget it keeps only the paths of most bodies, and then drops rows evenly. */
final class Curves {
    private static final int MOST_IN_FULL = 50;
    private static final int MOST_PATHS = 500;
    private static final int FEWEST_ROWS = 10;
    private static final List<String> PATH = List.of("time", "x", "y");

    private final ResultFolder results;
    private final Budget budget;
    private final List<String> omissions;
    private final List<Sheet> sheets = new ArrayList<>();

    /** One table of one kind: "metrics", "bodies", "walls", "probes" or "lines". */
    private record Sheet(String kind, String name, int rows, List<String> columns, List<double[]> values) {
        int varying() {
            int count = 0;
            for (double[] column : values) {
                count += Packed.isConstant(column) ? 0 : 1;
            }
            return count;
        }
    }

    Curves(ResultFolder results, Budget budget, List<String> omissions) {
        this.results = results;
        this.budget = budget;
        this.omissions = omissions;
    }

    JsonArray pack() {
        Table series = results.series();
        add("metrics", "", series, series.columns());
        addAll("bodies", results.bodies().byName());
        addAll("walls", results.walls().byName());
        addAll("probes", results.probes().byName());
        addAll("lines", results.lines());
        int[] varying = new int[sheets.size()];
        int longest = 0;
        for (int i = 0; i < varying.length; i++) {
            varying[i] = sheets.get(i).varying();
            longest = Math.max(longest, sheets.get(i).rows);
        }
        JsonArray packed = new JsonArray();
        int shortestCut = longest;
        long left = budget.numbers();
        for (int i = 0; i < varying.length; i++) {
            // A metric is what the user asked to see, so that table comes first and may take a third.
            Sheet sheet = sheets.get(i);
            long columns = 1;
            for (int k = i; k < varying.length; k++) {
                columns += varying[k];
            }
            int most = (int) Math.max(FEWEST_ROWS, Math.max(left / columns, i == 0 ? left / 3 / (varying[0] + 1) : 0));
            left -= (long) varying[i] * Math.min(most, sheet.rows);
            shortestCut = most < sheet.rows ? Math.min(shortestCut, most) : shortestCut;
            packed.add(pack(sheet, Budget.spread(sheet.rows, most)));
        }
        if (shortestCut < longest) {
            omissions.add("some plots show only " + shortestCut + " of up to " + longest
                    + " rows, which can hide fast oscillations");
        }
        return packed;
    }

    private void addAll(String kind, Map<String, Table> tables) {
        boolean bodies = kind.equals("bodies");
        int count = 0;
        for (Map.Entry<String, Table> entry : tables.entrySet()) {
            List<String> columns = new ArrayList<>(entry.getValue().columns());
            if (!kind.equals("lines")) {
                columns.remove(1);
            }
            if (++count <= (bodies ? MOST_PATHS : MOST_IN_FULL)) {
                add(kind, entry.getKey(), entry.getValue(), count <= MOST_IN_FULL ? columns : PATH);
            }
        }
        if (count > MOST_IN_FULL) {
            omissions.add("the plots cover the first " + MOST_IN_FULL + " of " + count + " " + kind
                    + (bodies ? ", and the paths of " + Math.min(count, MOST_PATHS) : ""));
        }
    }

    private void add(String kind, String name, Table table, List<String> columns) {
        List<double[]> values = new ArrayList<>();
        for (String column : columns) {
            values.add(table.numbers(column));
        }
        sheets.add(new Sheet(kind, name, table.rows(), columns, values));
    }

    private static JsonObject pack(Sheet sheet, int[] rows) {
        JsonArray columns = new JsonArray();
        for (int i = 0; i < sheet.columns.size(); i++) {
            JsonArray column = new JsonArray();
            column.add(sheet.columns.get(i));
            column.add(Packed.exact(sheet.values.get(i), rows));
            columns.add(column);
        }
        JsonObject packed = new JsonObject();
        packed.addProperty("kind", sheet.kind);
        packed.addProperty("name", sheet.name);
        packed.addProperty("rows", rows.length);
        packed.add("columns", columns);
        return packed;
    }
}
