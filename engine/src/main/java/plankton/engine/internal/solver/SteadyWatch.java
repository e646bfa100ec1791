package plankton.engine.internal.solver;

import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.particles.SavedState;
import plankton.engine.internal.stepping.FlowSummary;
import plankton.engine.internal.stepping.State;

/**
 * Estimates how far the mean flow, the bodies' velocities and the loads are from where they are heading.
 *
 * <p>The run is cut into windows that each last an eighth of the time before them. If the largest excursion shrinks by
 * a ratio r from one window to the next, a geometric series leaves r / (1 - r) of the last one still to come.
 */
final class SteadyWatch {
    private static final double WINDOW = 0.125;
    /** Excursions that do not shrink are rounding noise, or a slow drift: this many more are assumed. */
    private static final double MOST_WINDOWS_LEFT = 30;
    /** A flow that dies away is measured against this share of its peak. */
    private static final double LEAST_SPEED = 1e-2;

    private final Solids solids;
    private final double dynamicViscosity;
    private final double[] now;
    private final double[] atWindowStart;
    private double windowStart;
    private double excursion;
    private double lastRate = Double.NaN;
    private double lastEstimate = Double.POSITIVE_INFINITY;
    private double distance = Double.POSITIVE_INFINITY;

    SteadyWatch(Solids solids, double dynamicViscosity) {
        this.solids = solids;
        this.dynamicViscosity = dynamicViscosity;
        now = new double[3 + 3 * solids.bodies.size() + 3 * solids.all.size()];
        atWindowStart = new double[now.length];
    }

    /** The relative distance still to go. One quiet window, as at a turning point, does not make it small. */
    double distance() {
        return Math.max(distance, excursion);
    }

    /** The solids must show the state. */
    void record(State state, boolean forcingIsConstant) {
        double time = state.time();
        FlowSummary flow = FlowSummary.of(state.cloud(), state.last().fields());
        int firstLoad = read(flow);
        double speed =
                Math.max(flow.rmsSpeed(), LEAST_SPEED * state.pace().scales().peak());
        double load = dynamicViscosity * speed;
        for (int k = firstLoad; k < now.length; k++) {
            load = Math.max(load, Math.abs(now[k]));
        }
        for (int k = 0; k < now.length && speed > 0; k++) {
            excursion = Math.max(excursion, Math.abs(now[k] - atWindowStart[k]) / (k < firstLoad ? speed : load));
        }
        if (time < (1 + WINDOW) * windowStart) {
            return;
        }
        double rate = excursion / (time - windowStart);
        double ratio = rate / lastRate;
        double windowsLeft =
                ratio < 1 ? Math.min(MOST_WINDOWS_LEFT, Math.max(1, ratio / (1 - ratio))) : MOST_WINDOWS_LEFT;
        boolean notStarted = speed == 0 && !forcingIsConstant;
        double estimate = notStarted || Double.isNaN(lastRate) ? Double.POSITIVE_INFINITY : excursion * windowsLeft;
        distance = Math.max(estimate, lastEstimate / 3);
        lastEstimate = estimate;
        lastRate = rate;
        windowStart = time;
        excursion = 0;
        System.arraycopy(now, 0, atWindowStart, 0, now.length);
    }

    void save(SavedState state) {
        state.put("steady.values", atWindowStart.clone());
        state.put("steady.window", windowStart, excursion, lastRate, lastEstimate, distance);
    }

    void restore(SavedState state) {
        System.arraycopy(state.array("steady.values", now.length), 0, atWindowStart, 0, now.length);
        double[] saved = state.array("steady.window");
        windowStart = saved[0];
        excursion = saved[1];
        lastRate = saved[2];
        lastEstimate = saved[3];
        distance = saved[4];
    }

    /** Fills in the speeds and then the loads, and returns where the loads start. */
    private int read(FlowSummary flow) {
        int k = 0;
        now[k++] = flow.mean()[0];
        now[k++] = flow.mean()[1];
        now[k++] = flow.rmsSpeed();
        for (RigidBody body : solids.bodies) {
            now[k++] = body.u;
            now[k++] = body.v;
            now[k++] = body.spin * body.radius;
        }
        int firstLoad = k;
        for (Solid solid : solids.all) {
            now[k++] = solid.pressureLoad[0] + solid.viscousLoad[0];
            now[k++] = solid.pressureLoad[1] + solid.viscousLoad[1];
            now[k++] = solid instanceof RigidBody body ? (body.pressureLoad[2] + body.viscousLoad[2]) / body.reach : 0;
        }
        return firstLoad;
    }
}
