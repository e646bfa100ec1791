package plankton.engine.internal.adapt;

import plankton.engine.internal.particles.Particles;
import plankton.engine.internal.particles.SizeLimits;

/**
 * The paper's MARK and REFINE/COARSEN: the 5% with the highest scores lose a step of mass, and the lowest 5% gain one.
 *
 * <p>The paper makes one small pass in each of its short steps. One adaptation here stands for many of those, so it
 * makes many passes, and predicts between them that a score falls with the cube of the spacing, as the estimate does.
 */
final class Marking {
    private static final double MARKED_SHARE = 0.05;
    private static final double SCORE_PER_MASS = 1.5;
    /** Passes end when the marked scores are within this factor of each other: the error is spread evenly enough. */
    private static final double EVEN = 1.6;
    /** One adaptation changes no mass by more than this factor. */
    private static final double LARGEST_CHANGE = 3;

    private static final int PASSES = 80;

    private final Particles particles;
    private final double[] markedSize;
    private final SizeLimits limits;
    private final double step;
    /** Logarithms: of the predicted score, and of how far the mass may still fall and rise. */
    private final double[] level;

    private final double[] toFall;
    private final double[] toRise;
    /** How many particles the area of each now asks for. */
    private final double[] demand;

    private final double[] pool;

    /** @param massStep the share of its mass that a marked particle loses or gains in one pass */
    Marking(Particles particles, double[] markedSize, SizeLimits limits, double massStep) {
        this.particles = particles;
        this.markedSize = markedSize;
        this.limits = limits;
        step = StrictMath.log1p(massStep);
        level = new double[particles.count];
        toFall = new double[particles.count];
        toRise = new double[particles.count];
        demand = new double[particles.count];
        pool = new double[particles.count];
    }

    /** Changes the marked sizes by positive scores. */
    void mark(double[] scores) {
        double cap = StrictMath.log(LARGEST_CHANGE);
        for (int i = 0; i < particles.count; i++) {
            double marked = markedSize[i];
            double ratio = marked / particles.size[i];
            level[i] = StrictMath.log(scores[i] * ratio * ratio * ratio);
            toFall[i] = Math.min(cap, 2 * StrictMath.log(marked / limits.finest()));
            toRise[i] = Math.min(cap, 2 * StrictMath.log(limits.coarsest() / marked));
            demand[i] = 1;
        }
        double surplus = 0;
        for (int pass = 0; pass < PASSES; pass++) {
            double top = threshold(1, toFall);
            double bottom = -threshold(-1, toRise);
            if (!(top - bottom > StrictMath.log(EVEN))) {
                break;
            }
            // The two sides wait for each other, so that the sizes go on asking for as many particles as there are.
            double slack = MARKED_SHARE * step * particles.count;
            top = surplus > slack ? Double.POSITIVE_INFINITY : top;
            bottom = surplus < -slack ? Double.NEGATIVE_INFINITY : bottom;
            for (int i = 0; i < particles.count; i++) {
                double by = level[i] >= top
                        ? -Math.min(step, toFall[i])
                        : level[i] <= bottom ? Math.min(step, toRise[i]) : 0;
                double shrinkage = 1 - by + by * by / 2;
                surplus += demand[i] * (shrinkage - 1);
                demand[i] *= shrinkage;
                toFall[i] += by;
                toRise[i] -= by;
                level[i] += SCORE_PER_MASS * by;
            }
        }
        for (int i = 0; i < particles.count; i++) {
            markedSize[i] = limits.clamp(markedSize[i] / Math.sqrt(demand[i]));
        }
    }

    /** The least of the largest 5% of the signed levels, among particles that can still change. */
    private double threshold(int sign, double[] leeway) {
        int count = 0;
        for (int i = 0; i < particles.count; i++) {
            if (leeway[i] > 1e-9) {
                pool[count++] = sign * level[i];
            }
        }
        return count == 0 ? Double.NaN : select(count, Math.max(0, count - 1 - (int) (MARKED_SHARE * particles.count)));
    }

    /** Hoare's selection of the value with a given rank among the first {@code count} of the pool. */
    private double select(int count, int rank) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            double pivot = pool[rank];
            int left = low;
            int right = high;
            while (left <= right) {
                while (pool[left] < pivot) {
                    left++;
                }
                while (pool[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    double held = pool[left];
                    pool[left++] = pool[right];
                    pool[right--] = held;
                }
            }
            low = right < rank ? left : low;
            high = rank < left ? right : high;
        }
        return pool[rank];
    }
}
