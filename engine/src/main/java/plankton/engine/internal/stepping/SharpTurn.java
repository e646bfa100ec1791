package plankton.engine.internal.stepping;

import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * A time at which a driver changes its slope at once, as a signal does at a row of its table.
 *
 * @param change of the slope
 */
record SharpTurn(double time, double change) {
    /**
     * Closes in on a turn by halving a window. Over a width w, the second difference is of the order of w at a turn. It is
     * of the order of w² on a curve, and does not shrink at a jump; both give nothing.
     *
     * @param driver gives an empty array where it fails
     */
    static Optional<SharpTurn> within(DoubleFunction<double[]> driver, double from, double to, double precision) {
        double low = from;
        double width = to - from;
        double[][] values = {driver.apply(from), null, driver.apply(from + width / 2), null, driver.apply(to)};
        double first = bend(values[0], values[2], values[4]);
        double steepest = first / width;
        double bend = first;
        while (width > precision && bend / width >= steepest / 4) {
            values[1] = driver.apply(low + width / 4);
            values[3] = driver.apply(low + 3 * width / 4);
            int best = 0;
            bend = 0;
            for (int k = 0; k < 3; k++) {
                double candidate = bend(values[k], values[k + 1], values[k + 2]);
                best = candidate > bend ? k : best;
                bend = Math.max(bend, candidate);
            }
            values = new double[][] {values[best], null, values[best + 1], null, values[best + 2]};
            low += best * width / 4;
            width /= 2;
            steepest = Math.max(steepest, bend / width);
        }
        boolean isTurn = bend / width >= steepest / 4 && bend < first / 100;
        // The turn lies in the middle half of the window, where the second difference is a quarter to a half of change
        // · w.
        return isTurn ? Optional.of(new SharpTurn(low + width / 2, 2 * steepest)) : Optional.empty();
    }

    private static double bend(double[] before, double[] middle, double[] after) {
        if (before.length != middle.length || middle.length != after.length) {
            return Double.NaN;
        }
        double largest = 0;
        for (int part = 0; part < middle.length; part++) {
            largest = Math.max(largest, Math.abs(before[part] - 2 * middle[part] + after[part]));
        }
        return largest;
    }
}
