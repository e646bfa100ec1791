package plankton.engine.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import plankton.engine.internal.adapt.Order;
import plankton.engine.internal.io.Checkpoint;

/**
 * The errors of the last of some solves, from how each quantity changed between them.
 *
 * <p>In a plane an error of second order goes as 1 / N, so any two solves give an estimate of the last one's. New clouds add
 * scatter, and errors of opposite sign may cancel at one size. The bar is therefore the largest estimate of all pairs among the
 * last few solves, with a factor of safety, as in Roache's grid convergence index (1994). Once the changes
 * fall steadily, the last pair is enough.
 */
final class ErrorBars {
    private static final double SAFETY = 1.5;
    private static final int SOLVES = Order.FEWEST_PASSES;

    /** The rows are stored in single precision. */
    private static final double ROUNDING = 1e-7;

    /** For each solve, its count and then its quantities. */
    private final List<double[]> solves = new ArrayList<>();

    int solves() {
        return solves.size();
    }

    void add(int particles, double[] quantities) {
        solves.add(DoubleStream.concat(DoubleStream.of(particles), Arrays.stream(quantities))
                .toArray());
    }

    /** Whether the last solve has so many times the particles of the first that it is compared with. */
    boolean hasGrown(double factor) {
        int last = solves.size() - 1;
        return last > 0 && solves.get(last)[0] >= factor * solves.get(Math.max(0, last + 1 - SOLVES))[0];
    }

    double value(int quantity) {
        return solves.get(solves.size() - 1)[1 + quantity];
    }

    /** As it stood so many solves before the last; NaN if too few had been made. */
    double bar(int quantity, int back) {
        int last = solves.size() - 1 - back;
        if (last < SOLVES) {
            return last < 1 ? Double.NaN : estimate(quantity, last);
        }
        // Three solves may agree by luck. A bar that falls faster than at fourth order is not believed.
        double share = solves.get(last - 1)[0] / solves.get(last)[0];
        return Math.max(estimate(quantity, last), share * share * estimate(quantity, last - 1));
    }

    private double estimate(int quantity, int last) {
        double count = solves.get(last)[0];
        double largest = 0;
        for (int one = isSettling(quantity, last) ? last - 1 : Math.max(0, last + 1 - SOLVES); one < last; one++) {
            for (int other = one + 1; other <= last; other++) {
                double[] coarse = solves.get(one);
                double[] fine = solves.get(other);
                // Two clouds of nearly one size differ by their scatter alone.
                double ratio = Math.max(0.5, count / coarse[0] - count / fine[0]);
                largest = Math.max(largest, Math.abs(coarse[1 + quantity] - fine[1 + quantity]) / ratio);
            }
        }
        return SAFETY * largest + ROUNDING * Math.abs(solves.get(last)[1 + quantity]);
    }

    /** Whether the last three changes went the same way, each smaller than the one before. Scatter seldom does that. */
    private boolean isSettling(int quantity, int last) {
        for (int k = last; k > last - 2; k--) {
            double fall = k < 2 ? 0 : change(quantity, k) / change(quantity, k - 1);
            if (!(fall > 0 && fall < 1)) {
                return false;
            }
        }
        return true;
    }

    private double change(int quantity, int solve) {
        return solves.get(solve)[1 + quantity] - solves.get(solve - 1)[1 + quantity];
    }

    void saveIn(Checkpoint checkpoint) {
        for (int k = 0; k < solves.size(); k++) {
            checkpoint.numbers().put("pass/" + k, solves.get(k));
        }
    }

    void restoreFrom(Checkpoint checkpoint) {
        while (checkpoint.numbers().containsKey("pass/" + solves.size())) {
            solves.add(checkpoint.numbers().get("pass/" + solves.size()));
        }
    }
}
