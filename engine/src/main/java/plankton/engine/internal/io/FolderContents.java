package plankton.engine.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plankton.engine.internal.results.RunSummary;

/**
 * Tells the files that a run wrote from all others, which are never touched. A result has the name of one, starts as one
 * does, and lies in a folder that a run has used.
 */
public final class FolderContents {
    private static final String SUMMARY_START = "{\n  \"format\": ";
    private static final String XML_START = "<?xml version=\"1.0\"?>\n<VTKFile";
    private static final Map<String, String> TABLE_STARTS =
            Map.of(Layout.BODIES, "time,body,", Layout.WALLS, "time,wall,", Layout.PROBES, "time,probe,");

    private final Path folder;
    private final Optional<RunSummary> summary;
    private final boolean hasHadARun;

    private FolderContents(Path folder, boolean known) throws IOException {
        this.folder = folder;
        summary = summaryIn(folder);
        hasHadARun = known
                || summary.isPresent()
                || FileStart.is(folder.resolve(Layout.CHECKPOINT), "PLANKTON")
                || FileStart.is(folder.resolve(Layout.PREVIOUS_CHECKPOINT), "PLANKTON")
                // The first file that a run makes, and the last that it deletes.
                || (Files.exists(folder.resolve(Layout.LOCK))
                        && FileStart.isOrWas(folder.resolve(Layout.BODIES), TABLE_STARTS.get(Layout.BODIES)));
    }

    public static FolderContents of(Path folder) throws IOException {
        return new FolderContents(folder, false);
    }

    /** Of a folder that is known to have been made for a run. */
    public static FolderContents ofRun(Path folder) throws IOException {
        return new FolderContents(folder, true);
    }

    public boolean hasHadARun() {
        return hasHadARun;
    }

    /** Empty if there is none that can be read. */
    public Optional<RunSummary> summary() {
        return summary;
    }

    /** In an order in which they can be deleted: a folder that is cleared halfway can be cleared again, but not resumed. */
    public List<Path> results() throws IOException {
        List<Path> results = resultsAmong(resolved(List.of(Layout.CHECKPOINT, Layout.PREVIOUS_CHECKPOINT)));
        results.addAll(copies());
        List<Path> files = lastState();
        files.add(folder.resolve(Layout.SUMMARY));
        files.addAll(Layout.framesFrom(folder, 0));
        files.addAll(resolved(Layout.COLLECTIONS));
        files.addAll(resolved(List.of(Layout.SERIES, Layout.WALLS, Layout.PROBES, Layout.BODIES)));
        results.addAll(resultsAmong(files));
        return results;
    }

    /** Those of the inputs, with their folders. */
    List<Path> copies() throws IOException {
        return summary.isPresent() ? InputCopies.untouched(folder, summary.get()) : List.of();
    }

    /** Deletes what shows only the last state of the run, which going on makes stale. */
    public void deleteLastState() throws IOException {
        for (Path file : resultsAmong(lastState())) {
            Files.delete(file);
        }
    }

    /** A file of one of these names that is no result, or a file where its folder would be. */
    public Optional<Path> otherThanResults(Collection<String> names) throws IOException {
        for (Path file : resolved(names)) {
            Path parent = file.getParent();
            if (FileStart.isTaken(file) && !isResult(file)) {
                return Optional.of(file);
            } else if (parent != null
                    && !parent.equals(folder)
                    && FileStart.isTaken(parent)
                    && !Files.isDirectory(parent)) {
                return Optional.of(parent);
            }
        }
        return Optional.empty();
    }

    /** The names that the frames from this number on may take from other files. */
    public List<String> namesOfFrames(int first) throws IOException {
        List<String> names = new ArrayList<>(List.of(Layout.frame(Layout.PARTICLE_SERIES, first)));
        Layout.framesFrom(folder, first).forEach(frame -> names.add(Layout.FRAMES + "/" + frame.getFileName()));
        return names;
    }

    /** Whether a table is of this kind, and not another file of its name. */
    static boolean isTable(Path folder, String name) throws IOException {
        return FileStart.isOrWas(folder.resolve(name), TABLE_STARTS.get(name));
    }

    private List<Path> lastState() {
        List<Path> files = new ArrayList<>(resolved(List.of(Layout.REPORT, Layout.PICTURE)));
        summary.ifPresent(run -> run.lines().keySet().forEach(line -> files.add(folder.resolve(Layout.line(line)))));
        return files;
    }

    private List<Path> resultsAmong(List<Path> files) throws IOException {
        List<Path> results = new ArrayList<>();
        for (Path file : files) {
            if (isResult(file)) {
                results.add(file);
            }
        }
        return results;
    }

    private boolean isResult(Path file) throws IOException {
        if (!hasHadARun || !FileStart.isPlain(file)) {
            return false;
        }
        String name = file.getFileName().toString();
        if (folder.resolve(Layout.LINES).equals(file.getParent())) {
            return lastState().contains(file) && FileStart.isOrWas(file, "x,y,");
        }
        return switch (name) {
            // However badly it is damaged, since a resume must be able to pass over it.
            case Layout.CHECKPOINT, Layout.PREVIOUS_CHECKPOINT -> true;
            case Layout.SUMMARY -> summary.isPresent() || FileStart.isOrWas(file, SUMMARY_START);
            case Layout.SERIES -> isSeries(file);
            case Layout.BODIES, Layout.WALLS, Layout.PROBES -> isTable(folder, name);
            case Layout.REPORT -> FileStart.isReport(file);
            case Layout.PICTURE -> isPicture(file);
            default -> FileStart.isOrWas(file, XML_START);
        };
    }

    /** Many tables start with the time, so its columns have to be the metrics of the run. */
    private boolean isSeries(Path file) throws IOException {
        if (summary.isEmpty()) {
            return FileStart.isOrWas(file, "time");
        }
        List<String> columns = new ArrayList<>(List.of("time"));
        columns.addAll(summary.get().metrics().keySet());
        String header = Csv.header(columns);
        return FileStart.isOrWas(file, header) || FileStart.is(file, header.replaceFirst("\n\\z", "\r"));
    }

    private static boolean isPicture(Path file) throws IOException {
        try (var in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(2);
            return start.length < 2 || start[0] == 0 || (start[0] == (byte) 0x89 && start[1] == 'P');
        }
    }

    private List<Path> resolved(Collection<String> names) {
        return names.stream().map(folder::resolve).toList();
    }

    private static Optional<RunSummary> summaryIn(Path folder) {
        try {
            return Optional.of(ResultFolder.open(folder).summary());
        } catch (IllegalArgumentException missingOrDamaged) {
            return Optional.empty();
        }
    }
}
