package plankton.engine.internal.stepping;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import plankton.engine.internal.bodies.Driver;
import plankton.engine.internal.bodies.PluginFailure;
import plankton.engine.model.Case;

/**
 * Samples the {@link Drivers} along a step, before it is taken. The step is cut to where each is nearly linear, and ends
 * on a jump or a sharp turn. The samples are so close that no pulse as long as the resolution falls between two.
 */
final class LookAhead {
    /** The resolution is the length of the run over this, or the stated interval between rows if that is less. */
    private static final double PULSES_PER_RUN = 1e4;
    /** A driver stays within this share of its scale from a straight line: 50 steps to the period of a sine. */
    private static final double BEND = 0.002;
    /** What is under this share of a driver's whole variation is not followed, as in the tail of a Gaussian. */
    private static final double TAIL = 1e-3;

    private static final double ROUNDING = 1e-6;
    /** A kink this many times the typical one stands alone: a pulse, however small beside a ramp that it rides on. */
    private static final double LONE = 100;

    /** A turn is this many times sharper than the curve on both sides of it. */
    private static final double LONE_TURN = 4;
    /** It counts if it would bend a step of this many times the resolution, even where the present one is shorter. */
    private static final double TURN_SPAN = 100;

    private static final int FEWEST_INTERVALS = 8;
    private static final int MOST_RESCANS = 12;
    /** Each step also asks at some times spread over the run, to learn the scales; the first asks at many. */
    private static final int FAR_SAMPLES = 4;

    private static final int FIRST_FAR_SAMPLES = 400;

    private final Drivers drivers;
    private final double end;
    private final double resolution;
    private final double bend;
    /** A stated step is cut at jumps alone. */
    private final boolean followsCurves;

    /**
     * @param end where the step must end at the latest
     * @param askedAt the time at which to ask the drivers for it: just before a jump that it ends on
     * @param startsOnJump whether a driver has jumped or turned sharply since the last level
     * @param isNoisy whether one draws random numbers
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Outlook(double end, double askedAt, boolean startsOnJump, boolean isNoisy, double[] scales) {}

    LookAhead(Case c, Drivers drivers) {
        this.drivers = drivers;
        end = c.time().end();
        resolution = Math.min(end / PULSES_PER_RUN, c.output().sample().orElse(end));
        double tightening = c.numerics().tightening();
        bend = BEND / (tightening * tightening);
        followsCurves = c.numerics().step().isEmpty();
    }

    double resolution() {
        return resolution;
    }

    /** The laws must have been shown the last level. */
    Outlook along(Level last, double until, double[] knownScales) {
        Scan scan = new Scan(last, until, Arrays.copyOf(knownScales, 2 * drivers.kinds()));
        for (Driver driver : drivers.acting()) {
            scan.follow(driver, knownScales.length == 0 ? FIRST_FAR_SAMPLES : FAR_SAMPLES);
        }
        boolean reaches = until - scan.askedAt <= scan.margin;
        return new Outlook(reaches ? until : scan.askedAt, scan.askedAt, scan.startsOnJump, scan.isNoisy, scan.scales);
    }

    /** Notes what the drivers give at a time. What it returns tells whether one has jumped since, by its memory. */
    BooleanSupplier watch(double time, double[] knownScales) {
        List<Driver> acting = drivers.acting();
        List<double[]> before = acting.stream().map(driver -> ask(driver, time)).toList();
        return () -> IntStream.range(0, acting.size()).anyMatch(k -> {
            int at = 2 * acting.get(k).kind();
            double size = Math.max(at < knownScales.length ? knownScales[at] : 0, largest(before.get(k)));
            return !(distance(before.get(k), ask(acting.get(k), time)) <= bend * size);
        });
    }

    private final class Scan {
        final Level last;
        /** For each kind of driver, its largest size and its largest variation so far. */
        final double[] scales;
        /** A jump this close to the start or the end of the step counts as on it. */
        final double margin;

        final double start;
        double askedAt;
        boolean startsOnJump;
        boolean isNoisy;

        Scan(Level last, double until, double[] scales) {
            this.last = last;
            this.scales = scales;
            margin = ROUNDING * Math.min(until - last.time(), resolution) + 4 * Math.ulp(until);
            start = Math.min(until, last.time() + margin);
            askedAt = until;
        }

        void follow(Driver driver, int farSamples) {
            double[] first = ask(driver, start);
            // A driver that answers differently once it has been asked ahead draws random numbers, or keeps a sum.
            ask(driver, askedAt);
            if (!Arrays.equals(first, ask(driver, start))) {
                isNoisy = true;
                return;
            }
            int at = 2 * driver.kind();
            for (int k = 0; k < farSamples; k++) {
                // The golden ratio spreads the samples evenly, and in step with no period.
                double far = start + (end - start) * ((1e3 * start / end + k * 0.6180339887498949) % 1);
                scales[at + 1] = larger(scales[at + 1], distance(first, ask(driver, far)));
            }
            double[] before = ask(driver, last.askedAt());
            note(at, first, before);
            int rescans = 0;
            while (!isStraight(driver, first) && !isNoisy) {
                isNoisy = ++rescans == MOST_RESCANS;
            }
            startsOnJump |= !(distance(first, before) <= tolerance(at))
                    || (followsCurves && startsOnTurn(driver, first, before));
        }

        /** Whether the slope has just changed by so much that a parabola through the last levels would miss this step. */
        private boolean startsOnTurn(Driver driver, double[] first, double[] before) {
            double length = askedAt - start;
            double nudge = Math.min(length, resolution) / LONE;
            if (!(nudge > margin && last.askedAt() >= nudge)) {
                return false;
            }
            double[] trend = increment(new double[][] {ask(driver, last.askedAt() - nudge), before}, 0);
            double change = excess(first, ask(driver, start + nudge), trend, 1) / nudge;
            return trend.length > 0 && Double.isFinite(change) && change * length / 4 > tolerance(2 * driver.kind());
        }

        /** Cuts the step where a driver bends or jumps. Returns false if what is left needs a closer look. */
        private boolean isStraight(Driver driver, double[] first) {
            int at = 2 * driver.kind();
            double length = askedAt - start;
            int intervals = (int) Math.max(FEWEST_INTERVALS, Math.min(1e7, Math.ceil(length / (0.9 * resolution))));
            double[][] samples = new double[intervals + 1][];
            for (int k = 0; k <= intervals; k++) {
                samples[k] = k == 0 ? first : ask(driver, k == intervals ? askedAt : start + length * k / intervals);
                note(at, first, samples[k]);
            }
            int straight = straightPart(samples, bend * Math.max(scales[at + 1], ROUNDING * scales[at]), tolerance(at));
            if (followsCurves && endsOnTurn(driver, samples, straight)) {
                return true;
            }
            double least = tolerance(at);
            if (straight == intervals) {
                double[] kinks = kinks(samples);
                least = Math.max(bend * largest(first), Math.max(1e-10 * scales[at], LONE * median(kinks)));
                double noticeable = least;
                straight = IntStream.range(0, kinks.length)
                        .filter(k -> kinks[k] > noticeable)
                        .map(k -> k + 1)
                        .findFirst()
                        .orElse(intervals);
                if (straight == intervals || least >= tolerance(at)) {
                    return true;
                }
            }
            int k = oddestInterval(
                    samples, followsCurves ? Math.max(0, straight - 2) : 0, followsCurves ? straight + 1 : intervals);
            double[] trend = increment(samples, k == 0 ? 1 : k - 1);
            double jump = jumpWithin(
                    driver, start + length * k / intervals, start + length * (k + 1) / intervals, trend, least);
            if (!Double.isNaN(jump)) {
                askedAt = jump;
                return false;
            }
            askedAt = followsCurves ? start + length * straight / intervals : askedAt;
            return !followsCurves || straight >= FEWEST_INTERVALS / 2;
        }

        /** Cuts the step at the first lone turn that would bend it, if the driver is straight up to there. */
        private boolean endsOnTurn(Driver driver, double[][] samples, int straight) {
            int intervals = samples.length - 1;
            if (Arrays.stream(samples).anyMatch(sample -> sample.length != samples[0].length)) {
                return false;
            }
            double interval = (askedAt - start) / intervals;
            double least = tolerance(2 * driver.kind()) / Math.max(askedAt - start, TURN_SPAN * resolution);
            double[] kinks = kinks(samples);
            IntToDoubleFunction kink = k -> k >= 0 && k < kinks.length ? kinks[k] : 0;
            for (int k = 0; k < Math.min(kinks.length, straight + 2); k++) {
                // A turn just inside either end shows only faintly.
                double faintest = least * interval / (k == 0 || k == kinks.length - 1 ? LONE : 2);
                boolean isPeak = kinks[k] > faintest
                        && kinks[k] >= kink.applyAsDouble(k - 1)
                        && kinks[k] >= kink.applyAsDouble(k + 1);
                if (isPeak && kinks[k] > LONE_TURN * Math.max(kink.applyAsDouble(k - 2), kink.applyAsDouble(k + 2))) {
                    Optional<SharpTurn> turn = SharpTurn.within(
                            time -> ask(driver, time), start + k * interval, start + (k + 2) * interval, margin / 4);
                    if (turn.isPresent()
                            && turn.get().change() > least
                            && turn.get().time() > start + margin) {
                        askedAt = turn.get().time();
                        return true;
                    }
                }
            }
            return false;
        }

        /** The last time before a jump, by bisection towards the larger change beyond a trend; NaN if that melts away. */
        private double jumpWithin(Driver driver, double from, double to, double[] trend, double tolerance) {
            double low = from;
            double high = to;
            double[] atLow = ask(driver, low);
            double[] atHigh = ask(driver, high);
            while (high - low > ROUNDING * margin + 2 * Math.ulp(high)) {
                double middle = (low + high) / 2;
                double[] value = ask(driver, middle);
                double share = (middle - low) / (to - from);
                if (excess(atLow, value, trend, share) < excess(value, atHigh, trend, share)) {
                    low = middle;
                    atLow = value;
                } else {
                    high = middle;
                    atHigh = value;
                }
                if (excess(atLow, atHigh, trend, share) <= tolerance / 2 && share < 0.1) {
                    return Double.NaN;
                }
            }
            return low;
        }

        private void note(int at, double[] first, double[] value) {
            scales[at] = larger(scales[at], largest(value));
            scales[at + 1] = larger(scales[at + 1], distance(first, value));
        }

        /** For jumps and pulses. A trap that leaves a body behind seems ever stronger far ahead, so the size so far bounds the variation. */
        private double tolerance(int at) {
            double size = scales[at];
            double variation = scales[at + 1];
            return bend * Math.max(Math.min(size, variation), Math.max(TAIL * variation, ROUNDING * size));
        }
    }

    /** How many intervals from the start lie near enough to their chord and their parabola; at least one. */
    private static int straightPart(double[][] samples, double fromChord, double fromParabola) {
        int straight = 1;
        int bent = samples.length;
        for (int count = bent - 1; bent - straight > 1; count = (straight + bent) / 2) {
            if (isSimple(samples, count, fromChord, fromParabola)) {
                straight = count;
            } else {
                bent = count;
            }
        }
        return straight;
    }

    private static boolean isSimple(double[][] samples, int count, double fromChord, double fromParabola) {
        if (IntStream.rangeClosed(1, count).anyMatch(k -> samples[k].length != samples[0].length)) {
            return false;
        }
        int middle = count / 2;
        for (int part = 0; part < samples[0].length; part++) {
            double slope = (samples[count][part] - samples[0][part]) / count;
            double curve = (samples[middle][part] - samples[0][part] - slope * middle) / middle / (count - middle);
            for (int k = 1; k < count; k++) {
                double bow = samples[k][part] - samples[0][part] - slope * k;
                if (Math.abs(bow) > fromChord || Math.abs(bow - curve * k * (count - k)) > fromParabola) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The second difference at each inner sample. */
    private static double[] kinks(double[][] samples) {
        double[] kinks = new double[samples.length - 2];
        for (int k = 0; k < kinks.length; k++) {
            for (int part = 0; part < samples[0].length; part++) {
                kinks[k] = Math.max(
                        kinks[k], Math.abs(samples[k][part] - 2 * samples[k + 1][part] + samples[k + 2][part]));
            }
        }
        return kinks;
    }

    private static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }

    /** Among some intervals, the one whose change differs most from that of both its neighbours. */
    private static int oddestInterval(double[][] samples, int from, int to) {
        int last = samples.length - 2;
        IntToDoubleFunction oddness = k -> Math.min(
                excess(samples[k], samples[k + 1], increment(samples, k == 0 ? 2 : k - 1), 1),
                excess(samples[k], samples[k + 1], increment(samples, k == last ? k - 2 : k + 1), 1));
        return IntStream.range(from, to)
                .boxed()
                .max(Comparator.comparingDouble(oddness::applyAsDouble))
                .orElseThrow();
    }

    private static double[] increment(double[][] samples, int k) {
        return samples[k].length == samples[k + 1].length
                ? Arithmetic.minus(samples[k + 1], samples[k])
                : new double[0];
    }

    /** The change between two values, less a share of a trend. */
    private static double excess(double[] from, double[] to, double[] trend, double share) {
        return distance(trend.length == from.length ? Arithmetic.sum(1, from, share, trend) : from, to);
    }

    /** Code that fails gives nothing, which counts as a jump. It is blamed when a step gets there. */
    private static double[] ask(Driver driver, double time) {
        try {
            return driver.at(time);
        } catch (PluginFailure failure) {
            return new double[0];
        }
    }

    private static double distance(double[] one, double[] other) {
        if (one.length != other.length) {
            return Double.POSITIVE_INFINITY;
        }
        double largest = 0;
        for (int k = 0; k < one.length; k++) {
            largest = Math.max(largest, Math.abs(one[k] - other[k]));
        }
        return largest;
    }

    private static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    private static double larger(double known, double value) {
        return Double.isFinite(value) ? Math.max(known, value) : known;
    }
}
