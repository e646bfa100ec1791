package plankton.dsl.script.words;

import plankton.engine.model.NoSlip;
import plankton.engine.model.Numerics;
import plankton.engine.model.Scheme;

/** The words of {@code numerics { }}. Each overrides something that is otherwise chosen from the case. */
public final class NumericsWords extends Block {
    private Numerics numerics = Numerics.automatic();

    NumericsWords() {
        super(Scope.NUMERICS);
    }

    /** 'long-step' or 'predictor-corrector'. */
    @Usage("scheme 'predictor-corrector'")
    public void scheme(String name) {
        numerics = numerics.withScheme(Values.choice(name, Scheme.values(), Scheme::label, "a scheme"));
    }

    /** 'surface-fit' or 'ghosts'. */
    @Usage("noSlip 'ghosts'")
    public void noSlip(String name) {
        numerics = numerics.withNoSlip(Values.choice(name, NoSlip.values(), NoSlip::label, "a no-slip condition"));
    }

    @Usage("soundSpeed c")
    public void soundSpeed(double speed) {
        numerics = numerics.withSoundSpeed(speed);
    }

    @Usage("step dt")
    public void step(double seconds) {
        numerics = numerics.withStep(seconds);
    }

    /** The smoothing length over the spacing. */
    @Usage("smoothingRatio 1.2")
    public void smoothingRatio(double ratio) {
        numerics = numerics.withSmoothingRatio(ratio);
    }

    @Usage("shifting 0.5")
    public void shifting(double strength) {
        numerics = numerics.withShifting(strength);
    }

    @Usage("densityDiffusion 0.1")
    public void densityDiffusion(double strength) {
        numerics = numerics.withDensityDiffusion(strength);
    }

    /** The relative change of a particle's mass in one pass of adaptivity. */
    @Usage("massStep 0.1")
    public void massStep(double share) {
        numerics = numerics.withMassStep(share);
    }

    /** The share of the flow that the coarsest particles follow. */
    @Usage("drift 0.5")
    public void drift(double share) {
        numerics = numerics.withDrift(share);
    }

    Numerics numerics() {
        return numerics;
    }
}
