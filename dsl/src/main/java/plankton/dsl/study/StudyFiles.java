package plankton.dsl.study;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import plankton.engine.internal.io.FileStart;
import plankton.engine.internal.io.Layout;

/** Tells the files that a study wrote at the top of its folder from all others, which are never touched. */
record StudyFiles(Path folder) {
    private static final List<String> TABLES_AND_REPORT =
            List.of(StudyFolder.RESULTS, Convergence.TABLE, Means.TABLE, Layout.REPORT);

    /** Whether a study has used the folder, even if its manifest is now damaged. */
    boolean hasHadAStudy() throws IOException {
        Path manifest = folder.resolve(Manifest.FILE);
        return Manifest.read(folder).isPresent()
                || (Files.exists(folder.resolve(Layout.LOCK)) && FileStart.isOrWas(manifest, "{\n  \"format\": "));
    }

    /** Its tables and its report. */
    List<Path> results() throws IOException {
        List<Path> results = new ArrayList<>();
        for (String name : TABLES_AND_REPORT) {
            if (isOwn(name)) {
                results.add(folder.resolve(name));
            }
        }
        return results;
    }

    /** They would belie the table of a later sweep that takes no mean. */
    void deleteMeans() throws IOException {
        if (isOwn(Means.TABLE)) {
            Files.delete(folder.resolve(Means.TABLE));
        }
    }

    /** @throws IllegalArgumentException if one of these files is there, and no study wrote it */
    void refuseIfInTheWay(List<String> names) throws IOException {
        for (String name : names) {
            if (FileStart.isTaken(folder.resolve(name)) && !isOwn(name)) {
                throw new IllegalArgumentException(folder + " already holds " + name + ", which this study would"
                        + " replace. It is not as a study there wrote it, so not even --overwrite does that. Move it,"
                        + " or choose another folder.");
            }
        }
    }

    private boolean isOwn(String name) throws IOException {
        Path file = folder.resolve(name);
        return FileStart.isPlain(file)
                && hasHadAStudy()
                && switch (name) {
                    case StudyFolder.RESULTS ->
                        Files.size(file) == 0 || headerOf(file).contains(",status,expectations,folder");
                    case Means.TABLE -> Means.HEADER.matcher(headerOf(file)).matches();
                    case Convergence.TABLE -> FileStart.isOrWas(file, "metric,order,extrapolated,");
                    case Layout.REPORT -> FileStart.isReport(file);
                    default -> true;
                };
    }

    /** The name of a metric may hold line breaks, so the header is as many lines as it takes to close its quotes. */
    private static String headerOf(Path file) throws IOException {
        try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            String header = Objects.requireNonNullElse(lines.readLine(), "");
            for (String more;
                    header.chars().filter(c -> c == '"').count() % 2 == 1 && (more = lines.readLine()) != null; ) {
                header += more;
            }
            return header;
        }
    }
}
