package plankton.engine.internal.stepping;

import java.util.Optional;
import plankton.engine.internal.adapt.Seeder;
import plankton.engine.internal.flow.Problem;
import plankton.engine.internal.flow.Solution;

/** The flow at time zero with every time derivative dropped, on a cloud that is adapted to it. */
public final class SteadyState {
    private SteadyState() {}

    /**
     * Solves, and sizes the particles by that flow, until their sizes stay.
     *
     * @throws StepFailure if there is no such flow, or none is found
     */
    public static State of(Workspace work, State start) {
        State state = solved(work, start);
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
    public static State refined(Workspace work, State state, Seeder.Order order) {
        work.watch.start();
        State carried = ((Reseeding) work.renewal).refined(state, order);
        work.watch.lap(Stopwatch.Stage.ADAPT);
        return solved(work, carried);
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
