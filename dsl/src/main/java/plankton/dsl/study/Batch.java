package plankton.dsl.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import plankton.dsl.run.LoadedCase;
import plankton.engine.Progress;
import plankton.engine.RunListener;
import plankton.engine.internal.io.FolderContents;
import plankton.engine.internal.io.Layout;
import plankton.engine.model.Case;

/**
 * Runs of any cases, each on one thread of this process, so that they share the compiler's work and may be changed in
 * ways that no parameter offers. Each is a {@link Worker} in a {@link TaskFolder}, as in a study. But a run from other
 * files or from another build is made again.
 */
public final class Batch {
    private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(30);

    private final Consumer<String> log;
    private final Set<Worker> going = ConcurrentHashMap.newKeySet();
    private volatile boolean stopRequested;

    /** One run, whose folder is named after it. */
    public record Entry(Path folder, Path script, Map<String, String> parameters, UnaryOperator<Case> alteration) {
        public boolean isComplete() {
            return outcome().state().isComplete();
        }

        /** Why it broke down or could not run, if it did. */
        public Optional<String> failure() {
            return Optional.of(outcome().message()).filter(message -> !message.isEmpty());
        }

        /** The wall time, summed over resumes. */
        public double seconds() {
            return ifUpToDate(task -> task.effort().seconds(), 0.0);
        }

        private Outcome outcome() {
            return ifUpToDate(TaskFolder::outcome, Outcome.of(Outcome.State.PENDING, ""));
        }

        private <T> T ifUpToDate(Reader<T> reader, T otherwise) {
            try {
                TaskFolder task = new TaskFolder(folder);
                return Files.exists(script) && task.isUpToDate(variant().home()) ? reader.read(task) : otherwise;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private Variant variant() throws IOException {
            return Variant.of(script, List.of()).with(parameters);
        }
    }

    @FunctionalInterface
    private interface Reader<T> {
        T read(TaskFolder task) throws IOException;
    }

    /** @param log takes lines of progress, from several threads */
    public Batch(Consumer<String> log) {
        this.log = log;
    }

    /** From any thread: the runs that are going write their checkpoints, and no other starts. */
    public void requestStop() {
        stopRequested = true;
        going.forEach(Worker::requestStop);
    }

    public boolean wasStopped() {
        return stopRequested;
    }

    /** Makes the runs that are missing, so many at a time. */
    public void complete(List<Entry> entries, int jobs) throws IOException {
        List<Entry> due = entries.stream()
                .filter(entry -> !entry.outcome().state().isSettled())
                .toList();
        log.accept("runs: " + due.size() + " to make, " + (entries.size() - due.size()) + " kept");
        AtomicInteger started = new AtomicInteger();
        ExecutorService threads = Executors.newFixedThreadPool(jobs);
        try {
            CompletableFuture.allOf(due.stream()
                            .map(entry -> CompletableFuture.runAsync(
                                    () -> make(entry, "[" + started.incrementAndGet() + "/" + due.size() + "] "),
                                    threads))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof UncheckedIOException unwritable) {
                throw unwritable.getCause();
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            threads.shutdown();
        }
    }

    private void make(Entry entry, String place) {
        if (stopRequested) {
            return;
        }
        Lines lines = new Lines(place + entry.folder().getFileName() + ": ");
        Worker worker = new Worker(entry.folder(), false, new PrintWriter(lines, true));
        try {
            prepare(entry);
            if (Files.exists(entry.folder().resolve(Layout.CHECKPOINT))) {
                log.accept(lines.label + "resuming");
            }
            going.add(worker);
            if (stopRequested) {
                worker.requestStop();
            }
            worker.run(() -> load(entry), simulation -> simulation.threads(1).listener(lines), false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            going.remove(worker);
        }
    }

    /** Until the script has been loaded, it is the only file that the run is known to need. */
    private static void prepare(Entry entry) throws IOException {
        TaskFolder task = new TaskFolder(entry.folder());
        Variant variant = entry.variant();
        if (task.isUpToDate(variant.home())) {
            task.assign(task.task());
            return;
        }
        task.clear();
        // Release 1.0.0 left results here that no task tells of.
        for (Path result : FolderContents.of(entry.folder()).results()) {
            Files.delete(result);
        }
        String script = Inputs.nameOf(variant.home(), Path.of(variant.script()));
        task.assign(new TaskFolder.Task(variant, Inputs.of(variant.home(), List.of(script))));
    }

    /** One at a time, as runs of one case share its compiled script. */
    private synchronized LoadedCase load(Entry entry) throws IOException {
        Variant variant = entry.variant();
        LoadedCase loaded = variant.load();
        new TaskFolder(entry.folder())
                .assign(new TaskFolder.Task(variant, Inputs.of(variant.home(), variant.filesOf(loaded))));
        return loaded.altered(entry.alteration());
    }

    /** Logs what one run has to say, and now and then how far it is. */
    private final class Lines extends StringWriter implements RunListener {
        private final String label;
        private long reported = System.nanoTime();

        Lines(String label) {
            this.label = label;
        }

        @Override
        public void flush() {
            log.accept(label + toString().strip());
            getBuffer().setLength(0);
        }

        @Override
        public void progressed(Progress progress) {
            if (System.nanoTime() - reported > BETWEEN_REPORTS.toNanos()) {
                reported = System.nanoTime();
                log.accept(label
                        + (progress.end() == 0
                                ? "seeking the steady flow"
                                : (int) (100 * progress.time() / progress.end()) + "% of its longest time"));
            }
        }
    }
}
