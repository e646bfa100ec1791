package plankton.engine.internal.operators;

/** One point at a time. */
final class ScalarPointLoops extends PointLoops {
    static final PointLoops INSTANCE = new ScalarPointLoops();

    @Override
    void kernelTests(Stencil s) {
        for (int k = 0; k < s.count; k++) {
            double q = Math.sqrt(s.x[k] * s.x[k] + s.y[k] * s.y[k] + TINY_SQUARE);
            double inverse = 1 / q;
            s.linearTest[k] = Kernel.slope(q) * inverse * s.volume[k];
            s.quadraticTest[k] = s.linearTest[k] * inverse * inverse;
        }
    }

    @Override
    void leastSquaresTests(Stencil s) {
        for (int k = 0; k < s.count; k++) {
            double square = s.x[k] * s.x[k] + s.y[k] * s.y[k] + TINY_SQUARE;
            double q = Math.sqrt(square);
            s.linearTest[k] = Kernel.slope(q) * s.volume[k] / (q * (square + CORE));
            s.quadraticTest[k] = s.linearTest[k];
        }
    }

    @Override
    void weights(Stencil s, double[] m, double residualScale) {
        for (int k = 0; k < s.count; k++) {
            double b = s.quadraticTest[k];
            double tx = s.linearTest[k] * s.x[k];
            double ty = s.linearTest[k] * s.y[k];
            double txx = b * s.x[k] * s.x[k];
            double txy = b * s.x[k] * s.y[k];
            double tyy = b * s.y[k] * s.y[k];
            s.gradientX[k] = m[0] * tx + m[1] * ty + m[2] * txx + m[3] * txy + m[4] * tyy;
            s.gradientY[k] = m[5] * tx + m[6] * ty + m[7] * txx + m[8] * txy + m[9] * tyy;
            s.laplacian[k] = m[10] * tx + m[11] * ty + m[12] * txx + m[13] * txy + m[14] * tyy;
            s.residual[k] = (b - m[15] * tx - m[16] * ty - m[17] * txx - m[18] * txy - m[19] * tyy) * residualScale;
        }
    }
}
