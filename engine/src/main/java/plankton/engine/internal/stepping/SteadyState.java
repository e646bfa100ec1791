package plankton.engine.internal.stepping;

import java.util.Optional;
import plankton.engine.internal.adapt.Order;
import plankton.engine.internal.flow.Problem;
import plankton.engine.internal.flow.Solution;

/** The flow at time zero with every time derivative dropped, on a cloud that is adapted to it. */
public final class SteadyState {
    private static final int MOST_TRIES = 4;

    private SteadyState() {}

    /**
     * Solves, and sizes the particles by that flow, until their sizes stay.
     *
     * @throws StepFailure if there is no such flow, or none is found
     */
    public static State of(Workspace work, State start) {
        State state = work.hasAccuracy() ? solvedOrRefined(work, start, Order.first(work.c)) : solved(work, start);
        while (true) {
            work.watch.start();
            Optional<State> next = work.renewal.improved(state);
            work.watch.lap(Stopwatch.Stage.ADAPT);
            if (next.isEmpty()) {
                return state;
            }
            state = next.get().cloud().equals(state.cloud()) ? next.get() : solved(work, next.get());
        }
    }

    /** The same flow, solved again on a new cloud. */
    public static State refined(Workspace work, State state, Order order) {
        return solvedOrRefined(work, reseeded(work, state, order), order);
    }

    /** Particles that are too coarse for the inertia may have no steady flow, where finer ones do. */
    private static State solvedOrRefined(Workspace work, State start, Order first) {
        State state = start;
        Order order = first;
        for (int tries = 1; ; tries++) {
            try {
                return solved(work, state);
            } catch (StepFailure failure) {
                if (tries == MOST_TRIES
                        || work.c.fluid().isCreeping()
                        || state.upkeep().attained().isBound()) {
                    throw failure;
                }
                order = order.finer();
                state = reseeded(work, state, order);
            }
        }
    }

    private static State reseeded(Workspace work, State state, Order order) {
        work.watch.start();
        State carried = ((Reseeding) work.renewal).refined(state, order);
        work.watch.lap(Stopwatch.Stage.ADAPT);
        return carried;
    }

    private static State solved(Workspace work, State state) {
        work.watch.start();
        work.place(state);
        work.space().loads();
        work.watch.lap(Stopwatch.Stage.ASSEMBLY);
        Level last = state.last();
        Problem problem = Problem.steady(0, last.flow(), last.poses());
        double rate = work.speedScale(state.pace()) / work.forcing.length();
        boolean isCarried = state.history().smooth() > 0;
        Solution solution = work.solve(solver -> work.c.fluid().isCreeping()
                ? solver.creeping(problem, isCarried)
                : solver.steady(problem, rate, isCarried));
        for (int k = 0; k < solution.mismatch().length && work.c.time().isSteady(); k++) {
            if (solution.mismatch()[k] != 0) {
                throw new StepFailure(
                        StepFailure.Kind.UNSOLVED,
                        "the laws have no balance",
                        work.solids.bodyAt(k).position());
            }
        }
        work.watch.lap(Stopwatch.Stage.ADVANCE);
        Pace pace = Pace.initial(
                FlowSummary.of(state.cloud(), solution.flow().fields()),
                state.pace().soundSpeed());
        return state.with(Levels.startingAt(Level.of(0, 0, solution, last.travel()), true))
                .with(pace);
    }
}
