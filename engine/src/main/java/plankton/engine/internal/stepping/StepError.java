package plankton.engine.internal.stepping;

import java.util.function.IntToDoubleFunction;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.flow.Flow;
import plankton.engine.internal.flow.Problem;
import plankton.engine.internal.flow.Solution;

/**
 * The error of a step, from the difference between its solution and its prediction (Milne's device), as a multiple of
 * the tolerance.
 *
 * <p>The velocities count only as far as inertia carries their error on: the difference is filtered by the step's own
 * matrix, as Shampine (1980) advises for stiff problems. In creeping flow the poses alone are left.
 */
final class StepError {
    /** The tolerances below hold the error of a step to this share of its change. Another accuracy scales them. */
    private static final double ACCURACY = 2e-3;

    /** The error of the velocities in one step, over their size. It gives about 65 steps to a period. */
    private static final double VELOCITY = 2e-4;
    /** The same in a run that stops when steady. Its errors fade before it stops, and its start-up is right to 1 or 2%. */
    private static final double ON_THE_WAY = 2e-3;
    /** The error of a pose in one step, over the distance that the bodies go in it. */
    private static final double POSE = 1e-3;
    /**
     * A pose may also err by this many dx² / R, about what the particles make it err by in a step, if that is small
     * beside the way that it has come. Less would only chase the noise of new clouds.
     */
    private static final double POSE_FLOOR = 0.01;
    /** A step stops growing once its error is this share of its change, so that the tail of a transient stays right. */
    private static final double OF_CHANGE = 0.03;

    /** The next step aims at this share of the tolerance. */
    private static final double AIM = 0.7;
    /** The estimate may be so many times too high while the levels span two clouds. */
    private static final double NEW_CLOUD = 10;

    /** A cloud that moves is renewed again and again, and its estimates are typically so many times too high. */
    private static final double MOVING_CLOUD = 3;

    private static final double NEGLIGIBLE = 3e-7;
    /** A scale that is not renewed fades by this factor in a step, down to a share of its peak. */
    private static final double FADING = 0.9;

    private static final double LEAST_SCALE = 1e-3;

    private final Workspace work;
    private final Solids solids;
    private final int dimension;
    private final double tightening;
    private final boolean seeksSteady;

    /**
     * @param ratio the error over the tolerance
     * @param growth by how much the next step may be longer
     * @param change of the velocities in the step, over their size
     */
    record Estimate(double ratio, double growth, double change, Pace.Scales scales) {}

    StepError(Workspace work) {
        this.work = work;
        solids = work.solids;
        dimension = solids.box.dimension();
        seeksSteady = work.c.time().steadyTolerance().isPresent();
        double accuracy = work.c.resolution().accuracy().orElse(ACCURACY);
        tightening = work.c.numerics().tightening() * Math.sqrt(ACCURACY / accuracy);
    }

    /** The problem must be the one that was last solved. */
    Estimate of(State before, double time, Problem problem, Solution solved, Pace.Start start, boolean moves) {
        double step = time - before.time();
        Pace.Scales scales = scales(before, solved, step);
        double change =
                FlowSummary.distance(solved.flow().fields(), before.last().fields(), dimension) / scales.fluid();
        // A mismatch is taken with the particles held. A body that drags them along goes some ten times as far.
        double ratio = poseError(step, scales, k -> 10 * step * solved.mismatch()[k]);
        if (before.history().smooth() < Levels.DEPTH) {
            return new Estimate(ratio / start.leniency(time), 1, change, scales);
        }
        double reach = time - before.history().levels().get(Levels.DEPTH - 1).time();
        double velocities = velocityError(problem, solved, scales) / reach;
        double tolerance = (seeksSteady ? ON_THE_WAY : VELOCITY) / (tightening * tightening * tightening);
        double poses = poseError(step, scales, k -> (solved.poses()[k] - problem.poses()[k]) / 2);
        poses = Math.max(poses, work.hasAccuracy() ? gapError(problem, solved) : 0);
        ratio = Math.max(ratio, Math.max(poses, velocities / tolerance)) / start.leniency(time);
        if (before.pace().cloudAge() < Levels.DEPTH) {
            // The jump of the truncation error is no error of the step: a moderate excess only keeps the step as it is.
            ratio = Math.min(moves ? ratio / MOVING_CLOUD : ratio, Math.max(AIM, ratio / NEW_CLOUD));
            // An accuracy may seed in every step, and its clouds differ by less than the tolerance of the poses.
            ratio = Math.max(ratio, work.hasAccuracy() ? poses / MOVING_CLOUD / start.leniency(time) : 0);
        } else if (!moves && !seeksSteady) {
            double allowed =
                    start.leniency(time) * Math.max(OF_CHANGE * change / (tightening * tightening), NEGLIGIBLE);
            return new Estimate(
                    ratio, Math.min(growth(ratio), Math.max(1, Math.sqrt(allowed / velocities))), change, scales);
        }
        return new Estimate(ratio, growth(ratio), change, scales);
    }

    /** The error of a step goes as its cube. */
    static double growth(double ratio) {
        return StrictMath.cbrt(AIM / ratio);
    }

    /** Times the span of the levels that predicted it, and over the size of the velocities. */
    private double velocityError(Problem problem, Solution solved, Pace.Scales scales) {
        double rate = problem.inertia().rate();
        Flow surprise = new Flow(
                Arithmetic.minus(solved.flow().fields(), problem.guess().fields()),
                Arithmetic.minus(solved.flow().velocities(), problem.guess().velocities()),
                solved.flow().push());
        if (rate == 0 || FlowSummary.size(surprise.fields(), dimension) < 1e-3 * NEGLIGIBLE * scales.fluid()) {
            return 0;
        }
        Flow kept = work.solver().relax(surprise);
        double bodies = fastestFree(k -> kept.velocities()[k]) / Math.max(scales.bodies(), scales.fluid());
        return Math.max(bodies, FlowSummary.size(kept.fields(), dimension) / scales.fluid()) / rate;
    }

    private Pace.Scales scales(State before, Solution solved, double step) {
        Pace.Scales known = before.pace().scales();
        double fluid = FlowSummary.size(solved.flow().fields(), dimension);
        double bodies = fastestFree(k -> solved.flow().velocities()[k]);
        double peakRms = Math.max(known.peakRms(), fluid);
        double least = Math.max(LEAST_SCALE * peakRms, work.negligibleSpeed());
        return new Pace.Scales(
                Math.max(fluid, Math.max(FADING * known.fluid(), least)),
                Math.max(bodies, FADING * known.bodies()),
                peakRms,
                Math.max(
                        known.peak(),
                        FlowSummary.of(before.cloud(), solved.flow().fields()).topSpeed()),
                known.travelled() + step * bodies);
    }

    private double poseError(double step, Pace.Scales scales, IntToDoubleFunction error) {
        double finest = work.budget.finest();
        double way = step * Math.max(scales.bodies(), 0.1 * scales.fluid());
        return fastestFree(k -> {
            double floor =
                    Math.min(POSE_FLOOR * finest * finest / solids.bodyAt(k).radius, 0.1 * POSE * scales.travelled());
            return error.applyAsDouble(k) / Math.max(POSE * way / (tightening * tightening), floor);
        });
    }

    /** A gap's resistance goes as a power of its width, so the width that the particles had must be near the true one. */
    private double gapError(Problem problem, Solution solved) {
        double[] foreseen = widths(problem.poses(), solved);
        double[] widths = widths(solved.poses(), solved);
        double worst = 0;
        for (int k = 0; k < widths.length; k++) {
            worst = Math.max(worst, Math.abs(widths[k] / foreseen[k] - 1));
        }
        return worst * tightening * tightening / ACCURACY;
    }

    private double[] widths(double[] poses, Solution solved) {
        solids.show(poses, solved.flow().velocities());
        double[] widths = new double[work.laws.gaps.count()];
        for (int k = 0; k < widths.length; k++) {
            work.laws.gaps.get(k).follow();
            widths[k] = work.laws.gaps.get(k).gap();
        }
        return widths;
    }

    /** The largest of some rates of the free coordinates, each as a speed of its body's surface. */
    private double fastestFree(IntToDoubleFunction rate) {
        double fastest = 0;
        for (int k = 0; k < solids.freedoms() * solids.bodies.size(); k++) {
            double value = solids.isFree(k) ? Math.abs(rate.applyAsDouble(k)) * solids.lever(k) : 0;
            fastest = value > fastest ? value : fastest;
        }
        return fastest;
    }
}
