package plankton.dsl.export;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.locationtech.jts.geom.Coordinate;

/**
 * Moving least squares (Lancaster and Salkauskas 1981): the value at a place is that of the quadratic which best fits
 * the points around it. Points that cannot fix a quadratic, such as a single row in a gap, get a plane or a constant.
 */
final class Fit {
    /** The terms of a quadratic, a plane and a constant. */
    private static final int[] TERMS = {6, 3, 1};

    /** A term whose variance is more than this many times that of the mean is fixed by noise alone. */
    private static final double MOST_VARIANCE = 1e5;

    private Fit() {}

    /** The share of each point in the value at the place. No point lies beyond the radius. */
    static double[] shares(List<? extends Coordinate> points, Coordinate place, double radius) {
        double[][] basis = new double[points.size()][];
        double[] shares = new double[points.size()];
        DMatrixRMaj moments = new DMatrixRMaj(TERMS[0], TERMS[0]);
        for (int k = 0; k < shares.length; k++) {
            double x = (points.get(k).x - place.x) / radius;
            double y = (points.get(k).y - place.y) / radius;
            basis[k] = new double[] {1, x, y, x * x, x * y, y * y};
            shares[k] = weight(x * x + y * y);
            for (int i = 0; i < TERMS[0]; i++) {
                for (int j = 0; j < TERMS[0]; j++) {
                    moments.data[TERMS[0] * i + j] += shares[k] * basis[k][i] * basis[k][j];
                }
            }
        }
        DMatrixRMaj inverse = inverse(moments);
        for (int k = 0; k < shares.length; k++) {
            double sum = 0;
            for (int i = 0; i < inverse.numCols; i++) {
                sum += inverse.data[i] * basis[k][i];
            }
            shares[k] *= sum;
        }
        return shares;
    }

    /** It falls smoothly to zero at the radius, so the fit has no seams, and peaks, so the fit keeps close to the data. */
    private static double weight(double squareDistance) {
        double fall = 1 - squareDistance;
        return fall * fall * fall / (squareDistance + 0.01);
    }

    /** That of the largest leading block that is well determined. */
    private static DMatrixRMaj inverse(DMatrixRMaj moments) {
        for (int terms : TERMS) {
            DMatrixRMaj inverse = new DMatrixRMaj(terms, terms);
            if (CommonOps_DDRM.invertSPD(CommonOps_DDRM.extract(moments, 0, terms, 0, terms), inverse)
                    && CommonOps_DDRM.trace(inverse) * moments.data[0] < MOST_VARIANCE) {
                return inverse;
            }
        }
        return new DMatrixRMaj(new double[][] {{Double.NaN}});
    }
}
