package plankton.dsl.study;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import plankton.dsl.run.Json;
import plankton.engine.internal.io.FileNames;
import plankton.engine.internal.io.FolderContents;
import plankton.engine.internal.io.FolderLock;
import plankton.engine.internal.io.Layout;

/** The folder of a study, locked while it is open. All the runs in it were made from the same files. */
final class StudyFolder implements Closeable {
    static final String RESULTS = "results.csv";
    static final String RUNS = "runs";

    private final Path path;
    private final FolderLock lock;

    private StudyFolder(Path path, FolderLock lock) {
        this.path = path;
        this.lock = lock;
    }

    /** The latest folder under {@code out/CASE} that holds this study; or else a new one. */
    static Path usual(Path out, Manifest wanted, Path home, boolean overwrite, PrintWriter err) throws IOException {
        Path parent = out.resolve(FileNames.safe(wanted.caseName()));
        String prefix = wanted.kind() + "-";
        List<Path> earlier = entries(parent).stream()
                .filter(entry -> entry.getFileName().toString().matches(prefix + "\\d{3,9}"))
                .sorted((a, b) -> Integer.compare(numberOf(b), numberOf(a)))
                .toList();
        Optional<String> passedOver = Optional.empty();
        for (Path folder : earlier) {
            Optional<Manifest> saved = Manifest.read(folder).filter(wanted::hasTheShapeOf);
            if (saved.isPresent()) {
                Optional<String> conflict = saved.get().conflictWith(wanted, home);
                if (conflict.isEmpty() || overwrite) {
                    return folder;
                }
                passedOver = passedOver.or(
                        () -> conflict.map(reason -> folder + " is left as it is, since " + reason + "."));
            }
        }
        passedOver.ifPresent(err::println);
        return parent.resolve(
                String.format(Locale.ROOT, "%s%03d", prefix, earlier.isEmpty() ? 1 : numberOf(earlier.get(0)) + 1));
    }

    /** @throws IllegalArgumentException if that would mix this study with other results */
    static StudyFolder open(Path path, Manifest wanted, Path home, boolean overwrite) throws IOException {
        StudyFiles files = new StudyFiles(path);
        files.refuseIfInTheWay(List.of(Manifest.FILE, RESULTS, Layout.REPORT));
        if (!files.hasHadAStudy()) {
            refuseIfOccupied(path, overwrite);
        }
        FolderLock lock = FolderLock.acquire(path)
                .orElseThrow(() -> new IllegalArgumentException(
                        "Another study is working in " + path + ". Wait for it, stop it, or choose another folder."));
        StudyFolder folder = new StudyFolder(path, lock);
        try {
            Json.write(path.resolve(Manifest.FILE), overwrite ? folder.clearFor(wanted) : folder.admit(wanted, home));
            return folder;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    Path path() {
        return path;
    }

    /** If the folder was deleted, one of its name may now be another study's. */
    void requireInPlace() throws IOException {
        lock.requireInPlace();
    }

    TaskFolder task(String name) {
        return new TaskFolder(path.resolve(RUNS).resolve(name));
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    /** None if there is no such folder. */
    static List<Path> entries(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    private Manifest admit(Manifest wanted, Path home) throws IOException {
        Optional<Manifest> saved = Manifest.read(path);
        if (saved.isEmpty()) {
            if (Files.exists(path.resolve(Manifest.FILE))) {
                throw new IllegalArgumentException(path + " has no readable " + Manifest.FILE
                        + ". Choose another folder, or replace its results with --overwrite.");
            }
            return wanted;
        }
        Optional<String> conflict = saved.get().conflictWith(wanted, home);
        if (conflict.isPresent()) {
            throw new IllegalArgumentException("The study in " + path + " cannot go on, since " + conflict.get()
                    + ". Choose another folder, or replace its results with --overwrite.");
        }
        return wanted.withInputsOf(saved.get());
    }

    private Manifest clearFor(Manifest wanted) throws IOException {
        JobArrays.refuseIfQueued(path);
        for (Path run : entries(path.resolve(RUNS))) {
            new TaskFolder(run).clear();
        }
        for (Path result : new StudyFiles(path).results()) {
            Files.delete(result);
        }
        return wanted;
    }

    private static void refuseIfOccupied(Path path, boolean overwrite) throws IOException {
        if (FolderContents.of(path).hasHadARun()) {
            throw new IllegalArgumentException(path + " holds the results of a single run. Choose another folder.");
        }
        for (String name : List.of(Layout.SUMMARY, RUNS)) {
            if (!overwrite && Files.exists(path.resolve(name))) {
                throw new IllegalArgumentException(path + " already holds " + name + ", but no " + Manifest.FILE
                        + ". Choose another folder, or use this one with --overwrite.");
            }
        }
    }

    private static int numberOf(Path folder) {
        return Integer.parseInt(folder.getFileName().toString().replaceFirst(".*-", ""));
    }
}
