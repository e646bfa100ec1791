package plankton.engine.internal.operators;

import java.util.Arrays;

/** The points around a centre that one set of weights is made for, in units of the smoothing length. Reusable. */
final class Stencil {
    int count;
    /** The place of each point in the state: a particle, or a surface point after the particles. */
    int[] slot = new int[0];

    double[] x = new double[0];
    double[] y = new double[0];
    double[] volume = new double[0];
    /** The point's difference from the centre is this multiple of its slot's: 1, except for ghosts. */
    double[] factor = new double[0];

    /** Weights of the differences from the centre, once a {@link MomentFit} has been made. */
    double[] gradientX = new double[0];

    double[] gradientY = new double[0];
    double[] laplacian = new double[0];
    /** These weights give zero for every field that the fit reproduces, and so measure roughness. */
    double[] residual = new double[0];

    /** The weights with which the fit tests the linear and the quadratic terms. */
    double[] linearTest = new double[0];

    double[] quadraticTest = new double[0];

    void add(int at, double px, double py, double size, double multiple) {
        if (count == slot.length) {
            grow();
        }
        slot[count] = at;
        x[count] = px;
        y[count] = py;
        volume[count] = size;
        factor[count] = multiple;
        count++;
    }

    /** Puts a single slot into a stencil that is empty. */
    Stencil orOnly(int at) {
        if (count == 0) {
            add(at, 1, 0, 1, 1);
        }
        return this;
    }

    /** The sum of some weights: minus the weight of the centre's own value. */
    double sum(double[] weights) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += weights[k] * factor[k];
        }
        return sum;
    }

    /** Makes room for points that the caller fills in. */
    void resize(int points) {
        count = points;
        if (count > slot.length) {
            grow();
        }
    }

    private void grow() {
        int capacity = 2 * count + 64;
        slot = Arrays.copyOf(slot, capacity);
        x = Arrays.copyOf(x, capacity);
        y = Arrays.copyOf(y, capacity);
        volume = Arrays.copyOf(volume, capacity);
        factor = Arrays.copyOf(factor, capacity);
        gradientX = new double[capacity];
        gradientY = new double[capacity];
        laplacian = new double[capacity];
        residual = new double[capacity];
        linearTest = new double[capacity];
        quadraticTest = new double[capacity];
    }
}
