package plankton.engine.internal.flow;

/**
 * What one solve is given.
 *
 * @param time at which the laws, slips and profiles are asked
 * @param guess where the iteration starts; it has the prescribed velocities
 * @param poses those of the bodies, if they have the velocities of the guess
 * @param leastSpeed one that is as good as rest, so that a flow which dies away is not followed to underflow
 * @param gain by how much a pose changes with its velocity
 */
@SuppressWarnings("ArrayRecordComponent")
public record Problem(double time, Flow guess, double[] poses, double gain, Inertia inertia, double leastSpeed) {
    /** The flow with every time derivative dropped, and the bodies held in their places. */
    public static Problem steady(double time, Flow guess, double[] poses) {
        return new Problem(time, guess, poses, 0, Inertia.none(guess), 0);
    }
}
