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
        double[] error,
        Surfaces surfaces) {

    /**
     * How the solids move, which the particles alone do not tell: points on walls, inflows and bodies with the fluid's
     * velocity there, and the u, v and spin of each body in turn.
     */
    public record Surfaces(double[] x, double[] y, double[] u, double[] v, double[] motions) {
        /** For the frames of release 1.0.0. */
        public static final Surfaces UNKNOWN =
                new Surfaces(new double[0], new double[0], new double[0], new double[0], new double[0]);
    }
}
