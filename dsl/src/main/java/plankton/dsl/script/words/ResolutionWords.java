package plankton.dsl.script.words;

import groovy.transform.NamedParam;
import java.util.Map;
import plankton.engine.model.Resolution;

/** The words of {@code resolution { }}. */
public final class ResolutionWords extends Block {
    private Resolution resolution = Resolution.automatic();

    ResolutionWords() {
        super(Scope.RESOLUTION);
    }

    /** The relative error of loads and velocities. The engine chooses the particles and the step for it. */
    @Usage("accuracy 0.1.percent")
    public void accuracy(double accuracy) {
        resolution = resolution.withAccuracy(accuracy);
    }

    /** With an accuracy: no particle is smaller than this. */
    @Usage("finest 1.um")
    public void finest(double spacing) {
        resolution = resolution.withFinest(spacing);
    }

    /** With an accuracy: no particle is larger than this. */
    @Usage("coarsest 2.mm")
    public void coarsest(double spacing) {
        resolution = resolution.withCoarsest(spacing);
    }

    /** With an accuracy: the most particles. */
    @Usage("budget 100_000")
    public void budget(double count) {
        resolution = resolution.withBudget(count);
    }

    /** The particle count is that of a uniform lattice of this spacing. */
    @Usage("spacing 2.mm")
    public void spacing(double spacing) {
        resolution = resolution.withSpacing(spacing);
    }

    /** The finest particles are {@code n} times finer than the spacing, and go where the criterion asks. */
    @Usage("refine n, by: errorEstimate()")
    public void refine(@NamedParam("by") Map<String, ?> policy, double n) {
        NamedArguments given = named("refine", policy);
        if (given.has("by")) {
            resolution = resolution.withCriterion(given.criterion("by"));
        }
        resolution = resolution.withRefinement(n);
    }

    /** With an accuracy: the particles are also no larger than the criterion asks. */
    public void refine(@NamedParam("by") Map<String, ?> policy) {
        resolution = resolution.withCriterion(named("refine", policy).criterion("by"));
    }

    /** Sizes the particles before the run starts. */
    @Usage("prime by: distanceTo('name')")
    public void prime(@NamedParam("by") Map<String, ?> policy) {
        resolution = resolution.withPrimer(named("prime", policy).criterion("by"));
    }

    Resolution resolution() {
        return resolution;
    }
}
