package plankton.engine.internal.stepping;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.BodyBins;
import plankton.engine.internal.bodies.BoxSide;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.particles.Cloud;
import plankton.engine.model.Numerics;
import plankton.engine.model.Scheme;

/**
 * How the particles themselves move.
 *
 * <p>Each takes a blend of the bodies' displacements, by the inverse square of the distance to each. The particles
 * beside a body then travel with it and keep their sizes and their order, and among fixed bodies they stand still. With
 * a drift f they also follow the share f (dx / dx_max)² of the flow past them; in the paper's scheme, all of it.
 */
public final class CloudMotion {
    /** The particles turn with a body that is not round, less and less out to this many times its reach. */
    private static final double TURNING_REACHES = 2;
    /** The weight of the background, times the square of the range. */
    private static final double BACKGROUND = 0.3;

    private final Workspace work;
    private final Solids solids;
    private final BodyBins bins;
    private final double range;

    private final double drift;
    private final boolean followsFluid;

    /** A cloud, and the displacement that led to it, in the lanes of each particle. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Moved(Cloud cloud, double[] displacement) {}

    /** @param core the distance from a solid within which the particles all but stick to it */
    @SuppressWarnings("ArrayRecordComponent")
    private record Motion(double[] change, Vec background, double core) {}

    public CloudMotion(Workspace work) {
        this.work = work;
        solids = work.solids;
        Numerics numerics = work.c.numerics();
        followsFluid = numerics.scheme() == Scheme.PREDICTOR_CORRECTOR
                && numerics.drift().isEmpty();
        drift = followsFluid ? 1 : numerics.drift().orElse(0);
        range = Math.max(solids.searchRange, Math.sqrt(solids.box.area() / Math.max(1, solids.bodies.size())));

        bins = new BodyBins(solids.box, solids.bodies, range);
    }

    public boolean drifts() {
        return drift > 0;
    }

    /** The cloud round the bodies at other poses, after a step in which the fluid has these velocities. */
    public Moved move(Cloud from, double[] poses, double[] fields, double step) {
        double[] outlines = outlines(solids, from, poses);
        double[] displacement = new double[LANES * from.count()];
        if (!drifts() && Arrays.equals(outlines, from.poses())) {
            return new Moved(from, displacement);
        }
        double[] change = new double[outlines.length];
        Arrays.setAll(change, k -> outlines[k] - from.poses()[k]);
        Motion motion =
                new Motion(change, background(change), 0.1 * work.limitsOf(from).finest());
        solids.place(from.poses());
        bins.refresh();
        work.workers.forRanges(from.count(), BLOCK, (first, end) -> {
            for (int i = first; i < end; i++) {
                blendBodies(from.position()[0][i], from.position()[1][i], motion, displacement, LANES * i);
                if (drifts()) {
                    addDrift(from, i, fields, step, displacement);
                }
            }
        });
        Cloud moved = work.keepOut.of(from.moved(solids.box, displacement, outlines));
        for (int axis = 0; axis < solids.box.dimension(); axis++) {
            for (int i = 0; i < from.count(); i++) {
                double planned = from.position()[axis][i] + displacement[LANES * i + axis];
                displacement[LANES * i + axis] += solids.box.nearest(axis, moved.position()[axis][i] - planned);
            }
        }
        return new Moved(moved, displacement);
    }

    /** The poses of a cloud leave out the turning of circles, so that they change only if an outline does. */
    public static double[] outlines(Solids solids, Cloud from, double[] poses) {
        double[] outlines = new double[poses.length];
        Arrays.setAll(outlines, k -> solids.bodyAt(k).movesOutline(k % solids.freedoms()) ? poses[k] : from.poses()[k]);
        return outlines;
    }

    /** Along a periodic axis, the particles far from all bodies take their mean displacement. */
    private Vec background(double[] change) {
        double[] mean = new double[3];
        for (int k = 0; k < change.length; k++) {
            int axis = k % solids.freedoms();
            if (axis < solids.box.dimension() && solids.box.isPeriodic(axis)) {
                mean[axis] += change[k] / solids.bodies.size();
            }
        }
        return new Vec(mean[0], mean[1], mean[2]);
    }

    private void blendBodies(double x, double y, Motion motion, double[] out, int at) {
        double[] change = motion.change;
        Vec background = motion.background;
        double core = motion.core;
        double weights = BACKGROUND / (range * range);
        double sumX = weights * background.x();
        double sumY = weights * background.y();
        for (int entry = bins.first(x, y); entry >= 0; entry = bins.next(entry)) {
            RigidBody body = bins.body(entry);
            double dx = x - bins.centreX(entry);
            double dy = y - bins.centreY(entry);
            double distance = distance(body, dx, dy);
            if (distance < range) {
                double taper = (1 - distance * distance / (range * range)) / (distance + core);
                double weight = taper * taper;
                int first = solids.freedoms() * body.id;
                double turn = body.isCircle ? 0 : change[first + 2] * fade(distance / (TURNING_REACHES * body.reach));
                // A step turns a body by a small angle, for which these series are exact to 1e-7.
                double sine = turn * (1 - turn * turn / 6 * (1 - turn * turn / 20));
                double versine = turn * turn / 2 * (1 - turn * turn / 12);
                sumX += weight * (change[first] - sine * dy - versine * dx);
                sumY += weight * (change[first + 1] + sine * dx - versine * dy);
                weights += weight;
            }
        }
        // A wall stops only the motion across it.
        double acrossX = 0;
        double acrossY = 0;
        for (int k = 0; k < solids.sides.size(); k++) {
            BoxSide side = solids.sides.get(k);
            double distance = Math.abs(side.distance(x, y)) + core;
            acrossX += (side.isWall() ? Math.abs(side.normalX) : 1) / (distance * distance);
            acrossY += (side.isWall() ? Math.abs(side.normalY) : 1) / (distance * distance);
        }
        out[at] = sumX / (weights + acrossX);
        out[at + 1] = sumY / (weights + acrossY);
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
    private void addDrift(Cloud cloud, int i, double[] fields, double step, double[] displacement) {
        double size = cloud.size()[i];
        double coarsest = work.budget.coarsest();
        double share = followsFluid ? 1 : drift * size * size / (coarsest * coarsest);
        for (BoxSide side : solids.sides) {
            share *= side.isWall()
                    ? 1
                    : 1 - fade(side.distance(cloud.position()[0][i], cloud.position()[1][i]) / (6 * size));
        }
        for (int at = LANES * i; at < LANES * i + solids.box.dimension(); at++) {
            displacement[at] += share * (step * fields[at] - displacement[at]);
        }
    }
}
