package plankton.engine.internal.operators;

/** The products in plain Java. */
final class ScalarProducts implements Products {
    static final Products INSTANCE = new ScalarProducts();

    @Override
    public void multiply(RowBlock block, float[] state, float[] results) {
        for (int row = 0; row < block.rows; row++) {
            multiplyRow(block, row, state, results);
        }
    }

    private static void multiplyRow(RowBlock block, int row, float[] state, float[] results) {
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
        store(results, at + RowBlock.DX, ux, vx, px);
        store(results, at + RowBlock.DY, uy, vy, py);
        store(results, at + RowBlock.LAPLACIAN, uLaplacian, vLaplacian, 0);
        store(results, at + RowBlock.ROUGHNESS, uRough, vRough, pRough);
    }

    private static void store(float[] results, int at, float u, float v, float p) {
        results[at] = u;
        results[at + 1] = v;
        results[at + 2] = p;
    }
}
