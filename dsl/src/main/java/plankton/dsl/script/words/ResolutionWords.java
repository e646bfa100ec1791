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

    @Help(example = "resolution { accuracy 0.1.percent }")
    @Yielding
    @Usage("accuracy 0.1.percent")
    public void accuracy(double accuracy) {
        resolution = resolution.withAccuracy(accuracy);
    }

    @Help(example = "resolution { accuracy 0.1.percent; finest 0.2.mm }")
    @Yielding
    @Usage("finest 1.um")
    public void finest(double spacing) {
        resolution = resolution.withFinest(spacing);
    }

    @Help(example = "resolution { coarsest 5.mm }")
    @Yielding
    @Usage("coarsest 2.mm")
    public void coarsest(double spacing) {
        resolution = resolution.withCoarsest(spacing);
    }

    @Help(example = "resolution { accuracy 0.1.percent; budget 100_000 }")
    @Yielding
    @Usage("budget 100_000")
    public void budget(double count) {
        resolution = resolution.withBudget(count);
    }

    @Help(example = "resolution { spacing 2.mm }")
    @Usage("spacing 2.mm")
    public void spacing(double spacing) {
        resolution = resolution.withSpacing(spacing);
    }

    @Help(example = "resolution { spacing 2.mm; refine 4, by: distanceTo('bead') }")
    @Usage("refine n, by: errorEstimate()")
    public void refine(@NamedParam("by") Map<String, ?> policy, double n) {
        NamedArguments given = named("refine", policy);
        if (given.has("by")) {
            resolution = resolution.withCriterion(given.criterion("by"));
        }
        resolution = resolution.withRefinement(n);
    }

    /** With an accuracy: the particles are also no larger than the criterion asks. */
    @Usage("refine by: gaps(across: 8)")
    public void refine(@NamedParam("by") Map<String, ?> policy) {
        resolution = resolution.withCriterion(named("refine", policy).criterion("by"));
    }

    @Help(
            meaning = "Sizes the particles by a criterion before the run starts.",
            example = "resolution { spacing 2.mm; refine 4, by: errorEstimate(); prime by: distanceTo('bead') }")
    @Usage("prime by: distanceTo('name')")
    public void prime(@NamedParam("by") Map<String, ?> policy) {
        resolution = resolution.withPrimer(named("prime", policy).criterion("by"));
    }

    Resolution resolution() {
        return resolution;
    }
}
