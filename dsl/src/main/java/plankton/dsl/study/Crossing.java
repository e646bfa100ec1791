package plankton.dsl.study;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import plankton.engine.internal.text.Words;

/**
 * Finds where a metric crosses a level. It keeps a probe on either side, interpolates between them, and bisects when that
 * gains too little. It ends when the two are within the tolerance, when the interpolation has converged to that,
 * or when only scatter tells them apart.
 */
record Crossing(Range range, double level) implements Search {
    /** If the ends are on the same side, it looks at these shares of the range before it gives up. */
    private static final List<Double> SURVEY = List.of(0.5, 0.25, 0.75);

    /** A metric that turns back within this share of the range of its crossing is taken to scatter. */
    private static final double NEARBY = 0.1;

    /** An interpolation must halve the bracket, or cut the distance from the level by this factor. */
    private static final double GAIN = 3;

    /** A metric that is so many times steeper across the bracket than around it has a jump there. */
    private static final double STEEP = 4;

    /** The ends, the middle, a first interpolation, and three to compare. */
    private static final int FEWEST_FOR_A_TREND = 7;

    private static final int MOST_INTERPOLATIONS = 16;

    private record Bracket(Probe left, Probe right) {
        double width() {
            return right.x() - left.x();
        }

        double rise() {
            return right.value() - left.value();
        }

        double middle() {
            return (left.x() + right.x()) / 2;
        }
    }

    @Override
    public Move after(List<Probe> probes) {
        List<Bracket> brackets = bracketsOf(probes);
        if (brackets.isEmpty()) {
            return survey(probes);
        }
        Bracket bracket = brackets.get(0);
        List<Probe> nearby = Search.sorted(probes).stream()
                .filter(probe -> Math.abs(probe.x() - bracket.middle()) <= NEARBY * range.width())
                .toList();
        double scatter = Search.largestFall(nearby, Math.signum(bracket.rise()));
        double band = scatter == 0 ? 0 : scatter / slopeAround(bracket, probes, GAIN * scatter);
        if (bracket.width() <= Math.max(range.tolerance(), band)) {
            return new Found(
                    new Interpolant(
                                    List.of(bracket.left, bracket.right),
                                    Interpolant.Scale.LINEAR,
                                    Interpolant.Scale.LINEAR)
                            .crossing(level, bracket.left.x(), bracket.right.x()),
                    Math.min(range.width(), bracket.width() + 2 * band),
                    distance(bracket.left) <= distance(bracket.right) ? bracket.left : bracket.right,
                    scatter,
                    remark(brackets, probes, scatter));
        }
        Interpolant.Guess guess = interpolated(probes, bracket);
        Probe last = probes.get(probes.size() - 1);
        if (scatter == 0
                && brackets.size() == 1
                && isConverging(probes)
                && Math.abs(guess.x() - last.x()) + guess.doubt() < range.tolerance() / 2) {
            return new Found(guess.x(), range.tolerance(), last, 0, "");
        }
        double x = isGaining(probes, bracket) ? guess.x() : bracket.middle();
        return new Try(range.inside(bracket.left.x(), x, bracket.right.x()));
    }

    private Move survey(List<Probe> probes) {
        for (double share : SURVEY) {
            double x = range.rounded(range.low() + share * range.width());
            if (x > range.low() && x < range.high() && probes.stream().noneMatch(probe -> probe.x() == x)) {
                return new Try(x);
            }
        }
        DoubleSummaryStatistics values =
                probes.stream().mapToDouble(Probe::value).summaryStatistics();
        return new Absent("In " + probes.size() + " runs across the range it stays between "
                + Words.number(values.getMin(), 6) + " and " + Words.number(values.getMax(), 6)
                + ". Try another range, or look at a sweep.");
    }

    /** A probe that is exactly on the level has reached it, so a plateau there is found by its edge. */
    private List<Bracket> bracketsOf(List<Probe> probes) {
        List<Probe> sorted = Search.sorted(probes);
        double side = probes.stream()
                .mapToDouble(probe -> Math.signum(probe.value() - level))
                .filter(sign -> sign != 0)
                .findFirst()
                .orElse(1);
        return IntStream.range(1, sorted.size())
                .mapToObj(i -> new Bracket(sorted.get(i - 1), sorted.get(i)))
                .filter(pair -> (side * (pair.left.value() - level) > 0) != (side * (pair.right.value() - level) > 0))
                .toList();
    }

    private boolean isGaining(List<Probe> probes, Bracket now) {
        List<Bracket> before = bracketsOf(probes.subList(0, probes.size() - 1));
        if (before.isEmpty()) {
            return probes.size() > 2;
        }
        return probes.size() < MOST_INTERPOLATIONS
                && (now.width() <= 0.55 * before.get(0).width() || GAIN * distance(now) < distance(before.get(0)));
    }

    /** Whether each of the last probes came nearer by a larger factor, as only a smooth metric with a slope allows. */
    private boolean isConverging(List<Probe> probes) {
        int n = probes.size();
        if (n < FEWEST_FOR_A_TREND) {
            return false;
        }
        double earlier = distance(probes.get(n - 3)) / distance(probes.get(n - 2));
        return earlier > GAIN
                && distance(probes.get(n - 2)) / distance(probes.get(n - 1)) > earlier
                && distance(probes.get(n - 1)) > 0;
    }

    private Interpolant.Guess interpolated(List<Probe> probes, Bracket bracket) {
        List<Probe> nearest = probes.stream()
                .sorted(Comparator.comparingDouble(probe -> Math.abs(probe.x() - bracket.middle())))
                .toList();
        return Interpolant.guess(nearest, 2, curve -> curve.crossing(level, bracket.left.x(), bracket.right.x()));
    }

    /** Between the nearest probes outside the bracket that are clearly off the level, or else the ends of the range. */
    private double slopeAround(Bracket bracket, List<Probe> probes, double clearly) {
        List<Probe> sorted = Search.sorted(probes);
        int left = Math.max(0, sorted.indexOf(bracket.left) - 1);
        int right = Math.min(sorted.size() - 1, sorted.indexOf(bracket.right) + 1);
        while (left > 0 && distance(sorted.get(left)) < clearly) {
            left--;
        }
        while (right < sorted.size() - 1 && distance(sorted.get(right)) < clearly) {
            right++;
        }
        Bracket wide = new Bracket(sorted.get(left), sorted.get(right));
        return Math.abs(wide.rise()) / wide.width();
    }

    private String remark(List<Bracket> brackets, List<Probe> probes, double scatter) {
        Bracket first = brackets.get(0);
        double jump = Math.abs(first.rise());
        if (brackets.size() > 1) {
            return "It crosses the level again near "
                    + Words.number(brackets.get(1).middle(), 3) + ".";
        } else if (jump > STEEP * scatter && jump > STEEP * first.width() * slopeAround(first, probes, 2 * jump)) {
            return "It jumps there, from " + Words.number(first.left.value(), 6) + " to "
                    + Words.number(first.right.value(), 6) + ". If that is scatter, the place is less certain.";
        }
        return "";
    }

    private double distance(Probe probe) {
        return Math.abs(probe.value() - level);
    }

    private double distance(Bracket bracket) {
        return Math.min(distance(bracket.left), distance(bracket.right));
    }
}
