package plankton.dsl.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import plankton.engine.internal.io.FileNames;
import plankton.engine.internal.io.FolderContents;

/** The numbered folders under {@code out/CASE}, which runs get when they are not told where to write. */
public final class RunFolders {
    private final Path parent;

    public RunFolders(String caseName) {
        this(Path.of("out", FileNames.safe(caseName)));
    }

    RunFolders(Path parent) {
        this.parent = parent;
    }

    /** Refuses the folder that holds the numbered runs, where one of those is meant. */
    static void requireOneRun(Path folder) throws IOException {
        Optional<Path> latest = new RunFolders(folder).latest();
        if (latest.isPresent() && !FolderContents.of(folder).hasHadARun()) {
            throw new IllegalArgumentException(folder + " holds several runs. Name one, such as " + latest.get() + ".");
        }
    }

    public Path parent() {
        return parent;
    }

    /** Creates the next one. Runs that start together get different folders. */
    public Path create() throws IOException {
        Files.createDirectories(parent);
        for (long number = latest().map(RunFolders::numberOf).orElse(0L) + 1; ; number++) {
            Path folder = parent.resolve(String.format(Locale.ROOT, "%03d", number));
            if (tryToCreate(folder)) {
                return folder;
            }
        }
    }

    public Optional<Path> latest() throws IOException {
        if (!Files.isDirectory(parent)) {
            return Optional.empty();
        }
        try (Stream<Path> entries = Files.list(parent)) {
            return entries.filter(
                            entry -> entry.getFileName().toString().matches("\\d{1,18}") && Files.isDirectory(entry))
                    .max(Comparator.comparingLong(RunFolders::numberOf));
        }
    }

    /** Takes back a folder whose run never started, so that {@code --resume} still finds the one before. */
    static void discardIfUnused(Path folder) throws IOException {
        List<Path> contents;
        try (Stream<Path> entries = Files.list(folder)) {
            contents = entries.toList();
        }
        if (contents.stream().allMatch(entry -> entry.getFileName().toString().endsWith("lock"))) {
            for (Path entry : contents) {
                Files.delete(entry);
            }
            Files.delete(folder);
        }
    }

    private static boolean tryToCreate(Path folder) throws IOException {
        try {
            Files.createDirectory(folder);
            return true;
        } catch (FileAlreadyExistsException taken) {
            return false;
        }
    }

    private static long numberOf(Path folder) {
        return Long.parseLong(folder.getFileName().toString());
    }
}
