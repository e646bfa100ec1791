package plankton.engine.internal.flow;

import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import plankton.engine.internal.bodies.AppliedLoads;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.linear.Gmres;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.model.Case;

/** Newton's method on the {@link FlowEquations}. It ends only on a true residual that is small, and else throws. */
public final class FlowSolver {
    /** A step's residual falls to this share of its prediction's, which leaves it far below the error of the step. */
    private static final double STEP_FALL = 0.01;
    /** After a start or a new cloud the prediction is poor; the residual then falls to this share of the flow. */
    private static final double STEP_SHARE = 1e-4;

    private static final double STEADY_FALL = 1e-6;

    /** The residual of a solution that was carried from another cloud is of the size of the errors, and need fall less. */
    private static final double CARRIED_FALL = 3e-4;
    /** In radii of its smallest body. */
    private static final double ORDINARY_BOX = 10;

    /** The true residual may be so many times the linearised one. */
    private static final double SLACK = 3;

    private static final int MOST_ITERATIONS = 300;
    private static final int MOST_NEWTON_STEPS = 16;
    /** A jump is found to this share of the last correction that crossed it. */
    private static final double JUMP_WIDTH = 1e-3;

    /** One step in pseudo-time is solved only this far, and is given up after so many iterations. */
    private static final double PSEUDO_FALL = 0.03;

    /** A step is kept if the residual is then under this share of the flow. */
    private static final double SANE_SHARE = 0.1;

    private static final int PSEUDO_ITERATIONS = 80;
    private static final int MOST_PSEUDO_STEPS = 150;

    /** Over the rate of the flow. More would only magnify the pressure that a step needs to keep the volume. */
    private static final double MOST_DAMPING = 1000;

    private static final Work LINEARISATION = new Work(0, 0, 2);

    /** No comparison with these holds, so nothing is accepted. */
    private static final FlowEquations.Norms NOT_FINITE = new FlowEquations.Norms(Double.NaN, Double.NaN, Double.NaN);

    /** Two iterates between which the bodies' correction turned back. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Turn(double[] before, double[] after, double[] lackAfter) {}

    private final FlowEquations equations;
    private final Discretisation space;
    private final Consumer<Work> tally;

    /**
     * The rounding of a wide flow would hide the residual round a small body in it, which a solve can still remove. This is
     * the share of that rounding which counts as nothing.
     */
    private final double localShare;

    public FlowSolver(Case c, Discretisation space, AppliedLoads laws, Workers workers, Consumer<Work> tally) {
        this.space = space;
        this.tally = tally;
        equations = new FlowEquations(c, space, laws, workers);
        Solids solids = space.layout.solids;
        localShare = solids.bodies.stream()
                .mapToDouble(body -> ORDINARY_BOX * body.radius / solids.box.longest())
                .reduce(1, Math::min);
    }

    /** The end of a step. A law that jumps may have no balance; the solution then says how far off it is. */
    public Solution step(Problem problem) {
        equations.pose(problem);
        FlowEquations.Norms norms = linearise(0);
        double tolerance =
                Math.min(STEP_FALL * norms.residual(), STEP_SHARE * Math.max(norms.flow(), norms.residual()));
        return newton(norms, tolerance, STEP_SHARE);
    }

    /** Creeping flow, with the bodies held in their places. Only a law can make it need more than one solve. */
    public Solution creeping(Problem problem, boolean isCarried) {
        equations.pose(problem);
        FlowEquations.Norms norms = linearise(0);
        return newton(norms, (isCarried ? CARRIED_FALL : STEADY_FALL) * norms.residual(), 0);
    }

    /**
     * A steady flow with inertia, by pseudo-transient continuation (Kelley and Keyes, 1998): Newton's method, with a
     * damping that is raised when a step fails, and lowered when one goes well.
     *
     * @param rate the damping to fall back on: about the speed of the flow over the size of its bodies
     */
    public Solution steady(Problem problem, double rate, boolean isCarried) {
        equations.pose(problem);
        FlowEquations.Norms norms = linearise(0);
        double tolerance = (isCarried ? CARRIED_FALL : STEADY_FALL) * norms.residual();
        double damping = 0;
        for (int pass = 0;
                pass < MOST_PSEUDO_STEPS && damping < MOST_DAMPING * rate && Double.isFinite(norms.residual());
                pass++) {
            double least = Math.max(tolerance, norms.rounding());
            double start = norms.residual();
            if (start <= (pass == 0 ? localShare : SLACK) * least) {
                return equations.solution(0);
            }
            double[] before = equations.iterate();
            boolean isSolved = correct(
                            Math.max(Math.max(tolerance, localShare * norms.rounding()), PSEUDO_FALL * start),
                            PSEUDO_ITERATIONS)
                    < start / 2;
            equations.stabilise();
            norms = linearise(damping);
            // The residual of a flow that gathers speed may grow, while it is small beside that flow.
            boolean isSane = norms.residual() < Math.max(1.5 * start, SANE_SHARE * norms.flow());
            if (!isSane) {
                equations.goBackTo(before, 0);
                equations.stabilise();
            }
            damping = isSolved && isSane ? damping / 2 : Math.max(4 * damping, rate / 4);
            norms = linearise(damping);
            equations.renewPreconditioner();
        }
        throw unsolved("no steady flow was found");
    }

    /** The axis along which the last solution has a net force that nothing balances, if any. */
    public OptionalInt unbalancedAxis() {
        return equations.unbalancedAxis();
    }

    /** What the guess of a problem lacks, if it is a solution that was carried to the cloud that is placed. */
    public Defect defectOf(Problem carried, double[] momentum) {
        tally.accept(LINEARISATION);
        return equations.defectOf(carried, momentum);
    }

    public double[] momentumOf(float[] values, double[] velocities) {
        return equations.measureMomentum(values, velocities);
    }

    /** What viscosity and stiff laws leave of an error in the velocities, within the step that was last solved. */
    public Flow relax(Flow error) {
        return equations.relax(error);
    }

    /**
     * Each time that the bodies' correction turns back, its length is halved. So the iteration closes in on a jump in a
     * law, as for a body that friction holds, where it would else leap to and fro.
     *
     * @param share of the flow, which a residual may keep
     */
    private Solution newton(FlowEquations.Norms first, double tolerance, double share) {
        FlowEquations.Norms norms = first;
        double enough = norms.rounding() * localShare;
        double length = 1;
        double[] lastLack = equations.lack();
        double[] last = null;
        Turn turn = null;
        for (int pass = 0; pass < MOST_NEWTON_STEPS && !(norms.residual() <= enough); pass++) {
            double goal = Math.max(norms.rounding() * localShare, Math.max(tolerance, enough / SLACK));
            double[] lack = equations.lack();
            double[] before = pass > 0 ? equations.iterate() : null;
            if (pass > 1 && dot(lack, lastLack) < 0) {
                length /= 2;
                turn = new Turn(last, before, lack);
            }
            last = before;
            lastLack = lack;
            if (!(correct(goal, MOST_ITERATIONS) <= goal)) {
                throw unsolved("the linear solver did not converge");
            }
            if (length < 1) {
                equations.goBackTo(before, length);
            }
            norms = linearise(0);
            enough = SLACK * Math.max(Math.max(goal, norms.rounding()), share * norms.flow());
        }
        if (!(norms.residual() <= enough) && turn != null) {
            norms = bisect(turn);
        }
        if (!(norms.residual() <= enough) && !(equations.fluidResidual() <= enough)) {
            throw unsolved("Newton's method did not converge");
        }
        return equations.solution(norms.residual() <= enough ? 0 : length);
    }

    /** Finds the jump between two iterates. The fluid's rows hold all along that line, so it takes no solve. */
    private FlowEquations.Norms bisect(Turn turn) {
        FlowEquations.Norms norms = NOT_FINITE;
        double share = 0.5;
        for (double width = 0.25; width > JUMP_WIDTH; width /= 2) {
            equations.goBackTo(turn.after, 0);
            equations.goBackTo(turn.before, share);
            norms = linearise(0);
            share += dot(equations.lack(), turn.lackAfter) > 0 ? -width : width;
        }
        return norms;
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(k -> one[k] * other[k])
                .sum();
    }

    private FlowEquations.Norms linearise(double damping) {
        tally.accept(LINEARISATION);
        FlowEquations.Norms norms = equations.linearise(damping);
        return Double.isFinite(norms.residual() + norms.flow() + norms.rounding()) ? norms : NOT_FINITE;
    }

    private double correct(double tolerance, int most) {
        Gmres.Outcome outcome = equations.correct(tolerance, most);
        tally.accept(new Work(1, outcome.iterations(), outcome.iterations()));
        return outcome.residual();
    }

    private Unsolved unsolved(String what) {
        return new Unsolved(what, space.cloud().place(equations.worstParticle()));
    }
}
