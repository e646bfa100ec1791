package plankton.engine.internal.bodies;

/**
 * How a law's load on one coordinate of a body changes with another coordinate, and with its rate.
 *
 * @param isInternal whether the law acts between two bodies, and so leaves their total momentum as it is
 */
public record Slope(int row, int column, double byPose, double byVelocity, boolean isInternal) {
    /** The change with a velocity that also moves the pose, by a gain times itself. */
    public double total(double gain) {
        return gain * byPose + byVelocity;
    }
}
