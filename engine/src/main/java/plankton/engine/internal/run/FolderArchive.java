package plankton.engine.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.io.AtomicFile;
import plankton.engine.internal.io.BodyOutline;
import plankton.engine.internal.io.Checkpoint;
import plankton.engine.internal.io.FolderContents;
import plankton.engine.internal.io.FolderLock;
import plankton.engine.internal.io.FrameSeries;
import plankton.engine.internal.io.InputCopies;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.io.TableSize;
import plankton.engine.internal.results.Frame;
import plankton.engine.internal.solver.Solver;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Body;
import plankton.engine.model.Case;
import plankton.engine.model.Domain;
import plankton.engine.model.InvalidCaseException;
import plankton.engine.plugin.BodyView;

/** Keeps the records of a run in a folder, which it locks while it is open. */
public final class FolderArchive implements Archive {
    /** What to do about results that are already in the folder. */
    public enum Mode {
        REFUSE,
        RESUME,
        OVERWRITE
    }

    private final Case c;
    private final Path folder;
    private final Mode mode;
    private final Consumer<String> notices;
    private final Checkpoints checkpoints;
    private final Tables tables;
    private final IdentityHashMap<Shape, BodyOutline> outlines = new IdentityHashMap<>();
    private final List<String> damage = new ArrayList<>();
    private final FolderLock lock;
    private final Origins origins;
    private EarlierResults earlier;
    private InputCopies copies;
    private SavedRun saved;
    private RunState state;

    /** Null until the files are open. A run that was complete opens them only if it takes another step. */
    private FrameSeries frames;

    private boolean caseHasChanged;
    private String summaryToCome;

    /** Takes the folder, or throws an {@link InvalidCaseException} if that would put other files at risk. */
    public FolderArchive(Case c, Origins origins, Path folder, Mode mode, Consumer<String> notices) throws IOException {
        this.c = c;
        this.folder = folder;
        this.mode = mode;
        this.origins = origins;
        this.notices = notices;
        checkpoints = new Checkpoints(c, origins, notices);
        tables = new Tables(c);
        if (!FolderContents.of(folder).hasHadARun() && !Files.exists(folder.resolve(Layout.LOCK))) {
            // Not even a lock is left in a folder that is refused.
            new EarlierResults(c, folder).refuseIfOtherFilesAreInTheWay(0);
        }
        lock = FolderLock.acquire(folder)
                .orElseThrow(() -> new InvalidCaseException(
                        "Another run is writing to " + folder + ". Wait for it, stop it, or choose another folder."));
        if (!lock.isEnforced()) {
            notices.accept("The file system of " + folder + " has no locks: see to it that only one run writes there.");
        }
    }

    @Override
    public Optional<RunState> restore(int threads) throws IOException {
        earlier = new EarlierResults(c, folder);
        copies = new InputCopies(folder, origins.files());
        if (mode == Mode.RESUME) {
            saved = SavedRun.find(folder, damage::add).orElse(null);
            damage.forEach(notices);
        }
        earlier.refuseIfOtherFilesAreInTheWay(saved == null ? 0 : saved.numbers("frameTimes").length);
        if (saved != null) {
            return Optional.of(resume(threads));
        } else if (mode == Mode.REFUSE) {
            earlier.refuseIfAny();
        } else if (mode == Mode.RESUME) {
            earlier.refuseUnlessUnfinishedAndSame();
            notices.accept("There is no usable checkpoint in " + folder + ", so the run starts from the beginning.");
        }
        return Optional.empty();
    }

    private RunState resume(int threads) {
        Checkpoints.Restored restored = checkpoints.restore(saved, threads);
        Solver solver = restored.state().solver();
        caseHasChanged = !restored.changes().isEmpty();
        if (caseHasChanged && earlier.stepsIfComplete().orElse(0L) > solver.steps()) {
            restored.state().close();
            throw new InvalidCaseException(
                    "Cannot resume: the run in " + folder + " is complete, but its last checkpoint"
                            + " is lost, and it would end differently as "
                            + restored.changes().get(0)
                            + ". Undo that, or start a new run in another folder or with --overwrite.");
        }
        notices.accept("Resuming at t = " + Words.number(solver.time()) + " s from " + saved.file() + ".");
        return restored.state();
    }

    @Override
    public boolean wouldReplaceResults() throws IOException {
        return saved == null && earlier.exist();
    }

    @Override
    public void begin(RunState first) throws IOException {
        state = first;
        state.warnings().addAll(damage);
        TableSize.warning(c).ifPresent(warning -> notices.accept("warning: " + warning));
        mayWrite();
    }

    /**
     * Opens the files if that is due, and checks that they are still this run's. False while a complete run has not gone
     * further, so that its results stay as they are.
     */
    private boolean mayWrite() throws IOException {
        lock.requireInPlace();
        if (frames == null && saved == null) {
            earlier.delete();
            tables.open(folder, Map.of());
            frames = new FrameSeries(folder, new double[0]);
        } else if (frames == null) {
            if (isStillComplete()) {
                return false;
            }
            reopen();
        }
        tables.requireInPlace();
        return true;
    }

    private boolean isStillComplete() {
        return earlier.stepsIfComplete().equals(Optional.of(state.solver().steps())) && saved.isComplete();
    }

    private void reopen() throws IOException {
        if (saved.file().equals(Layout.PREVIOUS_CHECKPOINT)) {
            // Or the next checkpoint would push the bad one into the place of the good one.
            Files.deleteIfExists(folder.resolve(Layout.CHECKPOINT));
        }
        earlier.deleteLastState();
        if (summaryToCome != null) {
            writeSummary(summaryToCome);
        }
        tables.open(folder, saved.marks());
        frames = new FrameSeries(folder, saved.numbers("frameTimes"));
        saved = null;
    }

    @Override
    public void addRows(RunState state) throws IOException {
        if (mayWrite()) {
            tables.addRows(state.solver(), state.measurements().latest());
        }
    }

    @Override
    public void addFrame(RunState state) throws IOException {
        List<BodyOutline> bodies = new ArrayList<>();
        for (Body body : c.bodies()) {
            BodyView now = state.measurements().body(body.name());
            BodyOutline outline = outlines.computeIfAbsent(body.shape(), BodyOutline::of);
            bodies.add(outline.placed(body.name(), wrapped(now.position()), now.angle()));
        }
        Frame particles = state.solver().frame();
        if (mayWrite()) {
            frames.add(particles, bodies);
        }
    }

    private Vec wrapped(Vec point) {
        Domain box = c.domain();
        Vec offset = point.minus(box.origin());
        double x = box.periodicX()
                ? box.size().x() * Math.floor(offset.x() / box.size().x())
                : 0;
        double y = box.periodicY()
                ? box.size().y() * Math.floor(offset.y() / box.size().y())
                : 0;
        return point.minus(Vec.of(x, y));
    }

    @Override
    public void checkpoint(RunState state) throws IOException {
        if (mayWrite()) {
            Checkpoint checkpoint = checkpoints.save(state, tables.marks(), frames.mark());
            // That may have taken long enough for another run to take the place of this one.
            lock.requireInPlace();
            checkpoint.saveIn(folder);
        }
    }

    @Override
    public void finish(RunState state) throws IOException {
        if (mayWrite()) {
            frames.list();
            tables.writeLines(folder, state.measurements());
        } else {
            notices.accept("The run was complete and has gone no further, so its results stay as they are."
                    + (caseHasChanged ? " The changes to the case have no effect on them." : ""));
        }
    }

    @Override
    public void summarise(Supplier<String> json) throws IOException {
        String text = json.get();
        if (mayWrite()) {
            writeSummary(text);
        } else {
            summaryToCome = text;
        }
    }

    /** The copies come second, since it is the summary that tells them from a user's files. */
    private void writeSummary(String text) throws IOException {
        AtomicFile.write(folder.resolve(Layout.SUMMARY), text);
        copies.write();
    }

    @Override
    public Map<String, String> inputs() {
        return copies.checksums();
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            tables.close();
        }
    }
}
