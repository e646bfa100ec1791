package plankton.dsl.script.words;

import groovy.transform.NamedParam;
import java.util.Map;
import plankton.engine.model.Resolution;

/** The words of {@code resolution { }}. */
public final class ResolutionWords extends Block {
    private Resolution resolution = Resolution.of(Double.NaN);

    ResolutionWords() {
        super(Scope.RESOLUTION);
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

    /** Sizes the particles before the run starts. */
    @Usage("prime by: distanceTo('name')")
    public void prime(@NamedParam("by") Map<String, ?> policy) {
        resolution = resolution.withPrimer(named("prime", policy).criterion("by"));
    }

    Resolution resolution() {
        return resolution;
    }
}
