package plankton.engine.internal.adapt;

import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.operators.Layout;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Cloud;
import plankton.engine.internal.particles.Particles;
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
    /** The strain after which the cloud is shifted, once for each such amount; and after which it is sized again. */
    public static final double STRAIN_PER_SHIFT = 0.06;

    private static final double STRAIN_PER_RESIZE = 0.2;
    private static final int MOST_SHIFTS = 2;
    /** The order in memory is restored once this share of the particles has jumped. */
    private static final double JUMPS_PER_SORT = 0.1;

    private final Solids solids;
    private final Particles particles;
    private final SizeLimits limits;
    private final Policy policy;
    private final Policy primer;
    private final Survey survey;
    private final Marking marking;
    private final Sizing sizing;
    private final Shifter shifter;
    private final Relocator relocator;
    private final ParticleCursor cursor;
    private final double shifting;
    private final double[] markedSize;
    private final double[] wanted;
    private final double[] scores;
    private boolean scored;
    private double shortfall;
    private double excess;

    /** @param layout a working space of its own */
    public Adapter(Case c, Layout layout, Budget budget, Workers workers) {
        solids = layout.solids;
        particles = layout.particles;
        limits = budget.limits();
        markedSize = new double[particles.count];
        cursor = new ParticleCursor(particles, solids, c.fluid().density());
        policy = new Policy(Policy.prepared(c.resolution().criterion(), budget), particles, cursor);
        primer = c.resolution().primer().isPresent()
                ? new Policy(Policy.prepared(c.resolution().primer(), budget), particles, cursor)
                : policy;
        survey = new Survey(layout, workers);
        boolean marks = !limits.isUniform() && (policy.hasScores() || primer.hasScores());
        double massStep = c.numerics().massStep().orElse(DEFAULT_MASS_STEP);
        marking = marks ? new Marking(particles, markedSize, limits, massStep) : null;
        sizing = new Sizing(particles, markedSize, limits, survey, budget.fluidArea());
        shifter = new Shifter(layout, workers);
        relocator = new Relocator(layout, markedSize, survey);
        shifting = c.numerics().shifting().orElse(DEFAULT_SHIFTING);
        wanted = new double[particles.count];
        scores = new double[particles.count];
    }

    /** Turns a lattice into the first cloud. {@code flowOn} gives the first flow, for a criterion that reads it. */
    public Adapted prime(Cloud lattice, Function<Cloud, Reading> flowOn) {
        particles.load(lattice);
        Arrays.fill(particles.size, limits.mean());
        Arrays.fill(markedSize, limits.mean());
        cursor.show(new double[LANES * particles.count]);
        sort();
        if (!limits.isUniform()) {
            if (primer.hasGeometricParts()) {
                settle(primer, false, PRIMING_IMBALANCE, 6);
                System.arraycopy(particles.size, 0, markedSize, 0, particles.count);
            }
            for (int pass = 0; primer.marks() && (primer != policy || !primer.needsFlow()) && pass < 4; pass++) {
                shifter.keepOut();
                estimate(primer, flowOn.apply(particles.toCloud(lattice.poses())));
                survey.update();
                mark(primer);
                settle(primer, true, PRIMING_IMBALANCE, 2);
            }
        }
        if (!solids.bodies.isEmpty() || particles.finest() < particles.coarsest()) {
            System.arraycopy(particles.size, 0, sizing.target, 0, particles.count);
            shifter.shift(4, 1);
            rebalance(2, IMBALANCE);
            shifter.shift(8, DEFAULT_SHIFTING);
            evictSqueezed();
        }
        sizing.keepMass();
        int[] order = sort();
        Upkeep upkeep =
                new Upkeep(markedSize.clone(), 0, 0, 0, Upkeep.FIRST_MARKINGS, 0, shortfall, excess, Attained.NONE);
        return new Adapted(particles.toCloud(lattice.poses()), order, upkeep);
    }

    public boolean isMarkingDue(Upkeep upkeep) {
        return marks() && upkeep.markingCredit() >= 1;
    }

    public boolean hasFirstMarkingsLeft(Upkeep upkeep) {
        return marks() && upkeep.firstMarkingsLeft() > 0;
    }

    /** Marks and resizes the particles if the reading has gradients, and shifts them if they have been strained. */
    public Adapted adapt(Cloud cloud, Upkeep upkeep, Reading reading) {
        load(cloud, upkeep, reading);
        boolean marks = reading.gradients() != null;
        boolean resizes = marks && refine(reading);
        boolean shifts = !resizes && upkeep.strain() >= STRAIN_PER_SHIFT / 2;
        boolean aims = marks || (shifts && !limits.isUniform() && upkeep.unsizedStrain() >= STRAIN_PER_RESIZE);
        if (shifts) {
            shift(upkeep.strain(), aims);
        }
        int jumps = upkeep.jumpsSinceSort();
        int[] origin = null;
        if (resizes || shifts) {
            sizing.keepMass();
            jumps += (int) IntStream.range(0, particles.count)
                    .filter(i -> relocator.jumped[i])
                    .count();
            boolean sorts = jumps >= JUMPS_PER_SORT * particles.count;
            origin =
                    origins(sorts ? sort() : IntStream.range(0, particles.count).toArray());
            jumps = sorts ? 0 : jumps;
        }
        Upkeep next = new Upkeep(
                markedSize.clone(),
                origin == null ? upkeep.strain() : 0,
                aims ? 0 : upkeep.unsizedStrain(),
                // A tolerance that is not met yet calls for another marking at once, while they still change something.
                marks ? (resizes && excess > 1 && upkeep.firstMarkingsLeft() > 0 ? 1 : 0) : upkeep.markingCredit(),
                !marks ? upkeep.firstMarkingsLeft() : resizes ? Math.max(0, upkeep.firstMarkingsLeft() - 1) : 0,
                jumps,
                shortfall,
                excess,
                Attained.NONE);
        return new Adapted(origin == null ? cloud : particles.toCloud(cloud.poses()), origin, next);
    }

    private boolean marks() {
        return !limits.isUniform() && policy.marks();
    }

    private void load(Cloud cloud, Upkeep upkeep, Reading reading) {
        solids.place(cloud.poses());
        particles.load(cloud);
        cursor.show(reading.fields());
        System.arraycopy(upkeep.markedSize(), 0, markedSize, 0, particles.count);
        System.arraycopy(cloud.size(), 0, sizing.target, 0, particles.count);
        Arrays.fill(relocator.jumped, false);
        shortfall = upkeep.shortfall();
        excess = upkeep.excess();
    }

    private void estimate(Policy by, Reading reading) {
        cursor.show(reading.fields());
        reading.gradients().estimateErrors();
        scored = by.scores(reading.gradients(), scores);
        excess = by.excess();
        by.flowSpacings(reading.gradients(), wanted);
    }

    /** Returns whether the sizes changed. */
    private boolean refine(Reading reading) {
        estimate(policy, reading);
        survey.update();
        mark(policy);
        aim(policy, true);
        boolean changes = sizing.change() > SMALL_CHANGE;
        if (changes) {
            rebalance(ROUNDS_PER_MARKING, IMBALANCE);
            shifter.shift(3, shifting);
        }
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
            markedSize[i] = limits.clamp(by.hasScores() ? Math.min(markedSize[i], wanted[i]) : wanted[i]);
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
    }

    /** The upkeep of a cloud that motion has strained. */
    private void shift(double strain, boolean resizes) {
        shifter.shift((int) Math.max(1, Math.min(MOST_SHIFTS, strain / STRAIN_PER_SHIFT)), shifting);
        survey.update();
        if (resizes) {
            aim(policy, policy.marks() || !policy.hasGeometricParts());
            sizing.approach();
        }
        if (relocator.relocate(IMBALANCE, sizing.target) > 0) {
            shifter.shift(2, shifting);
        }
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

    private int[] sort() {
        int[] order = particles.sort(solids.box);
        Particles.reorder(markedSize, order);
        return order;
    }

    private int[] origins(int[] order) {
        return Arrays.stream(order).map(i -> relocator.jumped[i] ? -1 : i).toArray();
    }
}
