package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** What a long table adds to {@code check}: one of a million rows, and one past the limit. */
record Tables(Lab lab) implements Section {
    private static final String CASE = """
            def speed = table('log.csv').signal('time (s)', 'speed (um/s)')
            domain { size 1.mm, 1.mm; wall 'top', velocity: { t -> vec(speed(t).um, 0) } }
            fluid { density 1000; dynamicViscosity 1e-3 }
            resolution { spacing 0.1.mm }
            time { end 1.ms }
            """;

    @Override
    public void measure(Sheet sheet) throws IOException {
        // The first launch may build the launcher's cache.
        check(10, 0);
        double plain = check(10, 0);
        int rows = lab.size(1_000_000, 1000);
        double read = check(rows, 0);
        sheet.bar("A table of " + rows + " rows, whole process", against(read, plain), "under 5 s", read < 5);
        if (!lab.smoke()) {
            double refused = check(2_000_001, 2);
            sheet.bar("A table past the limit", against(refused, plain), "refused sooner than that", refused < read);
        }
    }

    private static String against(double seconds, double plain) {
        return figure(seconds) + " s, " + figure(seconds / plain) + " times that with ten rows";
    }

    private double check(int rows, int status) throws IOException {
        String name = "table-" + rows;
        Path log = lab.folder(name).resolve("log.csv");
        try (Writer out = Files.newBufferedWriter(log)) {
            out.write("Stage log\n\ntime (s);speed (um/s)\n");
            for (int k = 0; k < rows; k++) {
                out.write((k / 1000.0 + ";" + (float) Math.sin(k / 1000.0) + "\n").replace('.', ','));
            }
        }
        Path script = Files.writeString(log.resolveSibling("case.groovy"), CASE);
        List<String> command = List.of(
                Build.ofClone(lab.home()).launcher().toString(),
                "check",
                script.toAbsolutePath().toString());
        double seconds =
                lab.time(name, command).requireStatus(Set.of(status)).cost().wall();
        Files.delete(log);
        return seconds;
    }
}
