package plankton.engine.model;

import java.util.Optional;
import java.util.function.Consumer;
import plankton.engine.plugin.AdaptivityCriterion;

/** How many particles there are, and where the small ones go. */
public final class Resolution {
    private double spacing;
    private double refinement = 1;
    private Optional<AdaptivityCriterion> criterion = Optional.empty();
    private Optional<AdaptivityCriterion> primer = Optional.empty();

    private Resolution() {}

    /** Uniform particles. */
    public static Resolution of(double spacing) {
        return new Resolution().withSpacing(spacing);
    }

    /** The particle count is that of a uniform lattice of this spacing. */
    public double spacing() {
        return spacing;
    }

    public Resolution withSpacing(double value) {
        return with(copy -> copy.spacing = value);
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

    public double finest() {
        return spacing / refinement;
    }

    private Resolution with(Consumer<Resolution> change) {
        Resolution copy = new Resolution();
        copy.spacing = spacing;
        copy.refinement = refinement;
        copy.criterion = criterion;
        copy.primer = primer;
        change.accept(copy);
        return copy;
    }
}
