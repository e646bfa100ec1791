package plankton.engine.internal.solver;

import static plankton.engine.internal.particles.Particles.LANES;

import plankton.engine.internal.particles.Particles;

/** A few numbers about the fields, from which the health of a step is judged and the next one planned. */
final class FlowSummary {
    double topSpeed;
    double rmsSpeed;
    double meanU;
    double meanV;
    /** The mean of the pressure over the density. */
    double meanPressure;
    /** About the amplitude of the pressure, but not swayed by the few particles at a corner. */
    double pressureScale;

    double topPressure;
    double finest;
    int fastest;
    int mostPressed;

    private final Particles particles;

    FlowSummary(Particles particles) {
        this.particles = particles;
    }

    void measure() {
        double[] fields = particles.fields;
        double area = 0, sumU = 0, sumV = 0, sumP = 0, energy = 0, top = 0;
        fastest = 0;
        for (int i = 0; i < particles.count; i++) {
            double weight = particles.size[i] * particles.size[i];
            double u = fields[LANES * i + Particles.U];
            double v = fields[LANES * i + Particles.V];
            area += weight;
            sumU += weight * u;
            sumV += weight * v;
            sumP += weight * fields[LANES * i + Particles.P];
            energy += weight * (u * u + v * v);
            if (u * u + v * v > top) {
                top = u * u + v * v;
                fastest = i;
            }
        }
        topSpeed = Math.sqrt(top);
        rmsSpeed = Math.sqrt(energy / area);
        meanU = sumU / area;
        meanV = sumV / area;
        meanPressure = sumP / area;
        finest = particles.finest();
        measurePressure();
    }

    boolean isFinite() {
        return Double.isFinite(rmsSpeed + meanPressure);
    }

    /** The root mean square change of the velocity since some earlier fields, as a share of the velocity. */
    double changeSince(double[] earlier) {
        double change = 0;
        double size = 0;
        for (int k = 0; k < earlier.length; k += LANES) {
            for (int at = k + Particles.U; at <= k + Particles.V; at++) {
                change += (particles.fields[at] - earlier[at]) * (particles.fields[at] - earlier[at]);
                size += particles.fields[at] * particles.fields[at];
            }
        }
        return size > 0 ? Math.sqrt(change / size) : 0;
    }

    private void measurePressure() {
        double fourth = 0;
        topPressure = 0;
        mostPressed = 0;
        for (int i = 0; i < particles.count; i++) {
            double p = Math.abs(particles.fields[LANES * i + Particles.P] - meanPressure);
            fourth += p * p * p * p;
            if (p > topPressure) {
                topPressure = p;
                mostPressed = i;
            }
        }
        pressureScale = 1.3 * Math.sqrt(Math.sqrt(fourth / particles.count));
    }
}
