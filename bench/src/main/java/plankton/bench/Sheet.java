package plankton.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import plankton.engine.internal.text.Words;

/** What one section found, in Markdown: its bars, and then its tables and notes. */
final class Sheet {
    private final String title;
    private final List<List<String>> bars = new ArrayList<>();
    private final List<String> blocks = new ArrayList<>();
    private boolean met = true;

    Sheet(String title) {
        this.title = title;
    }

    /** As many digits as a timing deserves. */
    static String figure(double value) {
        return Words.number(value, 3);
    }

    static String signedPercent(double share) {
        return (share > 0 ? "+" : "") + figure(100 * share) + "%";
    }

    static String faster(double ratio) {
        return figure(ratio) + " times faster";
    }

    void bar(String measure, String measured, String bar, boolean isMet) {
        bars.add(List.of(measure, measured, bar, isMet ? "ok" : "MISSED"));
        met &= isMet;
    }

    void table(List<String> header, List<List<String>> rows) {
        blocks.add(layOut(header, rows));
    }

    void note(String text) {
        blocks.add(text + "\n");
    }

    boolean meetsItsBars() {
        return met;
    }

    String markdown() {
        List<String> parts = new ArrayList<>(List.of("### " + title + "\n"));
        if (!bars.isEmpty()) {
            parts.add(layOut(List.of("measure", "measured", "bar", "verdict"), bars));
        }
        parts.addAll(blocks);
        return String.join("\n", parts);
    }

    private static String layOut(List<String> header, List<List<String>> rows) {
        StringBuilder text = new StringBuilder(line(header)).append(line(Collections.nCopies(header.size(), "---")));
        rows.forEach(row -> text.append(line(row)));
        return text.toString();
    }

    private static String line(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
