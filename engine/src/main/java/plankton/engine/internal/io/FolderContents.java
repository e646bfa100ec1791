package plankton.engine.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Tells the files that a run writes from all others, which are never touched. */
public final class FolderContents {
    private FolderContents() {}

    /** Whether a run has ever used the folder. */
    public static boolean belongsToARun(Path folder) {
        return Stream.of(Layout.LOCK, Layout.CHECKPOINT, Layout.PREVIOUS_CHECKPOINT)
                .anyMatch(name -> Files.exists(folder.resolve(name)));
    }

    /** The files that are there and that a run with these line profiles would replace or outdate. */
    public static List<Path> results(Path folder, List<String> lines) throws IOException {
        Set<String> names = new LinkedHashSet<>(Layout.FILES);
        lines.forEach(line -> names.add(Layout.line(line)));
        earlierLines(folder).forEach(line -> names.add(Layout.line(line)));
        List<Path> found = new ArrayList<>();
        for (String name : names) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                found.add(folder.resolve(name));
            }
        }
        found.addAll(Layout.framesFrom(folder, 0));
        return found;
    }

    /** Deletes what shows only the last state of an earlier run, which going on makes stale. */
    public static void deleteLastState(Path folder) throws IOException {
        for (String line : earlierLines(folder)) {
            Files.deleteIfExists(folder.resolve(Layout.line(line)));
        }
        Files.deleteIfExists(folder.resolve(Layout.REPORT));
        Files.deleteIfExists(folder.resolve(Layout.PICTURE));
    }

    private static List<String> earlierLines(Path folder) {
        try {
            return List.copyOf(ResultFolder.open(folder).summary().lines().keySet());
        } catch (IllegalArgumentException noSummary) {
            return List.of();
        }
    }
}
