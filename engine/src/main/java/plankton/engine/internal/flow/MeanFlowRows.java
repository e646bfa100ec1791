package plankton.engine.internal.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Slope;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.model.Case;

/**
 * The equation of the push: a uniform pressure gradient along a periodic axis, which bodies feel too.
 *
 * <p>It holds the mean velocity where the case asks for that. Where nothing holds the fluid it takes up the truncation
 * error, which would otherwise accelerate the whole box: its equation is then the balance of the total momentum or,
 * without inertia, a mean velocity of zero.
 */
final class MeanFlowRows {
    private enum Rule {
        NONE,
        VELOCITY,
        MOMENTUM
    }

    private final Discretisation space;
    private final Solids solids;
    private final Medium medium;
    private final Optional<Vec> held;
    private final int dimension;
    private final int freedoms;
    private final double fluidVolume;
    private final Rule[] rules;
    /** Whether no side and no body holds the fluid along each axis. */
    private final boolean[] adrift;
    /** For each axis, what a unit of each freedom adds to the row. */
    private final double[][] weights;

    private final double[] goals;
    private double scale;

    MeanFlowRows(Case c, Discretisation space, Medium medium) {
        this.space = space;
        this.medium = medium;
        solids = space.layout.solids;
        held = c.fluid().heldMeanVelocity();
        dimension = solids.box.dimension();
        freedoms = solids.freedoms();
        fluidVolume = solids.box.area()
                - solids.bodies.stream().mapToDouble(RigidBody::area).sum();
        rules = new Rule[dimension];
        adrift = new boolean[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            int freedom = axis;
            adrift[axis] = held.isEmpty()
                    && solids.sides.isEmpty()
                    && solids.bodies.stream().allMatch(body -> body.isFree(freedom));
        }
        weights = new double[dimension][freedoms * solids.bodies.size()];
        goals = new double[dimension];
    }

    boolean hasRow(int axis) {
        return rules[axis] != Rule.NONE;
    }

    /** Whether a net force along an axis has nothing to balance it. */
    boolean needsBalance(int axis) {
        return adrift[axis] && rules[axis] == Rule.VELOCITY;
    }

    double scale() {
        return scale;
    }

    /** Chooses the rows. A law that ties a body to the box more stiffly than all inertia holds the fluid too. */
    void choose(List<Slope> slopes, Problem problem) {
        double rate = problem.inertia().rate();
        double volume = solids.box.area();
        for (int axis = 0; axis < dimension; axis++) {
            boolean isHeld = held.isPresent() && solids.box.isPeriodic(axis);
            double stiffness = -Arrays.stream(externalSlopes(slopes, axis, problem.gain()))
                    .map(slope -> Math.min(0, slope))
                    .sum();
            if (isHeld || (adrift[axis] && rate == 0)) {
                rules[axis] = Rule.VELOCITY;
            } else {
                rules[axis] = adrift[axis] && stiffness < rate * volume ? Rule.MOMENTUM : Rule.NONE;
            }
        }
        double longest = solids.box.longest();
        scale = Math.sqrt((rate + 10 * medium.viscosity() / (longest * longest)) / volume);
    }

    /** @param applied the laws' load on each freedom, over the density */
    void linearise(List<Slope> slopes, Problem problem, double[] applied, double[] acceleration) {
        Inertia inertia = problem.inertia();
        for (int axis = 0; axis < dimension; axis++) {
            weights[axis] = bodyWeights(axis, rules[axis] != Rule.VELOCITY);
            if (rules[axis] == Rule.MOMENTUM) {
                double[] lawSlopes = externalSlopes(slopes, axis, problem.gain());
                for (int k = 0; k < lawSlopes.length; k++) {
                    weights[axis][k] -= lawSlopes[k] / inertia.rate();
                }
                goals[axis] = (inertia.pastMomentum()[axis] + netForce(axis, applied, acceleration)) / inertia.rate();
            } else {
                goals[axis] = Solid.along(held.orElse(Vec.ZERO), axis) * solids.box.area();
            }
        }
    }

    /** The force on fluid and bodies together, over the density. */
    double netForce(int axis, double[] applied, double[] acceleration) {
        double sum = fluidVolume * acceleration[axis];
        for (int k = axis; k < applied.length; k += freedoms) {
            sum += applied[k];
        }
        return sum;
    }

    /** What the row should be, or what it is if there is no rule for it. */
    double momentum(int axis, float[] values, double[] velocities) {
        return hasRow(axis) ? goals[axis] : measure(axis, values, velocities);
    }

    /** The momentum of the box over the density or, where the mean velocity is held, its integral. */
    double measure(int axis, float[] values, double[] velocities) {
        if (!adrift[axis] && !(held.isPresent() && solids.box.isPeriodic(axis))) {
            return 0;
        }
        return sum(axis, values, velocities, bodyWeights(axis, held.isEmpty() && rules[axis] != Rule.VELOCITY));
    }

    double residual(int axis, float[] coarse, float[] fine, double[] velocities, Defect defect) {
        if (!hasRow(axis)) {
            return 0;
        }
        double value = measure(axis, coarse, velocities) + space.quadrature().integrate(fine, axis);
        return scale * (goals[axis] + defect.momentum()[axis] - value);
    }

    /** The row, not scaled, times a vector whose surface points are filled in. */
    double apply(int axis, float[] z, Unknowns unknowns) {
        return hasRow(axis) ? sum(axis, z, unknowns.velocities(z), weights[axis]) : 0;
    }

    private double sum(int axis, float[] values, double[] velocities, double[] bodyWeights) {
        double sum = space.quadrature().integrate(values, axis);
        for (int k = 0; k < velocities.length; k++) {
            sum += bodyWeights[k] * velocities[k];
        }
        return sum;
    }

    private double[] bodyWeights(int axis, boolean byMass) {
        double[] of = new double[freedoms * solids.bodies.size()];
        for (RigidBody body : solids.bodies) {
            of[freedoms * body.id + axis] = byMass ? body.mass() / medium.density() : body.area();
            of[freedoms * body.id + dimension] = byMass ? body.coupling(axis) / medium.density() : 0;
        }
        return of;
    }

    /** The change of the laws' net force along an axis with each velocity, over the density. */
    private double[] externalSlopes(List<Slope> slopes, int axis, double gain) {
        double[] of = new double[freedoms * solids.bodies.size()];
        for (Slope slope : slopes) {
            if (!slope.isInternal() && slope.row() % freedoms == axis) {
                of[slope.column()] += slope.total(gain) / medium.density();
            }
        }
        return of;
    }
}
