package plankton.engine.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.stepping.FlowSummary;
import plankton.engine.internal.stepping.Level;
import plankton.engine.internal.stepping.State;

/** What an accuracy is the accuracy of: the bodies' loads and velocities, and the mean flow. */
public final class Outcomes {
    /** A mean flow is judged against at least this share of the typical speed, since it may cancel. */
    private static final double OF_SPEED = 0.3;

    private static final double SMALL = 0.3;

    private Outcomes() {}

    /**
     * One number of those.
     *
     * @param scale the largest of its kind
     * @param isSmall whether even that is far less than the flow could cause, so that it may be zero
     */
    public record Outcome(String name, Kind kind, double value, double scale, boolean isSmall) {}

    public enum Kind {
        LOAD,
        VELOCITY,
        MEAN_FLOW
    }

    /** Each coordinate of a body has a load if it is held, and a velocity if it is free. Turns count at the body's rim. */
    static List<Outcome> of(Solids solids, State state, Vec meanFlow, double viscosity) {
        Level level = state.last();
        int freedoms = solids.freedoms();
        double[] loads = new double[level.velocities().length];
        double[] velocities = new double[loads.length];
        for (int k = 0; k < loads.length; k++) {
            int at = 2 * freedoms * (k / freedoms) + k % freedoms;
            loads[k] = (level.loads()[at] + level.loads()[at + freedoms]) / solids.lever(k);
            velocities[k] = level.velocities()[k] * solids.lever(k);
        }
        double largestLoad = largest(loads);
        double largestVelocity = largest(velocities);
        FlowSummary flow = FlowSummary.of(state.cloud(), level.fields());
        boolean areSlow = largestVelocity < SMALL * flow.topSpeed();
        boolean areWeak = largestLoad < SMALL * viscosity * flow.topSpeed();
        List<Outcome> outcomes = new ArrayList<>();
        for (int k = 0; k < loads.length; k++) {
            String body = " '" + solids.bodyAt(k).name() + "'";
            outcomes.add(
                    solids.isFree(k)
                            ? new Outcome(
                                    "the velocity of" + body, Kind.VELOCITY, velocities[k], largestVelocity, areSlow)
                            : new Outcome("the load on" + body, Kind.LOAD, loads[k], largestLoad, areWeak));
        }
        double speed = OF_SPEED * flow.rmsSpeed();
        for (int axis = 0; axis < solids.box.dimension(); axis++) {
            // Along any other axis, the sides and the bodies fix it.
            if (solids.box.isPeriodic(axis)) {
                outcomes.add(new Outcome(
                        "the mean flow",
                        Kind.MEAN_FLOW,
                        Solid.along(meanFlow, axis),
                        Math.max(speed, meanFlow.length()),
                        false));
            }
        }
        return outcomes;
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }
}
