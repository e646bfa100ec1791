package plankton.engine.internal.stepping;

import java.util.Optional;
import java.util.function.Function;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.adapt.Budget;
import plankton.engine.internal.adapt.KeepOut;
import plankton.engine.internal.bodies.AppliedLoads;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.flow.FlowSolver;
import plankton.engine.internal.flow.Solution;
import plankton.engine.internal.flow.Unsolved;
import plankton.engine.internal.flow.Work;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.Layout;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Cloud;
import plankton.engine.internal.particles.Neighbours;
import plankton.engine.internal.particles.Particles;
import plankton.engine.internal.particles.SizeLimits;
import plankton.engine.model.Case;
import plankton.engine.model.Scheme;

/** The tools of a run. They hold nothing that a {@link State} does not determine, and fit themselves to its cloud. */
public final class Workspace {
    /** h / dx. */
    private static final double DEFAULT_SMOOTHING_RATIO = 1.1;

    public final Case c;
    public final Solids solids;
    public final Budget budget;
    public final AppliedLoads laws;
    public final Forcing forcing;
    public final Workers workers;
    public final KeepOut keepOut;
    public final Renewal renewal;
    public final Stopwatch watch = new Stopwatch();

    private final Neighbours neighbours = new Neighbours();
    private Discretisation space;
    private FlowSolver solver;
    private double[] sizes;
    private Solution solution;
    private Work work = Work.NONE;

    public Workspace(Case c, Solids solids, Budget budget, Workers workers) {
        this.c = c;
        this.solids = solids;
        this.budget = budget;
        this.workers = workers;
        laws = new AppliedLoads(c, solids, budget.limits());
        forcing = new Forcing(c, solids);
        keepOut = new KeepOut(solids, workers);
        renewal = hasAccuracy() ? new Reseeding(this) : new Rebalancing(this);
    }

    /** For the cloud that was last placed. */
    public Discretisation space() {
        return space;
    }

    public boolean hasAccuracy() {
        return c.resolution().accuracy().isPresent();
    }

    FlowSolver solver() {
        if (solver == null) {
            solver = new FlowSolver(c, space, laws, workers, this::count);
        }
        return solver;
    }

    /** Tools for a cloud that is only looked at: the given ones if they fit it, or else new ones. */
    public Discretisation spareFor(Cloud cloud, Discretisation spare) {
        return fits(spare, cloud)
                ? spare
                : new Discretisation(c, layout(cloud.count(), limitsOf(cloud)), budget.fluidArea(), false, workers);
    }

    SizeLimits limitsOf(Cloud cloud) {
        return hasAccuracy() ? SizeLimits.of(cloud) : budget.limits();
    }

    public void place(Cloud anchor, Cloud cloud) {
        fit(cloud);
        space.place(anchor, cloud);
    }

    /** Places a state's cloud, finds its gaps, and shows the laws its last level. */
    public void place(State state) {
        place(state.anchor(), state.cloud());
        findGaps(state.last().askedAt(), state.pace());
        show(state.last());
    }

    /** A gap's spacing is that of the nearest particle. */
    public void findGaps(double time, Pace pace) {
        Layout layout = space.layout;
        laws.findGaps(time, speedScale(pace), (x, y) -> layout.particles.size[layout.grid.nearest(x, y, neighbours)]);
    }

    public void show(Level level) {
        solids.show(level.poses(), level.velocities());
        solids.showLoads(level.loads());
        solids.sides.forEach(side -> side.prescribe(level.askedAt()));
        for (int k = 0; k < laws.gaps.count(); k++) {
            laws.gaps.get(k).follow();
        }
    }

    /** The typical speed of the case; never zero. */
    public double speedScale(Pace pace) {
        double known = Math.max(pace.scales().peak(), Math.max(forcing.speed(), forcing.drivenSpeed()));
        return known > 0 ? known : 1e-3 * c.fluid().kinematicViscosity() / forcing.length();
    }

    /** A flow this slow moves nothing in the whole run: the tail of a pulse that is yet to come, say. */
    double negligibleSpeed() {
        return 1e-11 * Math.min(budget.finest() / c.time().end(), c.fluid().kinematicViscosity() / budget.finest());
    }

    public Work work() {
        return work;
    }

    /** The last that was found, if the scheme solves any. */
    public Optional<Solution> lastSolution() {
        return Optional.ofNullable(solution);
    }

    /** Solves on the cloud that is placed, and turns what may go wrong into the failure of a step. */
    Solution solve(Function<FlowSolver, Solution> how) {
        try {
            solution = how.apply(solver());
            solver().unbalancedAxis().ifPresent(axis -> {
                throw new StepFailure(StepFailure.Kind.UNBALANCED, "xyz".substring(axis, axis + 1), Vec.ZERO);
            });
            return solution;
        } catch (Unsolved e) {
            throw new StepFailure(StepFailure.Kind.UNSOLVED, e.getMessage(), e.place());
        }
    }

    public void count(Work more) {
        work = work.plus(more);
    }

    @SuppressWarnings("ReferenceEquality") // The sizes of a cloud never change.
    private void fit(Cloud cloud) {
        if (cloud.size() != sizes && !fits(space, cloud)) {
            boolean moves = !solids.allAreFixed() || c.numerics().drift().orElse(0) > 0;
            boolean deforms = moves && !c.time().isSteady() && c.numerics().scheme() == Scheme.LONG_STEP;
            solver = null;
            space = new Discretisation(c, layout(cloud.count(), limitsOf(cloud)), budget.fluidArea(), deforms, workers);
        }
        sizes = cloud.size();
    }

    private boolean fits(Discretisation tools, Cloud cloud) {
        return tools != null
                && tools.layout.particles.count == cloud.count()
                && tools.layout.limits.equals(limitsOf(cloud));
    }

    Layout layout(int particles, SizeLimits limits) {
        double smoothingRatio = c.numerics().smoothingRatio().orElse(DEFAULT_SMOOTHING_RATIO);
        return new Layout(new Particles(particles), solids, limits, smoothingRatio);
    }
}
