package plankton.engine.model;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import plankton.engine.internal.settings.Setting;
import plankton.engine.internal.settings.Setting.Resume;
import plankton.engine.plugin.AdaptivityCriterion;

/** How fine the particles are: as fine as an accuracy needs, or a constant number of them from a spacing. */
public final class Resolution {
    private static final double DEFAULT_ACCURACY = 0.01;

    @Setting(
            word = "spacing",
            title = "the spacing",
            meaning =
                    "In place of an accuracy: the number of particles is that of a uniform lattice of this spacing, and "
                            + "never changes.",
            resume = Resume.REFUSES,
            unset = "none")
    private OptionalDouble spacing = OptionalDouble.empty();

    @Setting(
            word = "accuracy",
            title = "the accuracy",
            meaning =
                    "The relative error of the loads and velocities of bodies, and of the mean flow. The engine chooses "
                            + "the particles and the step for it. It is 1% by default.",
            resume = Resume.WARNS,
            range = {1e-6, 0.2})
    private OptionalDouble accuracy = OptionalDouble.empty();

    @Setting(
            word = "finest",
            title = "the finest spacing",
            meaning = "With an accuracy: no particle is smaller than this. The run warns if that costs accuracy.",
            resume = Resume.WARNS)
    private OptionalDouble finestLimit = OptionalDouble.empty();

    @Setting(
            word = "coarsest",
            title = "the coarsest spacing",
            meaning = "With an accuracy: no particle is larger than this.",
            resume = Resume.WARNS)
    private OptionalDouble coarsestLimit = OptionalDouble.empty();

    @Setting(
            word = "budget",
            title = "the budget",
            meaning = "With an accuracy: the most particles. The run warns if that costs accuracy.",
            resume = Resume.WARNS,
            range = {100, Limits.PARTICLES})
    private OptionalDouble budget = OptionalDouble.empty();

    @Setting(
            word = "refine",
            title = "the refinement",
            meaning =
                    "Puts small particles where a criterion asks. With a spacing, the finest are n times finer than it. "
                            + "With an accuracy, leave out n.",
            resume = Resume.REFUSES,
            range = {1, Limits.REFINEMENT})
    private double refinement = 1;

    private Optional<AdaptivityCriterion> criterion = Optional.empty();
    private Optional<AdaptivityCriterion> primer = Optional.empty();

    private Resolution() {}

    /** Uniform particles. */
    public static Resolution of(double spacing) {
        return new Resolution().withSpacing(spacing);
    }

    /** The engine chooses the particles and the step for this relative error, such as 0.001. */
    public static Resolution ofAccuracy(double accuracy) {
        return new Resolution().withAccuracy(accuracy);
    }

    /** An accuracy of 1%, unless a spacing or another accuracy is added. */
    public static Resolution automatic() {
        return new Resolution();
    }

    /** The relative error that is asked for; empty with a spacing. */
    public OptionalDouble accuracy() {
        return accuracy.isEmpty() && spacing.isEmpty() ? OptionalDouble.of(DEFAULT_ACCURACY) : accuracy;
    }

    public Resolution withAccuracy(double value) {
        return with(copy -> copy.accuracy = OptionalDouble.of(value));
    }

    /** With an accuracy: no particle is smaller than this. */
    public OptionalDouble finestLimit() {
        return finestLimit;
    }

    public Resolution withFinest(double value) {
        return with(copy -> copy.finestLimit = OptionalDouble.of(value));
    }

    /** With an accuracy: no particle is larger than this. */
    public OptionalDouble coarsestLimit() {
        return coarsestLimit;
    }

    public Resolution withCoarsest(double value) {
        return with(copy -> copy.coarsestLimit = OptionalDouble.of(value));
    }

    /** With an accuracy: the most particles. */
    public OptionalDouble budget() {
        return budget;
    }

    public Resolution withBudget(double count) {
        return with(copy -> copy.budget = OptionalDouble.of(count));
    }

    /** The particle count is that of a uniform lattice of this spacing. It is NaN with an accuracy. */
    public double spacing() {
        return spacing.orElse(Double.NaN);
    }

    boolean hasSpacing() {
        return spacing.isPresent();
    }

    public Resolution withSpacing(double value) {
        return with(copy -> copy.spacing = OptionalDouble.of(value));
    }

    /** The spacing over the finest spacing; 1 is uniform. */
    public double refinement() {
        return refinement;
    }

    public Resolution withRefinement(double value) {
        return with(copy -> copy.refinement = value);
    }

    /** What decides the sizes during the run. */
    public Optional<AdaptivityCriterion> criterion() {
        return criterion;
    }

    public Resolution withCriterion(AdaptivityCriterion value) {
        return with(copy -> copy.criterion = Optional.of(value));
    }

    /** What decides the sizes before the run starts. */
    public Optional<AdaptivityCriterion> primer() {
        return primer;
    }

    public Resolution withPrimer(AdaptivityCriterion value) {
        return with(copy -> copy.primer = Optional.of(value));
    }

    /** The smallest spacing allowed; zero for an accuracy without that limit. */
    public double finest() {
        return hasSpacing() ? spacing() / refinement : finestLimit.orElse(0);
    }

    private Resolution with(Consumer<Resolution> change) {
        Resolution copy = new Resolution();
        copy.spacing = spacing;
        copy.accuracy = accuracy;
        copy.finestLimit = finestLimit;
        copy.coarsestLimit = coarsestLimit;
        copy.budget = budget;
        copy.refinement = refinement;
        copy.criterion = criterion;
        copy.primer = primer;
        change.accept(copy);
        return copy;
    }
}
