package plankton.engine.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import plankton.engine.internal.results.Frame;
import plankton.engine.internal.results.RunSummary;
import plankton.engine.internal.results.SummaryJson;

/**
 * Reads what a run wrote. A file that is missing or damaged throws an {@link IllegalArgumentException} whose message
 * can be shown to a user.
 */
public final class ResultFolder {
    private static final Pattern DATA_SET =
            Pattern.compile("<DataSet timestep=\"([^\"]+)\" part=\"0\" file=\"frames/particles-(\\d+)\\.vtp\"/>");

    private final Path folder;
    private final RunSummary summary;
    private List<ListedFrame> frames;

    private record ListedFrame(double time, int number) {}

    @FunctionalInterface
    private interface Parser<T> {
        T parse(Path file) throws IOException;
    }

    private ResultFolder(Path folder) {
        this.folder = folder;
        summary = read(Layout.SUMMARY, file -> SummaryJson.parse(Files.readString(file), Layout.FORMAT));
    }

    public static ResultFolder open(Path folder) {
        if (!Files.isRegularFile(folder.resolve(Layout.SUMMARY))) {
            throw new IllegalArgumentException(folder + " holds no results: it has no " + Layout.SUMMARY + ".");
        }
        return new ResultFolder(folder);
    }

    public RunSummary summary() {
        return summary;
    }

    /** The time and each metric. */
    public Table series() {
        return table(Layout.SERIES, false);
    }

    /** The motion of each body and the loads on it. */
    public Table bodies() {
        return table(Layout.BODIES, true);
    }

    /** The force on each wall. */
    public Table walls() {
        return summary.walls().isEmpty() ? Table.EMPTY : table(Layout.WALLS, true);
    }

    /** The velocity and pressure at each probe. */
    public Table probes() {
        // A case without probes may have a file of that name beside its results.
        boolean isTable = read(Layout.PROBES, file -> FolderContents.isTable(folder, Layout.PROBES));
        return isTable ? table(Layout.PROBES, true) : Table.EMPTY;
    }

    /** The line profiles by name. A run that was killed has none. */
    public Map<String, Table> lines() {
        Map<String, Table> lines = new LinkedHashMap<>();
        for (String name : summary.lines().keySet()) {
            if (Files.exists(folder.resolve(Layout.line(name)))) {
                lines.put(name, table(Layout.line(name), false));
            }
        }
        return lines;
    }

    public double[] frameTimes() {
        return frames().stream().mapToDouble(ListedFrame::time).toArray();
    }

    /** The particles at one of the {@link #frameTimes}. */
    public Frame particles(int index) {
        return read(Layout.frame(Layout.PARTICLE_SERIES, frames().get(index).number), FrameFiles::readParticles);
    }

    /** The bodies at one of the {@link #frameTimes}, with their centroids wrapped into the box. */
    public List<BodyOutline> outlines(int index) {
        String name = Layout.frame(Layout.BODY_SERIES, frames().get(index).number);
        return read(
                name,
                file -> FrameFiles.readBodies(file, List.copyOf(summary.bodies().keySet())));
    }

    /** The files that it takes to open the results, and to read one of the {@link #frameTimes}. */
    public List<String> filesOf(int index) {
        int number = frames().get(index).number;
        return List.of(
                Layout.SUMMARY,
                Layout.collection(Layout.PARTICLE_SERIES),
                Layout.frame(Layout.PARTICLE_SERIES, number),
                Layout.frame(Layout.BODY_SERIES, number));
    }

    private List<ListedFrame> frames() {
        if (frames == null) {
            frames = read(Layout.collection(Layout.PARTICLE_SERIES), file -> DATA_SET.matcher(Files.readString(file))
                    .results()
                    .map(set -> new ListedFrame(Double.parseDouble(set.group(1)), Integer.parseInt(set.group(2))))
                    .toList());
        }
        return frames;
    }

    private Table table(String name, boolean named) {
        return Files.exists(folder.resolve(name)) ? read(name, file -> Table.read(file, named)) : Table.EMPTY;
    }

    private <T> T read(String name, Parser<T> parser) {
        Path file = folder.resolve(name);
        try {
            return parser.parse(file);
        } catch (IOException e) {
            throw new IllegalArgumentException("Cannot read " + file + ": " + IoErrors.reason(e) + ".", e);
        } catch (RuntimeException e) {
            throw new IllegalArgumentException("Cannot read " + file + ": it is damaged.", e);
        }
    }
}
