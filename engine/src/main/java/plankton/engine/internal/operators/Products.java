package plankton.engine.internal.operators;

import static plankton.engine.internal.particles.Particles.LANES;

import plankton.engine.internal.parallel.Simd;

/** Multiplies rows with the state, in plain Java. {@link VectorProducts} gives the same bits. */
public class Products {
    private static final Products PLAIN = new Products();

    Products() {}

    public static Products plain() {
        return PLAIN;
    }

    /** The vector version if the JVM has one. */
    public static Products fastest() {
        return Simd.isAvailable() ? VectorProducts.instance() : PLAIN;
    }

    /** The version for a product of so many rows. */
    public static Products forRows(int rows) {
        return Simd.repays(rows) ? VectorProducts.instance() : PLAIN;
    }

    /** Fills in the results of each row; see {@link RowBlock}. The last lane, and the pressure's Laplacian, are not set. */
    public final void multiply(RowBlock block, float[] state, float[] results) {
        for (int row = 0; row < block.rows; row++) {
            multiplyRow(block, row, state, results);
        }
    }

    /** Writes the gradient of one number for each slot, by one row, to the first lanes from {@code at} on. */
    public static void gradient(RowBlock block, int row, float[] values, float[] results, int at) {
        int[] neighbour = block.neighbour;
        float[] weights = block.weights;
        float own = values[block.centre[row] >> 2];
        float x = 0;
        float y = 0;
        for (int k = block.start[row], end = block.start[row + 1]; k < end; k++) {
            float difference = values[neighbour[k] >> 2] - own;
            x += weights[4 * k] * difference;
            y += weights[4 * k + 1] * difference;
        }
        results[at] = x;
        results[at + 1] = y;
    }

    void multiplyRow(RowBlock block, int row, float[] state, float[] results) {
        int[] neighbour = block.neighbour;
        float[] weights = block.weights;
        float u = state[block.centre[row]];
        float v = state[block.centre[row] + 1];
        float p = state[block.centre[row] + 2];
        float ux = 0, vx = 0, px = 0, uy = 0, vy = 0, py = 0, uLaplacian = 0, vLaplacian = 0;
        float uRough = 0, vRough = 0, pRough = 0;
        for (int k = block.start[row], end = block.start[row + 1]; k < end; k++) {
            int j = neighbour[k];
            float du = state[j] - u;
            float dv = state[j + 1] - v;
            float dp = state[j + 2] - p;
            float w = weights[4 * k];
            ux += du * w;
            vx += dv * w;
            px += dp * w;
            w = weights[4 * k + 1];
            uy += du * w;
            vy += dv * w;
            py += dp * w;
            w = weights[4 * k + 2];
            uLaplacian += du * w;
            vLaplacian += dv * w;
            w = weights[4 * k + 3];
            uRough += du * w;
            vRough += dv * w;
            pRough += dp * w;
        }
        int at = RowBlock.RESULTS * row;
        store(results, at + RowBlock.GRADIENT, ux, vx, px);
        store(results, at + RowBlock.GRADIENT + LANES, uy, vy, py);
        store(results, at + RowBlock.LAPLACIAN, uLaplacian, vLaplacian, 0);
        store(results, at + RowBlock.ROUGHNESS, uRough, vRough, pRough);
    }

    private static void store(float[] results, int at, float u, float v, float p) {
        results[at] = u;
        results[at + 1] = v;
        results[at + 2] = p;
    }
}
