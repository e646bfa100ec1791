package plankton.engine.internal.results;

/** A copy of the particles at one time, with one entry per particle in each array. */
@SuppressWarnings("ArrayRecordComponent")
public record Frame(
        double time,
        double[] x,
        double[] y,
        double[] u,
        double[] v,
        double[] pressure,
        double[] vorticity,
        double[] spacing,
        double[] error) {}
