package plankton.engine.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import plankton.engine.internal.solver.Breakdown;
import plankton.engine.internal.solver.Solver;
import plankton.engine.model.Case;

/** All that changes during a run, and that a checkpoint therefore holds. */
public final class RunState implements AutoCloseable {
    private final Solver solver;
    private final Measurements measurements;
    private final Passes passes;
    private final Schedule rows;
    private final Schedule frames;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Backlog backlog = new Backlog();
    private boolean complete;

    RunState(Case c, Solver solver) {
        this.solver = solver;
        measurements = new Measurements(c, solver.flow());
        passes = new Passes(c, solver, measurements);
        rows = Schedule.ofRows(c);
        frames = Schedule.ofFrames(c, c.resolution().accuracy().isPresent() ? 1 : solver.particles());
    }

    /** The state at time zero, with its first sample of the metrics. */
    public static RunState start(Case c, int threads) {
        RunState state;
        try {
            List<String> doubts = new ArrayList<>();
            state = new RunState(
                    c, UserCode.getWithin(0, () -> LawWatch.start(c, () -> Solver.start(c, threads), doubts)));
            state.warnings.addAll(doubts);
        } catch (Breakdown e) {
            throw UserCode.asMistake(e);
        }
        try {
            state.measurements.measureAtStart();
            return state;
        } catch (RuntimeException e) {
            state.close();
            throw e;
        }
    }

    public Solver solver() {
        return solver;
    }

    public Measurements measurements() {
        return measurements;
    }

    public Passes passes() {
        return passes;
    }

    public Schedule rows() {
        return rows;
    }

    public Schedule frames() {
        return frames;
    }

    public Backlog backlog() {
        return backlog;
    }

    /** The warnings of the run itself, beside those of the solver. The set may be added to. */
    public Set<String> warnings() {
        return warnings;
    }

    /** Whether the run met one of its conditions to stop at the present time. */
    public boolean isComplete() {
        return complete;
    }

    public void setComplete(boolean value) {
        complete = value;
    }

    @Override
    public void close() {
        solver.close();
    }
}
