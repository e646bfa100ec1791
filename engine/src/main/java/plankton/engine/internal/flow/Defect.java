package plankton.engine.internal.flow;

/**
 * By how much fields that were carried to a new cloud miss its constraints. A step that removed this at once would need
 * a pressure in proportion to 1 / dt, so the equations keep it, and it fades.
 *
 * @param divergence for each particle
 * @param momentum of the whole box over the density, for each axis
 */
@SuppressWarnings("ArrayRecordComponent")
public record Defect(double[] divergence, double[] momentum) {
    public static Defect none(int particles, int dimension) {
        return new Defect(new double[particles], new double[dimension]);
    }

    public Defect times(double share) {
        return new Defect(scaled(divergence, share), scaled(momentum, share));
    }

    private static double[] scaled(double[] values, double share) {
        double[] scaled = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            scaled[k] = share * values[k];
        }
        return scaled;
    }
}
