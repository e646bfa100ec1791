package plankton.engine.internal.flow;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Slope;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.bodies.Surface;
import plankton.engine.internal.linear.SparseLu;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.Layout;
import plankton.engine.internal.operators.RowBlock;
import plankton.engine.internal.particles.Cloud;

/**
 * Newton's and Euler's equations for each free coordinate, over the fluid's density: m dU/dt = fluid + laws.
 *
 * <p>Where the centre of mass is c from the centroid, the force gains m (dω/dt × c - ω² c), and the torque m c × dU/dt.
 *
 * <p>The rows are multiplied by the inverse of B = R + σ m - J, where R is the body's resistance with the particles
 * held, and J the Jacobian of the laws. A residual is then the velocity that the body lacks, however stiff a law is.
 */
final class BodyRows {
    /** A law this many times stiffer than the fluid holds a body as well as any stiffer one. */
    private static final double HOLDING = 30;

    /** R + σ m, with what a law adds that holds the body in all directions: the diagonal of its node in multigrid. */
    double[] diagonal;
    /** The part of that which does not come from the particles. */
    double[] grounding;

    private final Discretisation space;
    private final Solids solids;
    private final Medium medium;
    private final int freedoms;
    private final int dimension;
    private final double[] mass;
    private final List<List<Tie>> ties = new ArrayList<>();
    private double[] resistance;
    private double[] unlawed;
    private double rate;
    private SparseLu inverse;

    /**
     * A particle that feels the velocity of a body, by V ν times the weights that its Laplacian has for the surface.
     *
     * @param pull the force on it along each axis, for a unit rate of each freedom
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Tie(int particle, float[] pull) {
        float conductance() {
            return pull[0];
        }
    }

    BodyRows(Discretisation space, Medium medium) {
        this.space = space;
        this.medium = medium;
        solids = space.layout.solids;
        freedoms = solids.freedoms();
        dimension = solids.box.dimension();
        mass = new double[freedoms * solids.bodies.size()];
        Arrays.setAll(mass, k -> solids.bodyAt(k).inertia(k % freedoms) / medium.density());
        solids.bodies.forEach(body -> ties.add(new ArrayList<>()));
    }

    double mass(int coordinate) {
        return mass[coordinate];
    }

    List<Tie> ties(int body) {
        return ties.get(body);
    }

    double scale(int coordinate) {
        return Math.sqrt(diagonal[coordinate]);
    }

    /** Finds the particles that each free body drags. */
    void tie() {
        ties.forEach(List::clear);
        resistance = new double[mass.length];
        Layout layout = space.layout;
        boolean anyFree = solids.bodies.stream().anyMatch(RigidBody::isFree);
        for (int i = 0; anyFree && i < layout.particles.count; i++) {
            RowBlock rows = space.operators().blockOf(i);
            int row = rows.velocityRow[i % BLOCK];
            for (int k = rows.start[row]; rows.isBesideWall(i % BLOCK) && k < rows.start[row + 1]; k++) {
                int point = rows.slot(k) - layout.particles.count;
                if (point >= 0 && rows.laplacian(k) > 0 && isOnFreeBody(point)) {
                    double volume = Cloud.volume(layout.particles.size[i], dimension);
                    add(i, point, volume * medium.viscosity() * rows.laplacian(k));
                }
            }
        }
    }

    /** Returns false if the laws make B singular. */
    boolean linearise(List<Slope> slopes, double gain, double totalRate) {
        rate = totalRate;
        unlawed = new double[mass.length];
        grounding = new double[mass.length];
        diagonal = new double[mass.length];
        double[] holding = holding(slopes, gain);
        for (int k = 0; k < mass.length; k++) {
            RigidBody body = solids.bodyAt(k);
            // A light body moves at least its own volume of fluid, and one with no particle beside it still has a drag.
            double inertia = rate * mass[k] * Math.max(1, medium.density() / body.model.density());
            double drag = medium.viscosity() * Math.pow(body.radius, dimension - 2) * solids.lever(k) * solids.lever(k);
            unlawed[k] = Math.max(resistance[k], drag) + inertia;
            grounding[k] = inertia + Math.min(holding[k], HOLDING * unlawed[k]);
            diagonal[k] = Math.max(resistance[k], drag) + grounding[k];
        }
        inverse = new SparseLu(unlawed, solids.alongTheBox());
        slopes.forEach(slope -> inverse.add(slope.row(), slope.column(), -slope.total(gain) / medium.density()));
        solids.bodies.stream().filter(body -> !body.isUniform()).forEach(this::couple);
        return inverse.factor();
    }

    /** Turns the load that is left over on each freedom into the velocity that it would cause, in place. */
    double[] toVelocities(double[] loads) {
        Arrays.setAll(loads, k -> solids.isFree(k) ? loads[k] : 0);
        inverse.solve(loads);
        return loads;
    }

    /** The velocities that the bodies lack, given the sum of the loads of fluid and laws, which is overwritten. */
    double[] residual(double[] loads, Flow flow, Inertia inertia) {
        for (int k = 0; k < loads.length; k++) {
            loads[k] -= mass[k]
                    * (inertia.rate() * flow.velocities()[k] - inertia.past().velocities()[k]);
        }
        for (RigidBody body : solids.bodies) {
            if (!body.isUniform() && inertia.rate() > 0) {
                subtractOffsetInertia(body, loads, flow.velocities(), inertia);
            }
        }
        return toVelocities(loads);
    }

    private void subtractOffsetInertia(RigidBody body, double[] loads, double[] velocities, Inertia inertia) {
        IntToDoubleFunction acceleration =
                k -> inertia.rate() * velocities[k] - inertia.past().velocities()[k];
        int turn = freedoms * body.id + dimension;
        for (int axis = 0, k = freedoms * body.id; axis < dimension; axis++, k++) {
            double centripetal = velocities[turn] * velocities[turn] * Solid.along(body.massMoment(), axis);
            loads[k] -= (body.coupling(axis) * acceleration.applyAsDouble(turn) - centripetal) / medium.density();
            loads[turn] -= body.coupling(axis) * acceleration.applyAsDouble(k) / medium.density();
        }
    }

    /** Adds the mass that couples travel and turn to B. The change of c and of ω² within a step is left to the iteration. */
    private void couple(RigidBody body) {
        int turn = freedoms * body.id + dimension;
        for (int axis = 0, k = freedoms * body.id; axis < dimension; axis++, k++) {
            if (solids.isFree(k) && solids.isFree(turn)) {
                inverse.add(k, turn, rate * body.coupling(axis) / medium.density());
                inverse.add(turn, k, rate * body.coupling(axis) / medium.density());
            }
        }
    }

    /** B⁻¹ ((σ m - J) z - load) = z - B⁻¹ (load + (B + J - σ m) z), in which no stiff law is ever multiplied. */
    void apply(float[] z, Unknowns unknowns, float[] out) {
        double[] loads = new double[mass.length];
        space.loads().addOnFreeBodies(z, loads);
        for (RigidBody body : solids.bodies) {
            for (int axis = 0; axis < dimension; axis++) {
                loads[freedoms * body.id + axis] += body.area() * z[unknowns.pushAt() + axis];
            }
        }
        int at = unknowns.bodiesAt();
        for (int k = 0; k < loads.length; k++) {
            loads[k] += (unlawed[k] - rate * mass[k]) * z[at + k];
        }
        toVelocities(loads);
        for (int k = 0; k < loads.length; k++) {
            out[at + k] = (float) (scale(k) * (z[at + k] - loads[k]));
        }
    }

    /** Gives the surface points of a correction the motion of their bodies. */
    void moveSurfaces(float[] z, Unknowns unknowns) {
        Surface surface = space.layout.surface;
        double[] velocities = unknowns.velocities(z);
        Arrays.fill(z, unknowns.surfaceAt(), unknowns.bodiesAt(), 0);
        for (int point = 0; point < surface.count && surface.solid[point] < solids.bodies.size(); point++) {
            for (int axis = 0; axis < dimension; axis++) {
                z[unknowns.surfaceAt() + LANES * point + axis] =
                        (float) surface.velocity(point, axis, velocities, freedoms * surface.solid[point]);
            }
        }
    }

    private boolean isOnFreeBody(int point) {
        return solids.all.get(space.layout.surface.solid[point]) instanceof RigidBody body && body.isFree();
    }

    private void add(int particle, int point, double conductance) {
        Surface surface = space.layout.surface;
        List<Tie> own = ties.get(surface.solid[point]);
        if (own.isEmpty() || own.get(own.size() - 1).particle() != particle) {
            own.add(new Tie(particle, new float[dimension * freedoms]));
        }
        float[] pull = own.get(own.size() - 1).pull();
        for (int freedom = 0; freedom < freedoms; freedom++) {
            for (int axis = 0; axis < dimension; axis++) {
                double lever = surface.lever(point, axis, freedom);
                pull[freedoms * axis + freedom] += (float) (conductance * lever);
                resistance[freedoms * surface.solid[point] + freedom] += conductance * lever * lever;
            }
        }
    }

    /** For the travel of each body, the least stiffness along any axis of the laws that tie it to the box. */
    private double[] holding(List<Slope> slopes, double gain) {
        double[] own = new double[mass.length];
        for (Slope slope : slopes) {
            own[slope.row()] -= slope.isInternal() || slope.row() != slope.column() ? 0 : slope.total(gain);
        }
        double[] holding = new double[mass.length];
        for (int first = 0; first < own.length; first += freedoms) {
            double least = Arrays.stream(own, first, first + dimension).min().orElse(0);
            Arrays.fill(holding, first, first + dimension, Math.max(0, least) / medium.density());
        }
        return holding;
    }
}
