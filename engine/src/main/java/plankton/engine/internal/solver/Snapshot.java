package plankton.engine.internal.solver;

import java.util.Arrays;
import java.util.function.Function;
import plankton.engine.internal.flow.Flow;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.particles.Cloud;
import plankton.engine.internal.stepping.Arithmetic;
import plankton.engine.internal.stepping.CloudMotion;
import plankton.engine.internal.stepping.Level;
import plankton.engine.internal.stepping.Levels;
import plankton.engine.internal.stepping.PrescribedMotion;
import plankton.engine.internal.stepping.State;
import plankton.engine.internal.stepping.Workspace;

/**
 * A run at one time within its last step, from the polynomials through its levels. The bodies are shown at once, and the
 * particles only if they are asked for.
 */
final class Snapshot {
    final double time;
    final double[] shares;

    private final Workspace work;
    private final State state;
    private final Levels.Blend blend;
    private final Function<Cloud, Discretisation> spare;
    private final Level bodies;
    private Discretisation space;
    private double[] fields;
    private float[] values;

    /** @param spare gives the tools for a cloud that lies between two levels */
    Snapshot(Workspace work, State state, double time, Function<Cloud, Discretisation> spare) {
        this.work = work;
        this.state = state;
        this.time = time;
        this.spare = spare;
        blend = time == state.time() ? null : state.history().interpolated(time);
        bodies = blend == null ? state.last() : interpolateBodies();
        shares = bodies.shares();
        showBodies();
    }

    void showBodies() {
        work.solids.show(bodies.poses(), bodies.velocities());
        work.solids.showLoads(bodies.loads());
        work.laws.show(shares);
    }

    @SuppressWarnings("ReferenceEquality")
    Discretisation space() {
        if (space == null) {
            Cloud cloud = cloud();
            if (cloud == state.cloud()) {
                work.place(state.anchor(), cloud);
                space = work.space();
            } else {
                space = spare.apply(cloud);
                space.place(cloud);
            }
            showBodies();
        }
        return space;
    }

    double[] fields() {
        if (fields == null) {
            fields = blend == null ? state.last().fields() : blend.of(Level::fields);
        }
        return fields;
    }

    /** On all slots. */
    float[] values() {
        if (values == null) {
            values = space().surfaceValues().onSlots(fields(), bodies.velocities(), bodies.askedAt());
        }
        return values;
    }

    /** The state that ends here, in place of where its last step did. */
    State asState() {
        if (blend == null) {
            return state;
        }
        Flow flow = new Flow(fields(), bodies.velocities(), bodies.flow().push());
        Level level = new Level(
                time, time, flow, blend.of(Level::travel), bodies.poses(), bodies.loads(), shares, bodies.momentum());
        Cloud cloud = space().cloud();
        return new State(cloud, cloud, Levels.startingAt(level, false), state.defect(), state.upkeep(), state.pace());
    }

    private Level interpolateBodies() {
        double[] poses = Arithmetic.plus(
                state.last().poses(),
                blend.of(level -> Arithmetic.minus(level.poses(), state.last().poses())));
        double[] velocities = blend.of(Level::velocities);
        PrescribedMotion.impose(work.solids, state.history().levels().get(1), time, time, poses, velocities);
        Flow flow = new Flow(null, velocities, blend.of(level -> level.flow().push()));
        return new Level(
                time,
                time,
                flow,
                null,
                poses,
                blend.of(Level::loads),
                blend.of(Level::shares),
                blend.of(Level::momentum));
    }

    private Cloud cloud() {
        Cloud last = state.cloud();
        if (blend == null) {
            return last;
        }
        double[] back =
                blend.of(level -> Arithmetic.minus(level.travel(), state.last().travel()));
        if (Arrays.stream(back).allMatch(length -> length == 0)) {
            return last;
        }
        return work.keepOut.of(
                last.moved(work.solids.box, back, CloudMotion.outlines(work.solids, last, bodies.poses())));
    }
}
