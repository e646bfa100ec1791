package plankton.engine.internal.run;

import static plankton.engine.internal.text.Words.number;
import static plankton.engine.internal.text.Words.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.adapt.Attained;
import plankton.engine.internal.adapt.Fineness;
import plankton.engine.internal.adapt.Order;
import plankton.engine.internal.io.Checkpoint;
import plankton.engine.internal.solver.Outcomes;
import plankton.engine.internal.solver.Solver;
import plankton.engine.model.Case;
import plankton.engine.model.Expectation;
import plankton.engine.model.Metric;

/** The solves of a steady run with an accuracy. Each is finer than the last, until all error bars meet the accuracy. */
public final class Passes {
    /** A value under so many of its bars cannot be told from zero. */
    private static final double NEAR_ZERO = 3;

    /** A pass that should be the last has this many times the particles that seem needed, and at least so many times the last. */
    private static final double MARGIN = 1.25;

    private static final double LEAST_STEP = 2;

    /** A last pass is squeezed into the budget if it can have this many times the particles of the one before. */
    private static final double LEAST_GROWTH = 1.4;

    /** Without a stated budget, a run with so many particles gives up if it would need so many times what it may have. */
    private static final int SIZEABLE = 50_000;

    private static final double HOPELESS = 4;

    /** An error that has not halved in so many passes, where it should have fallen 16-fold, is not going to. */
    private static final int STALLED = 4;

    private final Case c;
    private final Solver solver;
    private final Measurements measurements;
    private final ErrorBars bars = new ErrorBars();

    /** Of the solve that was last recorded. */
    private Miss worst;

    /** A quantity, its bar over its size, and its bar over what is allowed. */
    private record Miss(int quantity, String name, double error, double excess) {}

    Passes(Case c, Solver solver, Measurements measurements) {
        this.c = c;
        this.solver = solver;
        this.measurements = measurements;
    }

    public boolean areNeeded() {
        return c.time().isSteady() && c.resolution().accuracy().isPresent();
    }

    /** Notes the solve that the solver holds, whose metrics have been measured, unless that has been done. */
    public void record() {
        List<Outcomes.Outcome> outcomes = solver.outcomes();
        if (bars.solves() < solver.steps()) {
            DoubleStream values = outcomes.stream().mapToDouble(Outcomes.Outcome::value);
            bars.add(
                    solver.particles(),
                    DoubleStream.concat(Arrays.stream(measurements.latest()), values)
                            .toArray());
        }
        worst = worstOf(outcomes);
    }

    /** What the next cloud is to be; empty if the accuracy is met, or out of reach. */
    public Optional<Order> next() {
        Fineness last = solver.attained().fineness();
        if (bars.solves() < Order.FEWEST_PASSES) {
            return Optional.of(Order.ofPass(c, bars.solves(), last, Double.POSITIVE_INFINITY));
        }
        // Without a body, nothing that is judged may see the flow itself.
        boolean isBlind =
                c.bodies().isEmpty() && last.value() > Order.expected(c).value();
        if ((worst.excess <= 1 && !isBlind) || obstacle().isPresent()) {
            return Optional.empty();
        }
        double room = 0.9 * Order.budget(c) / solver.particles();
        double enough = isBlind ? Double.POSITIVE_INFINITY : Math.max(LEAST_STEP, MARGIN * worst.excess);
        return Optional.of(Order.ofPass(c, bars.solves(), last, Math.min(room, enough)));
    }

    /** The pass and its error, in a line. */
    public String progress() {
        String error = bars.solves() < 2 ? "" : ", error about " + percent(worst.error);
        return "pass " + bars.solves() + ": " + solver.particles() + " particles" + error;
    }

    /** The bar of each metric that has one. Solves that a limit has kept alike say nothing of their error. */
    public Map<String, Double> errors() {
        Map<String, Double> errors = new LinkedHashMap<>();
        boolean areAlike = solver.attained().isBound() && !bars.hasGrown(LEAST_GROWTH);
        for (int k = 0; k < c.metrics().size() && !areAlike; k++) {
            if (Double.isFinite(bars.bar(k, 0))) {
                errors.put(c.metrics().get(k).name(), bars.bar(k, 0));
            }
        }
        return errors;
    }

    /** Why the finished run falls short of its accuracy, if it does. */
    public Optional<String> warning() {
        if (worst.excess <= 1) {
            return Optional.empty();
        }
        Vec place = solver.attained().bound() == Attained.Bound.FINEST
                ? solver.attained().place()
                : solver.worstPlace();
        return Optional.of("The accuracy of " + percent(accuracy()) + " was not reached: with " + solver.particles()
                + " particles, " + worst.name + " is good to about " + percent(worst.error)
                + ". The error is largest near " + solver.describe(place) + ". "
                + obstacle().orElseThrow());
    }

    private Optional<String> obstacle() {
        Attained attained = solver.attained();
        int budget = Order.budget(c);
        boolean isSizeable = solver.particles() >= SIZEABLE;
        if (attained.bound() == Attained.Bound.FINEST
                && c.resolution().finestLimit().isPresent()
                && attained.fineness().value() <= Order.atFinest(c)) {
            return Optional.of("The particles there are as small as finest allows: lower it.");
        }
        if (isSizeable && bars.bar(worst.quantity, 0) > bars.bar(worst.quantity, STALLED) / 2) {
            return Optional.of("It no longer falls as the particles shrink, so the exact value may not exist, as for"
                    + " the pressure at a corner or the force on a lid.");
        }
        double needed = solver.particles() * worst.excess;
        boolean isHopeless = isSizeable && c.resolution().budget().isEmpty() && needed > HOPELESS * budget;
        if (isHopeless || attained.bound() == Attained.Bound.BUDGET || LEAST_GROWTH * solver.particles() > budget) {
            return Optional.of("It would take about " + number(needed, 1) + " particles, and " + Order.limit(c));
        }
        return Optional.empty();
    }

    private Miss worstOf(List<Outcomes.Outcome> outcomes) {
        List<Miss> misses = new ArrayList<>();
        for (int k = 0; k < c.metrics().size(); k++) {
            misses.add(ofMetric(k));
        }
        Map<Outcomes.Kind, Double> largestBars = new EnumMap<>(Outcomes.Kind.class);
        for (int k = 0; k < outcomes.size(); k++) {
            largestBars.merge(outcomes.get(k).kind(), bars.bar(c.metrics().size() + k, 0), Math::max);
        }
        for (Outcomes.Outcome outcome : outcomes) {
            boolean isZero = outcome.isSmall() && outcome.scale() <= NEAR_ZERO * largestBars.get(outcome.kind());
            double error = isZero ? 0 : bars.bar(misses.size(), 0) / outcome.scale();
            misses.add(new Miss(misses.size(), outcome.name(), error, error / accuracy()));
        }
        return misses.stream()
                .filter(miss -> Double.isFinite(miss.excess))
                .max(Comparator.comparingDouble(Miss::excess))
                .orElse(new Miss(0, "", 0, 0));
    }

    /** One near zero is held to its margin, or else to nothing. */
    private Miss ofMetric(int k) {
        Metric metric = c.metrics().get(k);
        double size = Math.abs(bars.value(k));
        double bar = bars.bar(k, 0);
        double margin = metric.expectation().map(Expectation::margin).orElse(0.0);
        boolean isZero = size <= Math.max(margin, NEAR_ZERO * bar);
        double allowed = !isZero ? accuracy() * size : margin > 0 ? margin : Double.POSITIVE_INFINITY;
        return new Miss(k, "'" + metric.name() + "'", isZero ? accuracy() * bar / allowed : bar / size, bar / allowed);
    }

    private double accuracy() {
        return c.resolution().accuracy().orElseThrow();
    }

    void saveIn(Checkpoint checkpoint) {
        bars.saveIn(checkpoint);
    }

    void restoreFrom(Checkpoint checkpoint) {
        bars.restoreFrom(checkpoint);
    }
}
