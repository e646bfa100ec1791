package plankton.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import plankton.engine.internal.io.IoErrors;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.io.OpenFile;
import plankton.engine.internal.run.Archive;
import plankton.engine.internal.run.FolderArchive;
import plankton.engine.internal.run.Memory;
import plankton.engine.internal.run.Origins;
import plankton.engine.internal.run.Plugins;
import plankton.engine.internal.run.RunState;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;

/**
 * Runs a case: {@code Simulation.of(c).writeTo(folder).run()}. Without a folder it writes nothing.
 *
 * <p>The results do not depend on the number of threads, nor on whether the run was interrupted and resumed.
 */
public final class Simulation {
    private static final int MOST_THREADS = 1024;

    private final Case c;
    private Optional<Path> folder = Optional.empty();
    private boolean resume;
    private boolean overwrite;
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    private Duration checkpointEvery = Duration.ofMinutes(3);
    private RunListener listener = new RunListener() {};
    private final Origins origins = new Origins(new ArrayList<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    private volatile boolean stopRequested;
    private volatile boolean keptEarlierResults;

    private Simulation(Case c) {
        this.c = Objects.requireNonNull(c, "case");
    }

    public static Simulation of(Case c) {
        return new Simulation(c);
    }

    /** The release of the engine. */
    public static String version() {
        return Objects.requireNonNullElse(Simulation.class.getPackage().getImplementationVersion(), "development");
    }

    /** Where the results go. The folder is created if need be; if it holds results, resume or overwrite them. */
    public Simulation writeTo(Path directory) {
        folder = Optional.of(directory);
        return this;
    }

    /** Whether to carry on from the checkpoint in the folder. Without one, an unfinished run of this case starts again. */
    public Simulation resume(boolean value) {
        resume = value;
        return this;
    }

    /** Whether to replace the results in the folder. No other file is ever deleted or replaced. */
    public Simulation overwrite(boolean value) {
        overwrite = value;
        return this;
    }

    /** By default, one for each core. */
    public Simulation threads(int count) {
        threads = count;
        return this;
    }

    /** The wall time between checkpoints; three minutes by default. */
    public Simulation checkpointEvery(Duration interval) {
        checkpointEvery = Objects.requireNonNull(interval, "interval");
        return this;
    }

    public Simulation listener(RunListener value) {
        listener = Objects.requireNonNull(value, "listener");
        return this;
    }

    /**
     * Saves with each checkpoint whatever the run changes in some variables that no plugin holds.
     *
     * @param name for messages
     * @param holder an object for its fields, a class for its static fields, or a map for its entries
     */
    public Simulation remember(String name, Object holder) {
        origins.memory().add(Map.entry(name, holder));
        return this;
    }

    /** Makes a resume warn if this text, such as the code of a law, is not what it was. The name is for that warning. */
    public Simulation watch(String name, String text) {
        origins.sources().put(name, Objects.requireNonNull(text, "text"));
        return this;
    }

    /**
     * Keeps a copy of a file that the case was made from with the results, under {@code inputs}.
     *
     * @param name a relative path, with slashes
     */
    public Simulation keep(String name, byte[] content) {
        if (Path.of(name).isAbsolute()
                || !Collections.disjoint(Arrays.asList(name.split("/", -1)), List.of("", ".", ".."))) {
            throw new IllegalArgumentException("'" + name + "' is no path within the folder of the copies.");
        }
        origins.files().put(name, content.clone());
        return this;
    }

    /**
     * From any thread: makes {@link #run} write a checkpoint after its present step and return as stopped. If it has not
     * yet deleted the results that it was to replace, it keeps them and writes nothing.
     */
    public void requestStop() {
        stopRequested = true;
    }

    /** Whether it was stopped so early that the folder still holds the results that it was to replace. */
    public boolean keptEarlierResults() {
        return keptEarlierResults;
    }

    /**
     * Runs until the case says to stop. A breakdown is not thrown: it is a result with the status diverged.
     *
     * @throws InvalidCaseException if the run cannot start, in which case earlier results are untouched
     * @throws RunFailedException if the run cannot write or runs out of memory
     */
    public Result run() {
        long began = System.nanoTime();
        checkOptions();
        Memory.require(c);
        try (Archive archive = openArchive()) {
            Optional<RunState> restored = archive.restore(threads);
            try (RunState state = restored.orElseGet(() -> RunState.start(c, threads))) {
                keptEarlierResults = stopRequested && archive.wouldReplaceResults();
                if (keptEarlierResults) {
                    Map<String, Double> seconds = Map.of("setup", 1e-9 * (System.nanoTime() - began), "solve", 0.0);
                    return new Result(c, state, Status.STOPPED, Optional.empty(), seconds);
                }
                archive.begin(state);
                return new Run(c, state, new Plugins(c, origins, listener::notice), archive, listener, began)
                        .complete(restored.isPresent(), checkpointEvery, () -> stopRequested);
            }
        } catch (IOException e) {
            String where = folder.map(Path::toString).orElse("");
            String advice = e instanceof OpenFile.DisplacedException ? " The run has stopped." : resumeAdvice();
            throw new RunFailedException(
                    "Cannot write the results to " + where + ": " + IoErrors.reason(e) + "." + advice, e);
        } catch (OutOfMemoryError e) {
            throw new RunFailedException("The run is out of memory. " + Memory.shortage(c) + resumeAdvice(), e);
        }
    }

    private String resumeAdvice() {
        boolean saved = folder.filter(path -> Files.exists(path.resolve(Layout.CHECKPOINT)))
                .isPresent();
        return saved ? " The last checkpoint is intact: mend this, and carry on with --resume." : "";
    }

    private void checkOptions() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InvalidCaseException(
                    "The number of threads must be from 1 to " + MOST_THREADS + ", but is " + threads + ".");
        }
        if (checkpointEvery.isNegative()) {
            throw new InvalidCaseException("The time between checkpoints must not be negative.");
        }
        if (resume && overwrite) {
            throw new InvalidCaseException("A run can resume or overwrite, but not both.");
        }
        if (resume && folder.isEmpty()) {
            throw new InvalidCaseException("A run without a folder has nothing to resume.");
        }
    }

    private Archive openArchive() throws IOException {
        if (folder.isEmpty()) {
            return Archive.NONE;
        }
        FolderArchive.Mode unlessResumed = overwrite ? FolderArchive.Mode.OVERWRITE : FolderArchive.Mode.REFUSE;
        return new FolderArchive(
                c, origins, folder.get(), resume ? FolderArchive.Mode.RESUME : unlessResumed, listener::notice);
    }
}
