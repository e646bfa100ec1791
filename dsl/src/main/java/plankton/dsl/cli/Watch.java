package plankton.dsl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import plankton.dsl.run.CaseSource;
import plankton.dsl.run.LoadedCase;
import plankton.dsl.script.mistakes.FileFinder;

/**
 * Notices when a file of a case is saved. It asks the files themselves, since Java's WatchService misses changes on
 * network file systems, and is seconds late on macOS.
 */
final class Watch {
    private static final long LOOK_MILLIS = 20;

    private final CaseSource source;
    private final PrintWriter err;

    /** Each file that the last load asked for, found or not, as it was then. */
    private final Map<Path, List<Object>> stamps = new ConcurrentHashMap<>();

    private final CountDownLatch ended = new CountDownLatch(1);

    Watch(CaseSource source, PrintWriter err) {
        this.source = source;
        this.err = err;
    }

    /** From any thread. */
    void end() {
        ended.countDown();
    }

    /** Returns true when a run is due, as the first is at once, and false when the watch has ended. */
    boolean awaitSave() {
        if (stamps.isEmpty()) {
            return true;
        }
        if (savedFile().isEmpty() && ended.getCount() > 0) {
            // Only a full collection unloads the classes of earlier scripts, and now nobody is waiting.
            System.gc();
            err.println("watching " + source.script() + (stamps.size() > 1 ? " and its files" : "") + "; Ctrl-C ends");
        }
        while (pause()) {
            Optional<Path> saved = savedFile();
            if (saved.isPresent() && isAtRest(saved.get())) {
                err.println("\n" + saved.get() + " has changed");
                return true;
            }
        }
        return false;
    }

    LoadedCase load() throws IOException {
        stamps.clear();
        note(source.script());
        return source.with((FileFinder) (from, name) -> note(source.finder().find(from, name)))
                .load();
    }

    /** Does a run, and stops it if a file is saved or the watch ends meanwhile. */
    void whileRunning(Runnable stop, JsonOutput.Work run) throws IOException {
        AtomicBoolean over = new AtomicBoolean();
        Thread sentry = new Thread(
                () -> {
                    boolean isWanted = true;
                    while (isWanted && !over.get()) {
                        isWanted = pause() && savedFile().isEmpty();
                    }
                    if (!over.get()) {
                        stop.run();
                    }
                },
                "watch");
        sentry.setDaemon(true);
        sentry.start();
        try {
            run.exitStatus();
        } finally {
            over.set(true);
        }
    }

    private Path note(Path file) {
        stamps.putIfAbsent(file, stampOf(file));
        return file;
    }

    private Optional<Path> savedFile() {
        return stamps.entrySet().stream()
                .filter(file -> !stampOf(file.getKey()).equals(file.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** An editor may empty a file, or move it away, before it writes the new text. */
    private boolean isAtRest(Path file) {
        List<Object> before = stampOf(file);
        return pause() && stampOf(file).equals(before);
    }

    /** Empty for a file that is not there. */
    private static List<Object> stampOf(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return List.of(now.lastModifiedTime(), now.size(), String.valueOf(now.fileKey()));
        } catch (IOException absent) {
            return List.of();
        }
    }

    /** Tells whether the watch goes on. */
    private boolean pause() {
        try {
            return !ended.await(LOOK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            end();
            return false;
        }
    }
}
