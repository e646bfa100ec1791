package plankton.engine.internal.flow;

/**
 * The unknowns of one instant.
 *
 * @param fields the velocity and the pressure over the density, in the lanes of each particle
 * @param velocities the rate of each freedom of each body
 * @param push for each axis, minus the uniform pressure gradient over the density
 */
@SuppressWarnings("ArrayRecordComponent")
public record Flow(double[] fields, double[] velocities, double[] push) {}
