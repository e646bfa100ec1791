package plankton.engine;

/**
 * How far a run has come.
 *
 * @param time the simulated time
 * @param end the simulated time at which it stops at the latest; zero for a steady case
 * @param steps since time zero
 * @param startTime the simulated time at which it was resumed; zero for a new run
 */
public record Progress(double time, double end, long steps, double startTime) {}
