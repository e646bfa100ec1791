package plankton.engine.internal.stepping;

import static plankton.engine.internal.particles.Particles.LANES;

import plankton.engine.internal.particles.Cloud;

/**
 * A few numbers about the fields. Means are by volume.
 *
 * @param mean of each lane: the velocity, and then the pressure over the density
 * @param pressureScale about the amplitude of the pressure, but not swayed by the few particles at a corner
 */
@SuppressWarnings("ArrayRecordComponent")
public record FlowSummary(double topSpeed, int fastest, double rmsSpeed, double[] mean, double pressureScale) {
    public static FlowSummary of(Cloud cloud, double[] fields) {
        int dimension = cloud.position().length;
        double[] mean = new double[dimension + 1];
        double volume = 0, energy = 0, top = 0;
        int fastest = 0;
        for (int i = 0; i < cloud.count(); i++) {
            double weight = Cloud.volume(cloud.size()[i], dimension);
            double square = squaredSpeed(fields, i, dimension);
            for (int lane = 0; lane <= dimension; lane++) {
                mean[lane] += weight * fields[LANES * i + lane];
            }
            volume += weight;
            energy += weight * square;
            if (!(square <= top) && Double.isFinite(top)) {
                top = square;
                fastest = i;
            }
        }
        for (int lane = 0; lane <= dimension; lane++) {
            mean[lane] /= volume;
        }
        double fourth = 0;
        for (int at = dimension; at < fields.length; at += LANES) {
            double square = (fields[at] - mean[dimension]) * (fields[at] - mean[dimension]);
            fourth += square * square;
        }
        double pressureScale = 1.3 * Math.sqrt(Math.sqrt(fourth / cloud.count()));
        return new FlowSummary(Math.sqrt(top), fastest, Math.sqrt(energy / volume), mean, pressureScale);
    }

    public double meanPressure() {
        return mean[mean.length - 1];
    }

    /** The root mean square of the difference of two velocity fields. Each particle counts alike, whatever its size. */
    public static double distance(double[] fields, double[] others, int dimension) {
        double sum = 0;
        for (int at = 0; at < fields.length; at += LANES) {
            for (int k = at; k < at + dimension; k++) {
                sum += (fields[k] - others[k]) * (fields[k] - others[k]);
            }
        }
        return Math.sqrt(sum * LANES / fields.length);
    }

    /** The same from rest. */
    static double size(double[] fields, int dimension) {
        double sum = 0;
        for (int i = 0; i < fields.length / LANES; i++) {
            sum += squaredSpeed(fields, i, dimension);
        }
        return Math.sqrt(sum * LANES / fields.length);
    }

    private static double squaredSpeed(double[] fields, int i, int dimension) {
        int at = LANES * i;
        double square = fields[at] * fields[at] + fields[at + 1] * fields[at + 1];
        return dimension == 2 ? square : square + fields[at + 2] * fields[at + 2];
    }
}
