package plankton.engine;

import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import plankton.engine.internal.adapt.Order;
import plankton.engine.internal.bodies.PluginFailure;
import plankton.engine.internal.run.Archive;
import plankton.engine.internal.run.Backlog;
import plankton.engine.internal.run.Backlog.Stage;
import plankton.engine.internal.run.Passes;
import plankton.engine.internal.run.Plugins;
import plankton.engine.internal.run.Preview;
import plankton.engine.internal.run.RunState;
import plankton.engine.internal.run.Schedule;
import plankton.engine.internal.run.UserCode;
import plankton.engine.internal.solver.Breakdown;
import plankton.engine.internal.solver.Solver;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Case;
import plankton.engine.plugin.RunView;

/**
 * The loop of a run: step, record, decide whether to stop.
 *
 * <p>A resumed run matches an unbroken one because a checkpoint says where in this loop it was taken, and because what
 * an interruption adds to the files is written after the checkpoint, where the resume cuts it off.
 */
final class Run {
    /** The condition to stop is asked so often in each step, and its moment is then found to a millionth of that. */
    private static final int LOOKS_PER_STEP = 4;

    private static final int BISECTIONS = 20;
    private final Case c;
    private final RunState state;
    private final Solver solver;
    private final Backlog backlog;
    private final Plugins plugins;
    private final Archive archive;
    private final RunListener listener;
    private final double setupSeconds;
    private final long loopBegan = System.nanoTime();
    private long outputNanos;
    private long checkpointedStep = -1;

    /** Where the last step ends, while the solver may show a time inside it. */
    private double stepEnd;

    @FunctionalInterface
    private interface Writing {
        void write() throws IOException;
    }

    Run(Case c, RunState state, Plugins plugins, Archive archive, RunListener listener, long began) {
        this.c = c;
        this.state = state;
        this.solver = state.solver();
        this.backlog = state.backlog();
        this.plugins = plugins;
        this.archive = archive;
        this.listener = listener;
        setupSeconds = 1e-9 * (loopBegan - began);
    }

    Result complete(boolean resumed, Duration checkpointEvery, BooleanSupplier stopRequested) throws IOException {
        listener.started(Preview.describe(solver.plan()));
        Status status = Status.DIVERGED;
        Optional<Failure> failure = Optional.empty();
        stepEnd = solver.time();
        if (!resumed) {
            backlog.enter(Stage.START);
        }
        try {
            summariseAsStopped();
            status = advance(
                    backlog.stage() == Stage.START ? recordStart(stopRequested) : carryOn(),
                    checkpointEvery,
                    stopRequested);
        } catch (Breakdown e) {
            failure = Optional.of(failureOf(e));
        } catch (PluginFailure e) {
            // Reading the flow asks the slips and the sides, too.
            failure = Optional.of(failureOf(UserCode.blame(e, solver.time())));
        }

        // A run that fails before it has solved anything has nothing to lose, and is free to change.
        if (backlog.stage() != Stage.START || solver.steps() > 0) {
            checkpoint();
        }
        recordInterruption();
        unlessCodeFails("The line profiles are missing.", () -> write(() -> archive.finish(state)));
        Result result = result(status, failure);
        try {
            archive.summarise(() -> Summary.of(c, solver, result, archive.inputs()));
            return result;
        } catch (PluginFailure e) {
            state.warnings().add("The summary is of an earlier state. Cause: " + Words.sentence(e.getMessage()));
            return result(Status.DIVERGED, failure.or(() -> Optional.of(failureOf(UserCode.blame(e, solver.time())))));
        }
    }

    private static Failure failureOf(Breakdown e) {
        return new Failure(Words.sentence(e.getMessage()), e.law().orElse(""), e.getCause());
    }

    private Optional<Status> recordStart(BooleanSupplier stopRequested) throws IOException {
        if (solver.isUnsettled()) {
            state.measurements().forget();
            plugins.solve(state, solver::settle);
            state.measurements().measure();
        } else if (solver.steps() > 0 && !state.rows().wasTakenAt(0)) {
            // The run was stopped between two passes, or a metric failed and has been mended.
            state.measurements().forget();
            state.measurements().measure();
        }
        if (state.passes().areNeeded() && !state.rows().wasTakenAt(0) && !refine(stopRequested)) {
            return Optional.of(Status.STOPPED);
        }
        if (!state.rows().wasTakenAt(0)) {
            addRows();
        }
        observe();
        addFrame();
        backlog.enter(Stage.NONE);
        state.setComplete(c.time().isSteady());
        return c.time().isSteady() ? Optional.of(Status.STEADY) : Optional.empty();
    }

    /** Solves a steady flow on ever finer clouds. Returns false if it is stopped before the last. */
    private boolean refine(BooleanSupplier stopRequested) {
        Passes passes = state.passes();
        while (true) {
            passes.record();
            listener.solved(passes.progress());
            Optional<Order> next = passes.next();
            if (next.isEmpty()) {
                passes.warning().ifPresent(state.warnings()::add);
                return true;
            } else if (stopRequested.getAsBoolean()) {
                return false;
            }
            UserCode.within(0, () -> solver.refine(next.get()));
            state.measurements().forget();
            state.measurements().measure();
        }
    }

    /** A run that was complete stays so, unless the case now asks for more. */
    private Optional<Status> carryOn() throws IOException {
        if (backlog.stage() != Stage.NONE) {
            return catchUp();
        }
        checkpointedStep = solver.steps();
        return state.isComplete() || solver.time() >= c.time().end() ? reasonToStop() : Optional.empty();
    }

    private Status advance(Optional<Status> atStart, Duration checkpointEvery, BooleanSupplier stopRequested)
            throws IOException {
        double startTime = solver.time();
        double end = c.time().end();
        long lastCheckpoint = System.nanoTime();
        Optional<Status> outcome = atStart;
        while (outcome.isEmpty() && !stopRequested.getAsBoolean()) {
            if (Duration.ofNanos(System.nanoTime() - lastCheckpoint).compareTo(checkpointEvery) >= 0) {
                checkpoint();
                summariseAsStopped();
                lastCheckpoint = System.nanoTime();
            }
            double from = solver.time();
            double until = solver.recordsWithinSteps()
                    ? end
                    : Math.min(state.rows().limit(end), state.frames().limit(end));
            plugins.solve(state, () -> solver.step(until));
            backlog.open(from);
            state.setComplete(false);
            outcome = catchUp();
            listener.progressed(new Progress(solver.time(), end, solver.steps(), startTime));
        }
        return outcome.orElse(Status.STOPPED);
    }

    /** Does all that the last step calls for, or what a failure has left of that. Gives the status if the run ends there. */
    private Optional<Status> catchUp() throws IOException {
        stepEnd = solver.time();
        if (backlog.owesObservers()) {
            solver.show(backlog.reached());
            observe();
            record(false);
            solver.show(stepEnd);
        }
        if (backlog.stage() == Stage.INTERIOR) {
            if (solver.hasInterior() && passThrough(backlog.from(), stepEnd)) {
                backlog.cutShort();
                stepEnd = solver.time();
            }
            backlog.enter(Stage.PLUGINS);
        }
        Runnable heedMemory = solver.watchMemory();
        try {
            if (backlog.stage() == Stage.PLUGINS) {
                plugins.afterStep(state.measurements(), backlog);
                backlog.enter(Stage.END);
            }
            record(false);
        } finally {
            heedMemory.run();
        }
        Optional<Status> outcome = backlog.isCutShort() ? Optional.of(Status.FINISHED) : reasonToStop();
        record(outcome.isPresent());
        state.setComplete(outcome.isPresent());
        backlog.enter(Stage.NONE);
        return outcome;
    }

    /**
     * Goes through the step that was just taken, with the records that fall inside it. If the condition to stop turns
     * true on the way, the step is cut short at that moment, and this returns true.
     */
    private boolean passThrough(double from, double to) throws IOException {
        double stride = c.time().stopWhen().isPresent() ? (to - from) / LOOKS_PER_STEP : to - from;
        double end = c.time().end();
        for (double before = backlog.reached(); before < to; before = solver.time()) {
            backlog.reach(before);
            double due = solver.recordsWithinSteps()
                    ? Math.min(state.rows().next(end), state.frames().next(end))
                    : to;
            double time = Math.max(Math.nextUp(before), Math.min(due, before + stride));
            solver.show(time < to - Schedule.ROUNDING * (to - from) ? time : to);
            boolean stops = shouldStop();
            if (stops) {
                showFirstStop(before, solver.time());
            } else if (solver.time() >= due && solver.time() < to) {
                record(false);
                stops = shouldStop();
            }
            if (stops) {
                solver.endHere();
                return true;
            }
        }
        return false;
    }

    private void showFirstStop(double from, double to) {
        double early = from;
        double late = to;
        for (int k = 0; k < BISECTIONS && Math.nextUp(early) < late; k++) {
            solver.show((early + late) / 2);
            if (shouldStop()) {
                late = solver.time();
            } else {
                early = solver.time();
            }
        }
        solver.show(late);
    }

    private Optional<Status> reasonToStop() {
        OptionalDouble tolerance = c.time().steadyTolerance();
        if (c.time().isSteady() || (tolerance.isPresent() && solver.isSteady(tolerance.getAsDouble()))) {
            return Optional.of(Status.STEADY);
        }
        return solver.time() >= c.time().end() || shouldStop() ? Optional.of(Status.FINISHED) : Optional.empty();
    }

    private boolean shouldStop() {
        return c.time().stopWhen().filter(this::holds).isPresent();
    }

    private boolean holds(Predicate<RunView> condition) {
        return UserCode.get("condition", "stopWhen", solver.time(), () -> condition.test(state.measurements()));
    }

    /** Takes the rows and the frame that are due, or that the last state still lacks. */
    private void record(boolean last) throws IOException {
        double time = solver.time();
        if (!state.rows().wasTakenAt(time) && (last || state.rows().isDue(time, solver.steps()))) {
            state.measurements().measure();
            addRows();
            observe();
        }
        if (!state.frames().wasTakenAt(time) && (last || state.frames().isDue(time, solver.steps()))) {
            addFrame();
        }
    }

    /** Shows the state at which a run was stopped or broke down. Observers are not told, as a resume undoes it. */
    private void recordInterruption() throws IOException {
        if (!state.frames().wasTakenAt(solver.time())) {
            unlessCodeFails("The frames lack the last state.", this::addFrame);
        }
        if (!state.rows().wasTakenAt(solver.time())) {
            unlessCodeFails("The tables lack the last state.", () -> {
                state.measurements().measure();
                addRows();
            });
        }
    }

    /** The code that ended the run may fail again while its last state is written. */
    private void unlessCodeFails(String loss, Writing writing) throws IOException {
        try {
            writing.write();
        } catch (Breakdown | PluginFailure e) {
            state.warnings().add(loss + " Cause: " + Words.sentence(e.getMessage()));
        }
    }

    private void addRows() throws IOException {
        write(() -> archive.addRows(state));
        state.rows().taken(solver.time(), solver.steps());
    }

    private void addFrame() throws IOException {
        write(() -> archive.addFrame(state));
        state.frames().taken(solver.time(), solver.steps());
    }

    private void observe() {
        backlog.observe(c.observers(), state.measurements());
    }

    private void checkpoint() throws IOException {
        if (checkpointedStep != solver.steps()) {
            double shown = solver.time();
            if (shown != stepEnd) {
                solver.show(stepEnd);
            }
            write(() -> archive.checkpoint(state));
            if (shown != stepEnd) {
                solver.show(shown);
            }
            checkpointedStep = solver.steps();
        }
    }

    /** What the summary should say if the process were killed before it writes another. */
    private void summariseAsStopped() throws IOException {
        write(() -> archive.summarise(
                () -> Summary.of(c, solver, result(Status.STOPPED, Optional.empty()), archive.inputs())));
    }

    private void write(Writing writing) throws IOException {
        long before = System.nanoTime();
        writing.write();
        outputNanos += System.nanoTime() - before;
    }

    private Result result(Status status, Optional<Failure> failure) {
        Map<String, Double> seconds = new LinkedHashMap<>();
        seconds.put("setup", setupSeconds);
        seconds.put("solve", 1e-9 * (System.nanoTime() - loopBegan));
        seconds.putAll(solver.stageSeconds());
        seconds.put("output", 1e-9 * outputNanos);
        return new Result(c, state, status, failure, seconds);
    }
}
