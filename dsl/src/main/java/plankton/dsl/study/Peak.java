package plankton.dsl.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds where a metric is largest, if it has one peak. It keeps a lower probe on either side of the best, interpolates,
 * and takes a golden section when that gains too little, as Brent (1973) does. It ends when those two are within the
 * tolerance, when the probes lie on a curve whose peak is, or when only scatter tells them apart.
 */
record Peak(Range range) implements Search {
    private static final double GOLDEN = 0.382;

    /** A second peak within this share of the range of the first is taken for scatter. */
    private static final double NEARBY = 0.2;

    /** With fewer probes, two curves may agree by chance. */
    private static final int FEWEST_FOR_A_CURVE = 6;

    /** The curvature of a rounded peak changes by less than this share from one bracket to a wider one. */
    private static final double ROUNDED = 0.5;

    /** A peak that takes more probes than this is not plainly smooth, and only a bracket will do. */
    private static final int MOST_FOR_A_CURVE = 8;

    /** A neighbour within so many tolerances shows the slope at the best. Without one, curves must agree so much better. */
    private static final double CLOSE = 10;

    private static final int MOST_INTERPOLATIONS = 20;

    /** The best probe and its neighbours. At an end of the range it is its own neighbour. */
    private record Bracket(Probe left, Probe best, Probe right) {
        static Bracket of(List<Probe> probes) {
            List<Probe> sorted = Search.sorted(probes);
            int best = sorted.indexOf(Collections.max(probes, Comparator.comparingDouble(Probe::value)));
            return new Bracket(
                    sorted.get(Math.max(0, best - 1)),
                    sorted.get(best),
                    sorted.get(Math.min(sorted.size() - 1, best + 1)));
        }

        double reach() {
            return Math.max(best.x() - left.x(), right.x() - best.x());
        }

        /** NaN at an end of the range. */
        double curvature() {
            double rising = (best.value() - left.value()) / (best.x() - left.x());
            double falling = (right.value() - best.value()) / (right.x() - best.x());
            return (rising - falling) / (right.x() - left.x());
        }

        boolean isAtAnEnd() {
            return best.equals(left) || best.equals(right);
        }

        /** The neighbour that is further from the best. */
        Probe far() {
            return best.x() - left.x() > right.x() - best.x() ? left : right;
        }
    }

    @Override
    public Move after(List<Probe> probes) {
        Bracket bracket = Bracket.of(probes);
        Probe best = bracket.best;
        if (probes.size() > 2 && probes.stream().allMatch(probe -> probe.value() == best.value())) {
            return new Absent("It is the same in " + probes.size() + " runs across the range.");
        }
        double scatter = scatterAround(best, probes);
        double band = scatter == 0 ? 0 : widthOfTop(best, probes, scatter);
        if (bracket.reach() <= Math.max(range.tolerance(), band)) {
            String remark = bracket.isAtAnEnd() ? "That is the end of the range, so it may go on beyond." : "";
            return new Found(best.x(), Math.min(range.width(), bracket.reach() + band), best, scatter, remark);
        } else if (probes.size() == 2) {
            return new Try(range.rounded(range.low() + range.width() / 2));
        }
        Interpolant.Guess guess = guess(probes);
        double step = Math.abs(guess.x() - best.x());
        if (probes.size() >= FEWEST_FOR_A_CURVE
                && probes.size() <= MOST_FOR_A_CURVE
                && scatter == 0
                && !bracket.isAtAnEnd()
                && isConfirmed(guess, probes)) {
            return new Found(guess.x(), range.tolerance(), best, 0, "");
        }
        Probe towards = guess.x() < best.x() ? bracket.left : bracket.right;
        double x = guess.x();
        if (!isGaining(probes, step)) {
            towards = bracket.far();
            x = best.x() + GOLDEN * (towards.x() - best.x());
        } else if (Math.abs(towards.x() - best.x()) <= range.tolerance()) {
            towards = bracket.far();
        }
        return new Try(range.inside(Math.min(best.x(), towards.x()), x, Math.max(best.x(), towards.x())));
    }

    private static Interpolant.Guess guess(List<Probe> probes) {
        Bracket bracket = Bracket.of(probes);
        return Interpolant.guess(
                mostTelling(probes, bracket), 3, curve -> curve.peak(bracket.left.x(), bracket.right.x()));
    }

    /** Whether the peak is rounded, lies at the best probe, and has not moved with the last one. A cusp can fake any one. */
    private boolean isConfirmed(Interpolant.Guess guess, List<Probe> probes) {
        Bracket now = Bracket.of(probes);
        List<Probe> wider = new ArrayList<>(probes);
        wider.removeIf(probe -> (probe.equals(now.left) || probe.equals(now.right))
                && probe.x() > range.low()
                && probe.x() < range.high());
        double moved =
                Math.abs(guess.x() - guess(probes.subList(0, probes.size() - 1)).x());
        boolean showsSlope =
                Math.min(now.best.x() - now.left.x(), now.right.x() - now.best.x()) < CLOSE * range.tolerance();
        return Math.abs(guess.x() - now.best.x()) + guess.doubt() + moved < range.tolerance()
                && (showsSlope || CLOSE * (guess.doubt() + moved) < range.tolerance())
                && Math.abs(StrictMath.log(now.curvature() / Bracket.of(wider).curvature())) < ROUNDED;
    }

    /** The step must be under half of the one before the last. */
    private boolean isGaining(List<Probe> probes, double step) {
        int n = probes.size();
        if (n < FEWEST_FOR_A_CURVE - 1) {
            return true;
        }
        double earlier = Math.abs(probes.get(n - 2).x()
                - Bracket.of(probes.subList(0, n - 2)).best.x());
        return n < MOST_INTERPOLATIONS && Math.max(step, range.tolerance()) < earlier / 2;
    }

    private static List<Probe> mostTelling(List<Probe> probes, Bracket bracket) {
        return Stream.concat(
                        Stream.of(bracket.best, bracket.left, bracket.right),
                        probes.stream()
                                .sorted(Comparator.comparingDouble(probe -> Math.abs(probe.x() - bracket.best.x()))))
                .distinct()
                .toList();
    }

    private double scatterAround(Probe best, List<Probe> probes) {
        List<Probe> nearby = Search.sorted(probes).stream()
                .filter(probe -> Math.abs(probe.x() - best.x()) <= NEARBY * range.width())
                .toList();
        int top = nearby.indexOf(best);
        return Math.max(
                Search.largestFall(nearby.subList(0, top), 1),
                Search.largestFall(nearby.subList(top, nearby.size()), -1));
    }

    /** How far from the peak a parabola has fallen by twice the scatter, going by the nearest probe that is clearly lower. */
    private double widthOfTop(Probe best, List<Probe> probes, double scatter) {
        return probes.stream()
                .filter(probe -> best.value() - probe.value() > 8 * scatter)
                .min(Comparator.comparingDouble(probe -> Math.abs(probe.x() - best.x())))
                .map(probe -> Math.abs(probe.x() - best.x()) * Math.sqrt(2 * scatter / (best.value() - probe.value())))
                .orElse(range.width());
    }
}
