package plankton.dsl.study;

import java.util.stream.IntStream;

/**
 * The value that a metric would have at zero spacing, from runs at three or more, and how far to trust it.
 *
 * <p>The finest three are fitted by f(h) = f0 + C h^p. The error bar is a grid convergence index: the error of the finest
 * run under that model, times a factor of safety. Errors of opposite sign can cancel and fake a high order, so the bar
 * never counts on more than second order, and always covers the limit of f(h) = f0 + a h + b h².
 *
 * @param order p; NaN if the values do not move one way
 * @param value f0 if the trend is {@link Trend#CONVERGING}, and otherwise that of the finest run
 * @param error the half width of the bar around the value
 */
record Estimate(Trend trend, double order, double value, double error) {
    /** That of the method. */
    private static final double FORMAL_ORDER = 2;

    private static final double LOWEST_ORDER = 0.5;
    private static final double HIGHEST_ORDER = 4;
    private static final double SAFETY = 3;

    /** For an order that a fourth run confirms to within {@link #AGREEMENT}. */
    private static final double SAFETY_IF_CONFIRMED = 1.25;

    private static final double AGREEMENT = 0.1;

    /** Values that show no order and differ only beyond their fourth digit are called unchanged. This names a trend, and sets no bar. */
    private static final double SCATTER = 1e-4;

    private static final double ROUND_OFF = 1e-12;
    private static final double ORDER_BRACKET = 64;

    enum Trend {
        /** The changes keep their sign, and shrink at a plausible order. */
        CONVERGING,
        /** The changes shrink, but change sign or shrink too fast to be believed. */
        IRREGULAR,
        /** The runs agree to within their own tolerance, or only scatter. */
        UNCHANGED,
        NOT_CONVERGING
    }

    /**
     * @param spacings from coarse to fine
     * @param tolerance the relative error of the finest run that does not come from its spacing
     */
    static Estimate of(double[] spacings, double[] values, double tolerance) {
        Triple runs = Triple.endingAt(spacings.length - 1, spacings, values);
        double floor = Math.max(ROUND_OFF, tolerance) * Math.abs(runs.fine);
        double firstOrderBar = floor + Math.max(SAFETY * runs.error(1), runs.reachOfTwoTerms(runs.fine));
        double rate = runs.rateOfShrinking();
        double order = runs.isMonotone() ? rate : Double.NaN;
        boolean onlyScatters = !(order >= LOWEST_ORDER) && runs.largestChange() <= SCATTER * Math.abs(runs.fine);
        if (runs.largestChange() <= floor || onlyScatters) {
            return new Estimate(Trend.UNCHANGED, Double.NaN, runs.fine, firstOrderBar);
        }
        if (order >= LOWEST_ORDER && order <= HIGHEST_ORDER) {
            boolean confirmed = spacings.length > Levels.FEWEST
                    && Triple.endingAt(spacings.length - 2, spacings, values).confirms(order);
            double limit = runs.limit(order);
            double index = (confirmed ? SAFETY_IF_CONFIRMED : SAFETY) * runs.error(Math.min(order, FORMAL_ORDER));
            return new Estimate(Trend.CONVERGING, order, limit, floor + Math.max(index, runs.reachOfTwoTerms(limit)));
        }
        return new Estimate(
                rate >= LOWEST_ORDER ? Trend.IRREGULAR : Trend.NOT_CONVERGING, order, runs.fine, firstOrderBar);
    }

    /**
     * For runs that chose their own particles. Those need show no order, as long as each of the last three lies within
     * its accuracy of the finest.
     *
     * @param ownBar that of the finest run; NaN if it has none
     */
    Estimate ofAccuracies(double[] accuracies, double[] values, double ownBar) {
        double finest = values[values.length - 1];
        boolean agree = IntStream.range(values.length - Levels.FEWEST, values.length)
                .allMatch(i -> Math.abs(values[i] - finest) <= accuracies[i] * Math.abs(finest));
        double bar = ownBar > error ? ownBar : error;
        return agree && trend != Trend.CONVERGING
                ? new Estimate(Trend.UNCHANGED, Double.NaN, value, bar)
                : new Estimate(trend, order, value, bar);
    }

    boolean covers(double reference) {
        return Math.abs(reference - value) <= error;
    }

    /** Three successive runs. The spacings are in units of the finest. */
    private record Triple(double coarseSpacing, double middleSpacing, double coarse, double middle, double fine) {
        static Triple endingAt(int i, double[] h, double[] f) {
            return new Triple(h[i - 2] / h[i], h[i - 1] / h[i], f[i - 2], f[i - 1], f[i]);
        }

        double coarseChange() {
            return middle - coarse;
        }

        double fineChange() {
            return fine - middle;
        }

        double largestChange() {
            return Math.max(Math.abs(coarseChange()), Math.abs(fineChange()));
        }

        boolean isMonotone() {
            return Math.signum(coarseChange()) * Math.signum(fineChange()) > 0;
        }

        boolean confirms(double order) {
            return isMonotone() && Math.abs(rateOfShrinking() - order) <= AGREEMENT * order;
        }

        /** The p for which the sizes of the two changes are those of h^p, by bisection. */
        double rateOfShrinking() {
            double ratio = Math.abs(coarseChange() / fineChange());
            double low = -ORDER_BRACKET;
            double high = ORDER_BRACKET;
            while (high - low > 1e-12) {
                double p = (low + high) / 2;
                double modelled = p == 0
                        ? Math.log(coarseSpacing / middleSpacing) / Math.log(middleSpacing)
                        : coarseSpan(p) / fineSpan(p);
                if (modelled < ratio) {
                    low = p;
                } else {
                    high = p;
                }
            }
            return (low + high) / 2;
        }

        /** Richardson's extrapolation. */
        double limit(double order) {
            return fine + fineChange() / fineSpan(order);
        }

        /** The error of the finest run at an order, by whichever of the two changes makes it larger. */
        double error(double order) {
            return Math.max(Math.abs(fineChange()) / fineSpan(order), Math.abs(coarseChange()) / coarseSpan(order));
        }

        /** The bar around a value that covers the parabola through the three runs, at zero spacing. */
        double reachOfTwoTerms(double value) {
            double slope = -fineChange() / fineSpan(1);
            double curvature = (-coarseChange() / coarseSpan(1) - slope) / (coarseSpacing - 1);
            return SAFETY_IF_CONFIRMED * Math.abs(fine - slope + curvature * middleSpacing - value);
        }

        private double fineSpan(double order) {
            return StrictMath.pow(middleSpacing, order) - 1;
        }

        private double coarseSpan(double order) {
            return StrictMath.pow(coarseSpacing, order) - StrictMath.pow(middleSpacing, order);
        }
    }
}
