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
import plankton.engine.internal.io.FolderContents;
import plankton.engine.internal.io.FolderLock;
import plankton.engine.internal.io.FrameSeries;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Body;
import plankton.engine.model.Case;
import plankton.engine.model.Domain;
import plankton.engine.model.InvalidCaseException;
import plankton.engine.model.Output;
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
    private SavedRun saved;
    private FrameSeries frames;

    /** Takes the folder, or throws an {@link InvalidCaseException} if that would put other results at risk. */
    public FolderArchive(Case c, Plugins plugins, Path folder, Mode mode, Consumer<String> notices) throws IOException {
        this.c = c;
        this.folder = folder;
        this.mode = mode;
        this.notices = notices;
        checkpoints = new Checkpoints(c, plugins, notices);
        tables = new Tables(c);
        if (!FolderContents.belongsToARun(folder) && mode != Mode.OVERWRITE) {
            refuseIfOccupied("which this run would replace. Choose another folder, or allow that with --overwrite.");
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
        if (mode == Mode.REFUSE) {
            refuseIfOccupied("from an earlier run. Carry on with --resume, replace its results with --overwrite, or"
                    + " choose another folder.");
        }
        if (mode != Mode.RESUME) {
            return Optional.empty();
        }
        saved = SavedRun.find(folder, damage::add).orElse(null);
        damage.forEach(notices);
        if (saved == null) {
            notices.accept("There is no usable checkpoint in " + folder + ", so the run starts from the beginning.");
            return Optional.empty();
        }
        RunState state = checkpoints.restore(saved, threads);
        notices.accept("Resuming at t = " + Words.number(state.solver().time()) + " s from " + saved.file() + ".");
        return Optional.of(state);
    }

    private void refuseIfOccupied(String advice) throws IOException {
        List<Path> results = results();
        if (!results.isEmpty()) {
            Path summary = folder.resolve(Layout.SUMMARY);
            Path named = results.contains(summary) ? summary : results.get(0);
            throw new InvalidCaseException(folder + " already holds " + folder.relativize(named)
                    + (results.size() > 1 ? " and other results, " : ", ") + advice);
        }
    }

    private List<Path> results() throws IOException {
        return FolderContents.results(
                folder, c.output().lines().stream().map(Output.Line::name).toList());
    }

    @Override
    public void begin(RunState state) throws IOException {
        state.warnings().addAll(damage);
        if (saved == null) {
            for (Path result : results()) {
                Files.delete(result);
            }
            tables.open(folder, Map.of());
            frames = new FrameSeries(folder, new double[0]);
            return;
        }
        if (saved.file().equals(Layout.PREVIOUS_CHECKPOINT)) {
            // Or the next checkpoint would push the bad one into the place of the good one.
            Files.deleteIfExists(folder.resolve(Layout.CHECKPOINT));
        }
        FolderContents.deleteLastState(folder);
        tables.open(folder, saved.marks());
        frames = new FrameSeries(folder, saved.numbers("frameTimes"));
        saved = null;
    }

    @Override
    public void addRows(RunState state) throws IOException {
        tables.addRows(state.solver(), state.measurements().latest());
    }

    @Override
    public void addFrame(RunState state) throws IOException {
        List<BodyOutline> bodies = new ArrayList<>();
        for (Body body : c.bodies()) {
            BodyView now = state.measurements().body(body.name());
            BodyOutline outline = outlines.computeIfAbsent(body.shape(), BodyOutline::of);
            bodies.add(outline.placed(body.name(), wrapped(now.position()), now.angle()));
        }
        frames.add(state.solver().frame(), bodies);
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
        checkpoints.save(state, tables.marks(), frames.mark()).saveIn(folder);
    }

    @Override
    public void finish(RunState state) throws IOException {
        frames.list();
        tables.writeLines(folder, state.measurements());
    }

    @Override
    public void summarise(Supplier<String> json) throws IOException {
        AtomicFile.write(folder.resolve(Layout.SUMMARY), json.get());
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            tables.close();
        }
    }
}
