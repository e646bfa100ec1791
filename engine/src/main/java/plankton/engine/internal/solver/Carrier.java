package plankton.engine.internal.solver;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import plankton.engine.internal.bodies.BodyBins;
import plankton.engine.internal.bodies.BoxSide;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.operators.Layout;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Particles;
import plankton.engine.model.Case;
import plankton.engine.model.Scheme;

/**
 * The velocity q of the particles themselves.
 *
 * <p>By default it is a blend of the bodies' velocities, by the inverse square of the distance to each. The particles
 * beside a body then travel with it and keep their sizes and their order, and among fixed bodies they stand still. With
 * a drift f they also follow the share f (dx / dx_max)² of the flow past them; in the paper's scheme, all of it.
 */
final class Carrier {
    /** The particles turn with a body that is not round, less and less out to this many times its reach. */
    private static final double TURNING_REACHES = 2;
    /** The weight of the background, times the square of the range. */
    private static final double BACKGROUND = 0.3;

    final float[] u;
    final float[] v;

    private final Particles particles;
    private final Solids solids;
    private final Workers workers;
    private final Workers.Task evaluateBlock = this::evaluateBlock;
    private final BodyBins bins;
    private final double range;
    private final double core;
    private final double drift;
    private final double perCoarsestArea;
    private final boolean followsFluid;
    private double backgroundU;
    private double backgroundV;

    Carrier(Case c, Layout layout, Workers workers) {
        this.workers = workers;
        particles = layout.particles;
        solids = layout.solids;
        followsFluid = c.numerics().scheme() == Scheme.PREDICTOR_CORRECTOR
                && c.numerics().drift().isEmpty();
        drift = followsFluid ? 1 : c.numerics().drift().orElse(0);
        perCoarsestArea = 1 / (layout.limits.coarsest() * layout.limits.coarsest());
        range = Math.max(solids.searchRange, Math.sqrt(solids.box.area() / Math.max(1, solids.bodies.size())));
        core = 0.1 * layout.limits.finest();
        bins = new BodyBins(solids.box, solids.bodies, range);
        u = new float[particles.count];
        v = new float[particles.count];
    }

    boolean drifts() {
        return drift > 0;
    }

    /**
     * Finds q for the present poses and velocities of the bodies. Returns false if it is zero everywhere.
     *
     * @param afresh false to keep a q that drifts: the equations have used it, so the particles must move by it
     */
    boolean evaluate(boolean afresh) {
        if (drifts() && !afresh) {
            return true;
        }
        boolean moves = drifts();
        backgroundU = 0;
        backgroundV = 0;
        for (RigidBody body : solids.bodies) {
            moves |= body.u != 0 || body.v != 0 || body.turningSpeed() != 0;
            backgroundU += solids.box.periodicX() ? body.u / solids.bodies.size() : 0;
            backgroundV += solids.box.periodicY() ? body.v / solids.bodies.size() : 0;
        }
        if (moves) {
            bins.refresh();
            workers.forEach(particles.blocks(), evaluateBlock);
        } else {
            Arrays.fill(u, 0);
            Arrays.fill(v, 0);
        }
        return moves;
    }

    private void evaluateBlock(int block, int worker) {
        for (int i = block * BLOCK; i < particles.end(block); i++) {
            blendBodies(i);
            if (drift > 0) {
                addDrift(i);
            }
        }
    }

    private void blendBodies(int i) {
        double x = particles.x[i];
        double y = particles.y[i];
        double weights = BACKGROUND / (range * range);
        double sumU = weights * backgroundU;
        double sumV = weights * backgroundV;
        for (int entry = bins.first(x, y); entry >= 0; entry = bins.next(entry)) {
            RigidBody body = bins.body(entry);
            double dx = x - bins.centreX(entry);
            double dy = y - bins.centreY(entry);
            double distance = distance(body, dx, dy);
            if (distance < range) {
                double taper = (1 - distance * distance / (range * range)) / (distance + core);
                double weight = taper * taper;
                double spin = body.isCircle ? 0 : body.spin * fade(distance / (TURNING_REACHES * body.reach));
                sumU += weight * (body.u - spin * dy);
                sumV += weight * (body.v + spin * dx);
                weights += weight;
            }
        }
        // A side stops only the motion across it.
        double acrossX = 0;
        double acrossY = 0;
        for (int k = 0; k < solids.sides.size(); k++) {
            BoxSide side = solids.sides.get(k);
            double distance = Math.abs(side.distance(x, y)) + core;
            acrossX += Math.abs(side.normalX) / (distance * distance);
            acrossY += Math.abs(side.normalY) / (distance * distance);
        }
        u[i] = (float) (sumU / (weights + acrossX));
        v[i] = (float) (sumV / (weights + acrossY));
    }

    /** Exact near a body, and that of a circle from afar. */
    private static double distance(RigidBody body, double dx, double dy) {
        double fromCentre = Math.sqrt(dx * dx + dy * dy);
        double rough = fromCentre - body.radius;
        double exactShare = body.isCircle ? 0 : fade(fromCentre / body.reach - 2);
        return Math.max(0, exactShare == 0 ? rough : rough + exactShare * (body.distance(dx, dy) - rough));
    }

    /** Falls smoothly from 1 at 0 to 0 at 1. */
    private static double fade(double t) {
        return t <= 0 ? 1 : t >= 1 ? 0 : 1 - t * t * (3 - 2 * t);
    }

    /** Particles slow down before an open side, and are relocated from the outflow to the inflow. */
    private void addDrift(int i) {
        double size = particles.size[i];
        double share = followsFluid ? 1 : drift * size * size * perCoarsestArea;
        for (int k = 0; k < solids.sides.size(); k++) {
            BoxSide side = solids.sides.get(k);
            share *= side.isWall() ? 1 : 1 - fade(side.distance(particles.x[i], particles.y[i]) / (6 * size));
        }
        u[i] += (float) (share * (particles.fields[LANES * i + Particles.U] - u[i]));
        v[i] += (float) (share * (particles.fields[LANES * i + Particles.V] - v[i]));
    }
}
