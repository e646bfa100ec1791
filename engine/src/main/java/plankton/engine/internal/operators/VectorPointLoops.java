package plankton.engine.internal.operators;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Several points at a time, by the operations of {@link ScalarPointLoops} in their order. A stencil's arrays are a whole
 * number of vectors long, so the last may run past its count. The loops call no helpers: a vector that is passed to a
 * method which is not inlined becomes an object.
 */
final class VectorPointLoops extends PointLoops {
    static final PointLoops INSTANCE = new VectorPointLoops();

    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    @Override
    void kernelTests(Stencil s) {
        slopesIntoLinearTest(s);
        for (int k = 0; k < s.count; k += LANES.length()) {
            DoubleVector distance = DoubleVector.fromArray(LANES, s.distance, k);
            DoubleVector slope = DoubleVector.fromArray(LANES, s.linearTest, k);
            DoubleVector volume = DoubleVector.fromArray(LANES, s.volume, k);
            DoubleVector inverse = DoubleVector.broadcast(LANES, 1.0).div(distance);
            DoubleVector a = slope.mul(inverse).mul(volume);
            a.intoArray(s.linearTest, k);
            a.mul(inverse).mul(inverse).intoArray(s.quadraticTest, k);
        }
    }

    @Override
    void leastSquaresTests(Stencil s) {
        slopesIntoLinearTest(s);
        for (int k = 0; k < s.count; k += LANES.length()) {
            DoubleVector x = DoubleVector.fromArray(LANES, s.x, k);
            DoubleVector y = DoubleVector.fromArray(LANES, s.y, k);
            DoubleVector distance = DoubleVector.fromArray(LANES, s.distance, k);
            DoubleVector slope = DoubleVector.fromArray(LANES, s.linearTest, k);
            DoubleVector volume = DoubleVector.fromArray(LANES, s.volume, k);
            DoubleVector square = x.mul(x).add(y.mul(y)).add(TINY_SQUARE);
            DoubleVector a = slope.mul(volume).div(distance.mul(square.add(CORE)));
            a.intoArray(s.linearTest, k);
            a.intoArray(s.quadraticTest, k);
        }
    }

    @Override
    void weights(Stencil s, double[] m, double residualScale) {
        for (int k = 0; k < s.count; k += LANES.length()) {
            DoubleVector x = DoubleVector.fromArray(LANES, s.x, k);
            DoubleVector y = DoubleVector.fromArray(LANES, s.y, k);
            DoubleVector a = DoubleVector.fromArray(LANES, s.linearTest, k);
            DoubleVector b = DoubleVector.fromArray(LANES, s.quadraticTest, k);
            DoubleVector tx = a.mul(x);
            DoubleVector ty = a.mul(y);
            DoubleVector bx = b.mul(x);
            DoubleVector txx = bx.mul(x);
            DoubleVector txy = bx.mul(y);
            DoubleVector tyy = b.mul(y).mul(y);
            for (int at = 0; at < 15; at += 5) {
                double[] weights = at == 0 ? s.gradientX : at == 5 ? s.gradientY : s.laplacian;
                DoubleVector linear = tx.mul(m[at]).add(ty.mul(m[at + 1]));
                linear.add(txx.mul(m[at + 2]))
                        .add(txy.mul(m[at + 3]))
                        .add(tyy.mul(m[at + 4]))
                        .intoArray(weights, k);
            }
            DoubleVector rest = b.sub(tx.mul(m[15])).sub(ty.mul(m[16]));
            rest.sub(txx.mul(m[17]))
                    .sub(txy.mul(m[18]))
                    .sub(tyy.mul(m[19]))
                    .mul(residualScale)
                    .intoArray(s.residual, k);
        }
    }

    /** {@link Kernel#slope} of each point's distance, which is kept too. */
    private static void slopesIntoLinearTest(Stencil s) {
        for (int k = 0; k < s.count; k += LANES.length()) {
            DoubleVector x = DoubleVector.fromArray(LANES, s.x, k);
            DoubleVector y = DoubleVector.fromArray(LANES, s.y, k);
            DoubleVector q = x.mul(x).add(y.mul(y)).add(TINY_SQUARE).sqrt();
            DoubleVector outer = q.neg().add(3.0).max(0.0);
            DoubleVector middle = q.neg().add(2.0).max(0.0);
            DoubleVector inner = q.neg().add(1.0).max(0.0);
            outer = outer.mul(outer);
            middle = middle.mul(middle);
            inner = inner.mul(inner);
            outer.mul(outer)
                    .sub(middle.mul(middle).mul(6.0))
                    .add(inner.mul(inner).mul(15.0))
                    .intoArray(s.linearTest, k);
            q.intoArray(s.distance, k);
        }
    }
}
