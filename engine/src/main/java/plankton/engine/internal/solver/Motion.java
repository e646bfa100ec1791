package plankton.engine.internal.solver;

import java.util.List;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Particles;

/** Moves particles and bodies by the midpoint rule: first to where they are expected at mid-step, then to the end. */
final class Motion {
    private final Discretisation space;
    private final Particles particles;
    private final Solids solids;
    private final List<RigidBody> bodies;
    private final Carrier carrier;
    private final Workers workers;
    private final Workers.Task strainBlock = this::strainBlock;
    private final double[] startX;
    private final double[] startY;
    private final double[] strainRates;
    private final double[] start;
    private final double[] middle;
    private final double[] end;
    private boolean moving;

    Motion(Discretisation space, Carrier carrier, Workers workers) {
        this.space = space;
        this.carrier = carrier;
        this.workers = workers;
        particles = space.layout.particles;
        solids = space.layout.solids;
        bodies = solids.bodies;
        startX = new double[particles.count];
        startY = new double[particles.count];
        strainRates = new double[particles.blocks()];
        start = new double[6 * bodies.size()];
        middle = new double[start.length];
        end = new double[start.length];
    }

    void toMidStep(double time, double step) {
        read(start);
        System.arraycopy(particles.x, 0, startX, 0, particles.count);
        System.arraycopy(particles.y, 0, startY, 0, particles.count);
        solids.prescribe(time + step / 2);
        moving = carrier.evaluate(true);
        for (RigidBody body : bodies) {
            body.x += body.u * step / 2;
            body.y += body.v * step / 2;
            body.angle += body.spin * step / 2;
        }
        read(middle);
        if (moving) {
            displace(step / 2);
            carrier.evaluate(true);
        }
        solids.prescribe(time);
    }

    /** Puts the bodies back for the integrator. Their outlines and surface points stay at mid-step. */
    void rewindBodies() {
        write(start);
    }

    /** The largest rate at which the particles' own motion strains the cloud. */
    double strainRate() {
        double largest = 0;
        if (moving) {
            space.operators();
            workers.forEach(strainRates.length, strainBlock);
            for (double rate : strainRates) {
                largest = Math.max(largest, rate);
            }
        }
        return largest;
    }

    /** How far a body has ended from where it was expected to, counting the turn of its outline. */
    double surprise(RigidBody body) {
        int at = 6 * body.id;
        double dx = body.x + start[at] - 2 * middle[at];
        double dy = body.y + start[at + 1] - 2 * middle[at + 1];
        double turn = body.isCircle ? 0 : Math.abs(body.angle + start[at + 2] - 2 * middle[at + 2]);
        return Math.sqrt(dx * dx + dy * dy) + turn * body.reach;
    }

    /** Runs something with the bodies at their mid-step poses, where the particles are. */
    void atMidStep(Runnable work) {
        read(end);
        write(middle);
        work.run();
        write(end);
    }

    /** Carries the particles with the bodies' true mean velocities over the step. Returns whether anything moved. */
    boolean toEnd(double step) {
        read(end);
        write(middle);
        for (int k = 0; k < start.length; k += k % 6 == 2 ? 4 : 1) {
            bodies.get(k / 6).setCoordinate(k % 6 + 3, (end[k] - start[k]) / step);
        }
        boolean moved = carrier.evaluate(false) || moving;
        write(end);
        if (moved) {
            displace(step);
        }
        return moved;
    }

    private void displace(double duration) {
        for (int i = 0; i < particles.count; i++) {
            particles.x[i] = solids.box.wrapX(startX[i] + duration * carrier.u[i]);
            particles.y[i] = solids.box.wrapY(startY[i] + duration * carrier.v[i]);
        }
        solids.refresh();
        space.invalidate();
    }

    private void strainBlock(int block, int worker) {
        strainRates[block] = space.operators().largestStrainRate(block, carrier.u, carrier.v);
    }

    private void read(double[] into) {
        for (int k = 0; k < into.length; k++) {
            into[k] = bodies.get(k / 6).coordinate(k % 6);
        }
    }

    private void write(double[] from) {
        for (int k = 0; k < from.length; k++) {
            bodies.get(k / 6).setCoordinate(k % 6, from[k]);
        }
    }
}
