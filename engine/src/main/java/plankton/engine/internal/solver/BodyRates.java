package plankton.engine.internal.solver;

import java.util.List;
import plankton.engine.internal.bodies.AppliedLoads;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solids;

/** Newton's and Euler's equations of the bodies, with registers like those of the fluid: six numbers for each body. */
final class BodyRates {
    final double[] accelerations;

    private final Solids solids;
    private final List<RigidBody> bodies;
    private final AppliedLoads applied;
    private final boolean anyFree;
    private final double[] state;
    private final double[][] registers;

    BodyRates(Solids solids, AppliedLoads applied) {
        this.solids = solids;
        this.applied = applied;
        bodies = solids.bodies;
        anyFree = bodies.stream().anyMatch(RigidBody::isFree);
        state = new double[6 * bodies.size()];
        registers = new double[Integrator.REGISTERS][state.length];
        accelerations = new double[3 * bodies.size()];
    }

    /** Takes the bodies as they are for the state. */
    void load() {
        for (int k = 0; k < state.length; k++) {
            state[k] = bodies.get(k / 6).coordinate(k % 6);
        }
    }

    void prepare(double time, double h, double speedScale, double lightness) {
        if (anyFree) {
            solids.prescribe(time);
            applied.prepare(time, h, speedScale, lightness);
        }
    }

    /** Needs the fluid's loads on the free bodies. A runaway is caught here, before a law can be blamed for it. */
    void accelerate(double time, double speedScale, double soundSpeed) {
        if (!anyFree) {
            return;
        }
        for (int id = 0; id < bodies.size(); id++) {
            RigidBody body = bodies.get(id);
            double speed = Math.abs(body.u) + Math.abs(body.v) + Math.abs(body.spin) * body.radius;
            if (!(speed < 3 * soundSpeed) || !Double.isFinite(body.viscousLoad[0] + body.pressureLoad[0])) {
                throw new Setback(
                        speed < 30 * soundSpeed ? Setback.Kind.COMPRESSED : Setback.Kind.UNSTABLE,
                        state[6 * id],
                        state[6 * id + 1]);
            }
        }
        double[] loads = applied.evaluate(time, speedScale);
        for (int k = 0; k < loads.length; k++) {
            loads[k] += bodies.get(k / 3).pressureLoad[k % 3] + bodies.get(k / 3).viscousLoad[k % 3];
        }
        applied.accelerate(loads, accelerations);
    }

    void storeRates(int into) {
        for (int id = 0; id < bodies.size(); id++) {
            registers[into][6 * id] = bodies.get(id).u;
            registers[into][6 * id + 1] = bodies.get(id).v;
            registers[into][6 * id + 2] = bodies.get(id).spin;
            System.arraycopy(accelerations, 3 * id, registers[into], 6 * id + 3, 3);
        }
    }

    void combine(int into, double[] factors, int[] from) {
        for (int k = 0; k < state.length; k++) {
            double sum = 0;
            for (int term = 0; term < from.length; term++) {
                sum += factors[term] * registers[from[term]][k];
            }
            registers[into][k] = sum;
            bodies.get(k / 6).setCoordinate(k % 6, state[k] + sum);
        }
    }

    void commit(int increment) {
        for (int k = 0; k < state.length; k++) {
            state[k] += registers[increment][k];
            bodies.get(k / 6).setCoordinate(k % 6, state[k]);
        }
    }
}
