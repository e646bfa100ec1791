package plankton.engine.internal.adapt;

import java.util.Arrays;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.Gradients;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Particles;
import plankton.engine.internal.particles.SavedState;
import plankton.engine.internal.particles.SizeLimits;
import plankton.engine.model.Case;

/** Keeps the particles evenly spread, at the sizes that the criteria ask for. Their number and total mass stay fixed. */
public final class Adapter {
    private static final double DEFAULT_SHIFTING = 0.75;
    private static final double DEFAULT_MASS_STEP = 0.15;
    /** A particle jumps when a void has this many times its room; a lower ratio is worth its cost only at set-up. */
    private static final double IMBALANCE = 1.35;

    private static final double PRIMING_IMBALANCE = 1.15;
    /** Sizes that a marking would change by less than this, as a root mean square, are left as they are. */
    private static final double SMALL_CHANGE = 0.04;

    private static final int MOST_ROUNDS = 120;
    private static final int ROUNDS_PER_MARKING = 10;
    private static final int TOLERANCE_PASSES = 4;

    private final Discretisation space;
    private final Particles particles;
    private final SizeLimits limits;
    private final Policy policy;
    private final Policy primer;
    private final Survey survey;
    private final Marking marking;
    private final Sizing sizing;
    private final Shifter shifter;
    private final Relocator relocator;
    private final FieldTransfer transfer;
    private final Schedule schedule = new Schedule();
    private final double shifting;
    private final double[] wanted;
    private final double[] scores;
    private Gradients gradients;
    private boolean scored;
    private double shortfall;
    private double excess;

    public Adapter(Case c, Discretisation space, Budget budget, Workers workers) {
        this.space = space;
        particles = space.layout.particles;
        limits = budget.limits();
        ParticleCursor cursor =
                new ParticleCursor(particles, space.layout.solids, c.fluid().density());
        policy = new Policy(c.resolution().criterion().orElse(null), budget, particles, cursor);
        primer = c.resolution()
                .primer()
                .map(criterion -> new Policy(criterion, budget, particles, cursor))
                .orElse(policy);
        survey = new Survey(space.layout, workers);
        boolean marks = !limits.isUniform() && (policy.hasScores() || primer.hasScores());
        marking = marks ? new Marking(particles, limits, c.numerics().massStep().orElse(DEFAULT_MASS_STEP)) : null;
        sizing = new Sizing(particles, limits, survey, budget.fluidArea());
        shifter = new Shifter(space.layout, workers);
        relocator = new Relocator(space.layout, survey);
        transfer = new FieldTransfer(space, workers);
        shifting = c.numerics().shifting().orElse(DEFAULT_SHIFTING);
        wanted = new double[particles.count];
        scores = new double[particles.count];
    }

    /** Turns the lattice into the first cloud. {@code initialise} sets the fields, for a criterion that reads them. */
    public void prime(Runnable initialise) {
        Arrays.fill(particles.size, limits.mean());
        Arrays.fill(particles.markedSize, limits.mean());
        transfer.sort();
        if (!limits.isUniform()) {
            if (primer.hasGeometricParts()) {
                settle(primer, false, PRIMING_IMBALANCE, 6);
                System.arraycopy(particles.size, 0, particles.markedSize, 0, particles.count);
            }
            for (int pass = 0; primer.marks() && (primer != policy || !primer.needsFlow()) && pass < 4; pass++) {
                shifter.keepOut();
                initialise.run();
                space.invalidate();
                space.stateAt(0);
                estimate(primer);
                survey.update();
                mark(primer);
                settle(primer, true, PRIMING_IMBALANCE, 2);
            }
        }
        if (!space.layout.solids.bodies.isEmpty() || particles.finest() < particles.coarsest()) {
            System.arraycopy(particles.size, 0, sizing.target, 0, particles.count);
            shifter.shift(4, 1);
            rebalance(2, IMBALANCE);
            shifter.shift(8, DEFAULT_SHIFTING);
            evictSqueezed();
        }
        sizing.keepMass();
        transfer.sort();
        space.invalidate();
        initialise.run();
    }

    /** Reads the flow at the end of a step, while the particles still stand where the operators were assembled. */
    public void estimate(double strain, double flowChange) {
        schedule.record(strain, flowChange);
        if (isMarkingDue()) {
            estimate(policy);
        } else if (schedule.isShiftDue()) {
            gradients = space.gradients();
        }
    }

    /** Resizes and shifts the particles, once they have moved, if the step has made that due. */
    public void adapt(double time, boolean moved) {
        if (isMarkingDue()) {
            schedule.marked();
            boolean changed = refine(time);
            for (int pass = 1; changed && excess > 1 && pass < TOLERANCE_PASSES; pass++) {
                space.stateAt(time);
                estimate(policy);
                changed = excess > 1 && refine(time);
            }
        } else if (schedule.isShiftDue()) {
            begin();
            shift();
            finish(time);
        } else if (moved) {
            shifter.keepOut();
        }
    }

    /** By how many finest spacings the wanted spacings have been missed, at worst. */
    public double shortfall() {
        return shortfall;
    }

    /** The last estimate of the error, over its tolerance; zero without one. */
    public double excessError() {
        return excess;
    }

    public void save(SavedState state) {
        schedule.save(state);
        state.put("adapt.misses", shortfall, excess);
    }

    public void restore(SavedState state) {
        schedule.restore(state);
        shortfall = state.array("adapt.misses")[0];
        excess = state.array("adapt.misses")[1];
    }

    private boolean isMarkingDue() {
        return !limits.isUniform() && policy.marks() && schedule.isMarkingDue();
    }

    private void estimate(Policy by) {
        gradients = space.gradients();
        gradients.estimateErrors();
        scored = by.scores(gradients, scores);
        excess = by.excess();
        by.flowSpacings(gradients, wanted);
    }

    /** Returns whether the sizes changed. */
    private boolean refine(double time) {
        begin();
        survey.update();
        mark(policy);
        aim(policy, true);
        boolean changes = sizing.change() > SMALL_CHANGE;
        if (changes) {
            rebalance(ROUNDS_PER_MARKING, IMBALANCE);
            shifter.shift(3, shifting);
            schedule.shifted();
        } else if (schedule.isShiftDue()) {
            shift();
        }
        finish(time);
        return changes;
    }

    private void mark(Policy by) {
        if (scored) {
            // A score has the noise of the particles' disorder; twice the mean over the neighbours takes that out.
            Arrays.setAll(sizing.target, i -> survey.meanAround(i, scores));
            Arrays.setAll(scores, i -> survey.meanAround(i, sizing.target));
            marking.mark(scores);
        }
        for (int i = 0; i < particles.count; i++) {
            particles.markedSize[i] =
                    limits.clamp(by.hasScores() ? Math.min(particles.markedSize[i], wanted[i]) : wanted[i]);
        }
    }

    private void aim(Policy by, boolean withMarked) {
        by.geometricSpacings(wanted);
        double least = Double.POSITIVE_INFINITY;
        for (double spacing : wanted) {
            least = spacing < least ? spacing : least;
        }
        double lift = sizing.aim(wanted, withMarked);
        shortfall =
                Math.max(shortfall, least < limits.coarsest() ? lift + Math.max(0, 1 - least / limits.finest()) : 0);
        schedule.resized();
    }

    /** The upkeep of a cloud that motion has strained. */
    private void shift() {
        shifter.shift(1, shifting);
        survey.update();
        if (!limits.isUniform() && schedule.isResizeDue()) {
            aim(policy, policy.marks() || !policy.hasGeometricParts());
            sizing.approach();
        }
        if (relocator.relocate(IMBALANCE, sizing.target) > 0) {
            shifter.shift(2, shifting);
        }
        schedule.shifted();
    }

    /** Primes: asks the criteria afresh in each round, until some rounds after the sizes have arrived. */
    private void settle(Policy by, boolean withMarked, double imbalance, int extraRounds) {
        int left = extraRounds;
        for (int round = 0; round < MOST_ROUNDS && left > 0; round++) {
            survey.update();
            shortfall = 0;
            aim(by, withMarked);
            left -= sizing.approach() <= particles.count / 500 ? 1 : 0;
            relocator.relocate(imbalance, sizing.target);
            shifter.shift(2, 1);
        }
    }

    /** Brings the particles to their targets, which they carry with them. */
    private void rebalance(int rounds, double imbalance) {
        for (int round = 0; round < rounds; round++) {
            survey.update();
            int behind = sizing.approach();
            int moved = relocator.relocate(imbalance, sizing.target);
            shifter.shift(2, 1);
            if (behind + moved <= particles.count / 100) {
                return;
            }
        }
    }

    /** Moves on any particle that the last shift has left without room. */
    private void evictSqueezed() {
        survey.update();
        relocator.relocate(Double.MAX_VALUE, sizing.target);
    }

    private void begin() {
        transfer.remember();
        Arrays.fill(relocator.jumped, false);
    }

    private void finish(double time) {
        sizing.keepMass();
        transfer.correct(gradients, relocator.jumped, time);
        int jumps = 0;
        for (boolean jumped : relocator.jumped) {
            jumps += jumped ? 1 : 0;
        }
        if (schedule.isSortDue(jumps, particles.count)) {
            transfer.sort();
        }
        space.invalidate();
    }
}
