package plankton.engine.internal.stepping;

import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import plankton.engine.internal.flow.Flow;
import plankton.engine.internal.flow.Solution;
import plankton.engine.internal.particles.SavedState;

/**
 * The solution at one time. Its arrays never change.
 *
 * @param askedAt the time at which the case was asked for its drivers: just before a jump that the step ended on
 * @param travel the displacement of each particle since some earlier time, in its lanes
 * @param loads of the fluid on each solid: the pressure's on each freedom, and then the viscous ones
 * @param shares the load of each law on each of its bodies
 * @param momentum of the whole box over the density, along each axis that has an equation for it
 */
@SuppressWarnings("ArrayRecordComponent")
public record Level(
        double time,
        double askedAt,
        Flow flow,
        double[] travel,
        double[] poses,
        double[] loads,
        double[] shares,
        double[] momentum) {

    static Level of(double time, double askedAt, Solution solved, double[] travel) {
        return new Level(
                time,
                askedAt,
                solved.flow(),
                travel,
                solved.poses(),
                solved.loads(),
                solved.shares(),
                solved.momentum());
    }

    public double[] fields() {
        return flow.fields();
    }

    public double[] velocities() {
        return flow.velocities();
    }

    Level withMomentum(double[] measured) {
        return new Level(time, askedAt, flow, travel, poses, loads, shares, measured);
    }

    /** The same instant on other particles. */
    Level withParticles(double[] fields, double[] newTravel) {
        Flow carried = new Flow(fields, flow.velocities(), flow.push());
        return new Level(time, askedAt, carried, newTravel, poses, loads, shares, momentum);
    }

    void save(SavedState state, String name) {
        state.put(name + ".times", time, askedAt);
        state.put(name + ".fields", fields());
        state.put(name + ".velocities", velocities());
        state.put(name + ".push", flow.push());
        state.put(name + ".travel", Arrays.stream(travel).allMatch(length -> length == 0) ? new double[0] : travel);
        state.put(name + ".poses", poses);
        state.put(name + ".loads", loads);
        state.put(name + ".shares", shares);
        state.put(name + ".momentum", momentum);
    }

    static Level restore(SavedState state, String name, int particles, int freedoms) {
        double[] times = state.array(name + ".times");
        Flow flow = new Flow(
                state.array(name + ".fields", LANES * particles),
                state.array(name + ".velocities", freedoms),
                state.array(name + ".push"));
        return new Level(
                times[0],
                times[1],
                flow,
                Arrays.copyOf(state.array(name + ".travel"), LANES * particles),
                state.array(name + ".poses", freedoms),
                state.array(name + ".loads"),
                state.array(name + ".shares"),
                state.array(name + ".momentum"));
    }
}
