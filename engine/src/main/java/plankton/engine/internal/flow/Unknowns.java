package plankton.engine.internal.flow;

import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import plankton.engine.internal.linear.Gmres;

/**
 * The layout of a vector of the linear system: the lanes of the particles, and then of the surface points, which only
 * follow their bodies; the freedoms of the bodies; the push along each axis; the source of each region.
 */
record Unknowns(int dimension, int particles, int slots, int freedoms, int regions) {
    int surfaceAt() {
        return LANES * particles;
    }

    int bodiesAt() {
        return LANES * slots;
    }

    int pushAt() {
        return bodiesAt() + freedoms;
    }

    int sourcesAt() {
        return pushAt() + dimension;
    }

    int length() {
        return (sourcesAt() + regions + Gmres.ALIGNMENT - 1) / Gmres.ALIGNMENT * Gmres.ALIGNMENT;
    }

    double[] pack(Flow flow) {
        double[] x = Arrays.copyOf(flow.fields(), length());
        System.arraycopy(flow.velocities(), 0, x, bodiesAt(), freedoms);
        System.arraycopy(flow.push(), 0, x, pushAt(), dimension);
        return x;
    }

    Flow unpack(double[] x) {
        return new Flow(Arrays.copyOf(x, surfaceAt()), velocities(x), Arrays.copyOfRange(x, pushAt(), sourcesAt()));
    }

    double[] velocities(double[] x) {
        return Arrays.copyOfRange(x, bodiesAt(), pushAt());
    }

    double[] velocities(float[] x) {
        double[] velocities = new double[freedoms];
        Arrays.setAll(velocities, k -> x[bodiesAt() + k]);
        return velocities;
    }
}
