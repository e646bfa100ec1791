package plankton.engine.internal.operators;

import org.ejml.data.DMatrix2x2;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF2;
import org.ejml.dense.fixed.CommonOps_DDF3;

/**
 * Finds weights for the gradient and the Laplacian that are exact for quadratic fields.
 *
 * <p>The differences from the centre are tested against a (x, y) and b (x², xy, y²), and the five equations are solved
 * by blocks. With a = -W' V / r and b = a / r², the inverse of the first block is the paper's G, and that of its Schur
 * complement gives the paper's L. With a = b it is a weighted least-squares fit, which suits one-sided stencils.
 *
 * <p>A poor neighbourhood shows as large weights. The fit then drops to linear, and if need be is damped.
 */
final class MomentFit {
    /** The largest sums of the magnitudes of the weights, in units of h; a regular stencil has about 1.5 and 3. */
    private static final double GRADIENT_LIMIT = 16;

    private static final double LAPLACIAN_LIMIT = 80;

    private static final double RIDGE = 0.03;
    /** Keeps a point at the centre from dividing by zero. */
    private static final double TINY_SQUARE = 1e-12;
    /** Keeps the least-squares weight of a very near point finite. */
    private static final double CORE = 0.1;
    /** A calm fit has gradient weights under about three times the regular ones, and half the regular filter or more. */
    private static final double CALM_GRADIENT = 5;

    private static final double CALM_FILTER = 0.15;

    /** The quadratic terms that a fit has. */
    enum Basis {
        QUADRATIC,
        /** x² - y² and xy alone, as for a pressure beside a wall. */
        HARMONIC,
        LINEAR
    }

    /** How the weights of a row follow from its tests. */
    enum Kind {
        QUADRATIC,
        HARMONIC,
        /** A pressure between facing surfaces. */
        NARROW,
        /** The same, with a filter that draws the pressure to the mean of its neighbours. */
        PASSIVE
    }

    private final DMatrix2x2 linear = new DMatrix2x2();
    private final DMatrix2x2 g = new DMatrix2x2();
    private final DMatrix3x3 schur = new DMatrix3x3();
    private final DMatrix3x3 l = new DMatrix3x3();
    /** Sums of a, and of b, times x³, x²y, xy² and y³. */
    private final double[] aCubic = new double[4];

    private final double[] bCubic = new double[4];
    /** Sums of b times x⁴, x³y, and so on. */
    private final double[] bQuartic = new double[5];
    /** Sums of b times x, y, x², xy, y² and 1. */
    private final double[] bLow = new double[6];
    /** For each of the four sets of weights, the multipliers of the five tests. */
    private final double[] multipliers = new double[20];

    /** The paper's corrected operators. Returns false if the neighbourhood allowed only a lower order. */
    boolean kernelCorrected(Stencil stencil) {
        kernelTests(stencil);
        return solve(stencil, Basis.QUADRATIC, false);
    }

    /** A least-squares fit through the centre's value. */
    boolean leastSquares(Stencil stencil, Kind kind) {
        leastSquaresTests(stencil);
        return solve(stencil, kind);
    }

    /** Finds the weights for the tests that the stencil has. */
    boolean solve(Stencil stencil, Kind kind) {
        if (kind == Kind.QUADRATIC || kind == Kind.HARMONIC) {
            return solve(stencil, kind == Kind.QUADRATIC ? Basis.QUADRATIC : Basis.HARMONIC, false);
        }
        boolean exact = oneSidedPressure(stencil);
        for (int k = 0; k < stencil.count && kind == Kind.PASSIVE; k++) {
            stencil.residual[k] = 0.5 * stencil.quadraticTest[k] / (bLow[5] + Double.MIN_NORMAL);
        }
        return exact;
    }

    /**
     * The fit for a pressure beside a wall. In a narrow place the points are few or nearly in a row; a fit then passes
     * through them all, magnifies their noise, and leaves the filter nothing to see. It is made simpler until it does not.
     */
    private boolean oneSidedPressure(Stencil stencil) {
        sumLowMoments(stencil);
        sumHighMoments(stencil);
        if (isCalm(stencil, Basis.HARMONIC, 0)) {
            return true;
        }
        double scale = linear.a11 + linear.a22 + Double.MIN_NORMAL;
        for (double ridge = 0; !isCalm(stencil, Basis.LINEAR, ridge * scale) && ridge < 1; ) {
            ridge = Math.max(RIDGE, 3 * ridge);
        }
        return false;
    }

    private boolean isCalm(Stencil stencil, Basis basis, double ridge) {
        boolean solved = invert(basis, ridge);
        return weigh(stencil) < CALM_GRADIENT / GRADIENT_LIMIT && solved && stencil.sum(stencil.residual) > CALM_FILTER;
    }

    /** A least-squares fit with a constant: the residual weights then sum to 1, and give the value at the centre. */
    boolean interpolate(Stencil stencil, Basis basis) {
        leastSquaresTests(stencil);
        if (solve(stencil, basis, true) || (basis != Basis.LINEAR && solve(stencil, Basis.LINEAR, true))) {
            return true;
        }
        for (int k = 0; k < stencil.count; k++) {
            stencil.gradientX[k] = 0;
            stencil.gradientY[k] = 0;
            stencil.residual[k] = bLow[5] > 0 ? stencil.quadraticTest[k] / bLow[5] : 1.0 / stencil.count;
        }
        return false;
    }

    private boolean solve(Stencil stencil, Basis basis, boolean forValue) {
        sumLowMoments(stencil);
        sumHighMoments(stencil);
        if (forValue) {
            return invert(basis, 0) && weigh(stencil) < Double.POSITIVE_INFINITY && normalise(stencil);
        }
        if (invert(basis, 0) && weigh(stencil) < 1) {
            return true;
        }
        if (!(invert(Basis.LINEAR, 0) && weigh(stencil) < 1)) {
            invert(Basis.LINEAR, RIDGE * (linear.a11 + linear.a22 + bLow[5]) + Double.MIN_NORMAL);
            weigh(stencil);
        }
        // Morris's Laplacian, less its linear part: not exact, but it keeps the particle viscous.
        double scale = 4 / (linear.a11 + linear.a22 + Double.MIN_NORMAL);
        for (int k = 0; k < stencil.count; k++) {
            stencil.laplacian[k] = scale * Math.max(0, stencil.residual[k] * bLow[5]);
        }
        return false;
    }

    /** Sets the tests to a = -W' V / r and b = a / r². */
    private static void kernelTests(Stencil s) {
        for (int k = 0; k < s.count; k++) {
            double q = Math.sqrt(s.x[k] * s.x[k] + s.y[k] * s.y[k] + TINY_SQUARE);
            double inverse = 1 / q;
            s.linearTest[k] = Kernel.slope(q) * inverse * s.volume[k];
            s.quadraticTest[k] = s.linearTest[k] * inverse * inverse;
        }
    }

    /** Sets both tests to -W' V / r (r² + core). */
    private static void leastSquaresTests(Stencil s) {
        for (int k = 0; k < s.count; k++) {
            double square = s.x[k] * s.x[k] + s.y[k] * s.y[k] + TINY_SQUARE;
            double q = Math.sqrt(square);
            s.linearTest[k] = Kernel.slope(q) * s.volume[k] / (q * (square + CORE));
            s.quadraticTest[k] = s.linearTest[k];
        }
    }

    private void sumLowMoments(Stencil s) {
        double xx = 0, xy = 0, yy = 0, xxx = 0, xxy = 0, xyy = 0, yyy = 0, b1 = 0, bx = 0, by = 0;
        for (int k = 0; k < s.count; k++) {
            double x = s.x[k];
            double y = s.y[k];
            double axx = s.linearTest[k] * x * x;
            double ayy = s.linearTest[k] * y * y;
            xx += axx;
            xy += s.linearTest[k] * x * y;
            yy += ayy;
            xxx += axx * x;
            xxy += axx * y;
            xyy += ayy * x;
            yyy += ayy * y;
            b1 += s.quadraticTest[k];
            bx += s.quadraticTest[k] * x;
            by += s.quadraticTest[k] * y;
        }
        linear.setTo(xx, xy, xy, yy);
        fill(aCubic, xxx, xxy, xyy, yyy);
        bLow[0] = bx;
        bLow[1] = by;
        bLow[5] = b1;
    }

    private void sumHighMoments(Stencil s) {
        double xx = 0, xy = 0, yy = 0, xxx = 0, xxy = 0, xyy = 0, yyy = 0, x4 = 0, x3y = 0, x2y2 = 0, xy3 = 0, y4 = 0;
        for (int k = 0; k < s.count; k++) {
            double x = s.x[k];
            double y = s.y[k];
            double bxx = s.quadraticTest[k] * x * x;
            double byy = s.quadraticTest[k] * y * y;
            xx += bxx;
            xy += s.quadraticTest[k] * x * y;
            yy += byy;
            xxx += bxx * x;
            xxy += bxx * y;
            xyy += byy * x;
            yyy += byy * y;
            x4 += bxx * x * x;
            x3y += bxx * x * y;
            x2y2 += bxx * y * y;
            xy3 += byy * y * x;
            y4 += byy * y * y;
        }
        bLow[2] = xx;
        bLow[3] = xy;
        bLow[4] = yy;
        fill(bCubic, xxx, xxy, xyy, yyy);
        fill(bQuartic, x4, x3y, x2y2, xy3);
        bQuartic[4] = y4;
    }

    private static void fill(double[] sums, double first, double second, double third, double fourth) {
        sums[0] = first;
        sums[1] = second;
        sums[2] = third;
        sums[3] = fourth;
    }

    private boolean invert(Basis basis, double ridge) {
        g.setTo(linear.a11 + ridge, linear.a12, linear.a21, linear.a22 + ridge);
        l.zero();
        if (!CommonOps_DDF2.invert(g, g)) {
            g.zero();
            return false;
        }
        if (basis == Basis.LINEAR) {
            return true;
        }
        schur.setTo(
                schur(0, 0),
                schur(0, 1),
                schur(0, 2),
                schur(1, 0),
                schur(1, 1),
                schur(1, 2),
                schur(2, 0),
                schur(2, 1),
                schur(2, 2));
        if (basis == Basis.QUADRATIC) {
            return CommonOps_DDF3.invert(schur, l);
        }
        double a = schur.a11 - schur.a13 - schur.a31 + schur.a33;
        double b = schur.a12 - schur.a32;
        double c = schur.a21 - schur.a23;
        double d = schur.a22;
        double scale = 1 / (a * d - b * c);
        l.setTo(d * scale, -b * scale, -d * scale, -c * scale, a * scale, c * scale, -d * scale, b * scale, d * scale);
        return Double.isFinite(scale);
    }

    private double schur(int row, int column) {
        return bQuartic[row + column]
                - bCubic[row] * (g.a11 * aCubic[column] + g.a12 * aCubic[column + 1])
                - bCubic[row + 1] * (g.a21 * aCubic[column] + g.a22 * aCubic[column + 1]);
    }

    /** Finds the multipliers for the combination (x, y, xx, xy, yy) of the fit's coefficients. */
    private void combine(int at, double x, double y, double xx, double xy, double yy) {
        double gx = g.a11 * x + g.a12 * y;
        double gy = g.a21 * x + g.a22 * y;
        double r0 = xx - aCubic[0] * gx - aCubic[1] * gy;
        double r1 = xy - aCubic[1] * gx - aCubic[2] * gy;
        double r2 = yy - aCubic[2] * gx - aCubic[3] * gy;
        double b0 = l.a11 * r0 + l.a21 * r1 + l.a31 * r2;
        double b1 = l.a12 * r0 + l.a22 * r1 + l.a32 * r2;
        double b2 = l.a13 * r0 + l.a23 * r1 + l.a33 * r2;
        double restX = x - bCubic[0] * b0 - bCubic[1] * b1 - bCubic[2] * b2;
        double restY = y - bCubic[1] * b0 - bCubic[2] * b1 - bCubic[3] * b2;
        multipliers[at] = g.a11 * restX + g.a12 * restY;
        multipliers[at + 1] = g.a21 * restX + g.a22 * restY;
        multipliers[at + 2] = b0;
        multipliers[at + 3] = b1;
        multipliers[at + 4] = b2;
    }

    /** Fills in the weights, and returns their size as a share of the limits. */
    private double weigh(Stencil s) {
        combine(0, 1, 0, 0, 0, 0);
        combine(5, 0, 1, 0, 0, 0);
        combine(10, 0, 0, 2, 0, 2);
        combine(15, bLow[0], bLow[1], bLow[2], bLow[3], bLow[4]);
        double[] m = multipliers;
        double residualScale = 1 / (bLow[5] + Double.MIN_NORMAL);
        double gradientSize = 0;
        double laplacianSize = 0;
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
            gradientSize += Math.abs(s.gradientX[k]) + Math.abs(s.gradientY[k]);
            laplacianSize += Math.abs(s.laplacian[k]);
        }
        return Math.max(gradientSize / GRADIENT_LIMIT, laplacianSize / LAPLACIAN_LIMIT);
    }

    /** Scales the residual weights to sum to 1, unless that would magnify noise too much. */
    private static boolean normalise(Stencil stencil) {
        double sum = 0;
        double size = 0;
        for (int k = 0; k < stencil.count; k++) {
            sum += stencil.residual[k];
            size += Math.abs(stencil.residual[k]);
        }
        if (!(sum > 1e-6 && size < GRADIENT_LIMIT / 2 * sum)) {
            return false;
        }
        for (int k = 0; k < stencil.count; k++) {
            stencil.residual[k] /= sum;
        }
        return true;
    }
}
