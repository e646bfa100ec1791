package plankton.dsl.cli;

import java.io.PrintWriter;
import java.util.List;

/** Layout for the terminal. */
public final class Text {
    private Text() {}

    /** A wall time, as closely as anyone wants to know it. */
    public static String duration(double seconds) {
        long minutes = Math.round(seconds / 60);
        if (seconds < 9.95) {
            return Math.round(10 * seconds) / 10.0 + " s";
        } else if (seconds < 100) {
            return Math.round(seconds) + " s";
        } else if (minutes < 60) {
            return minutes + " min";
        }
        return minutes < 48 * 60 ? minutes / 60 + " h " + minutes % 60 + " min" : Math.round(seconds / 86400) + " days";
    }

    /** Prints rows with their columns aligned. A row may be shorter than the others. */
    public static void table(List<List<String>> rows, PrintWriter out) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
