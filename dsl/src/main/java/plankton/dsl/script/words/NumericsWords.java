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

    @Help(example = "resolution { spacing 2.mm }\nnumerics { scheme 'predictor-corrector' }")
    @Usage("scheme 'predictor-corrector'")
    public void scheme(String name) {
        numerics = numerics.withScheme(Values.choice(name, Scheme.values(), Scheme::label, "a scheme"));
    }

    @Help(example = "numerics { noSlip 'ghosts' }")
    @Usage("noSlip 'ghosts'")
    public void noSlip(String name) {
        numerics = numerics.withNoSlip(Values.choice(name, NoSlip.values(), NoSlip::label, "a no-slip condition"));
    }

    @Help(example = "numerics { soundSpeed 1.5 }")
    @Usage("soundSpeed c")
    public void soundSpeed(double speed) {
        numerics = numerics.withSoundSpeed(speed);
    }

    @Help(example = "numerics { step 1.ms }")
    @Usage("step dt")
    public void step(double seconds) {
        numerics = numerics.withStep(seconds);
    }

    @Help(example = "numerics { smoothingRatio 1.2 }")
    @Usage("smoothingRatio 1.2")
    public void smoothingRatio(double ratio) {
        numerics = numerics.withSmoothingRatio(ratio);
    }

    @Help(example = "numerics { shifting 0.5 }")
    @Usage("shifting 0.5")
    public void shifting(double strength) {
        numerics = numerics.withShifting(strength);
    }

    @Help(example = "numerics { densityDiffusion 0.1 }")
    @Usage("densityDiffusion 0.1")
    public void densityDiffusion(double strength) {
        numerics = numerics.withDensityDiffusion(strength);
    }

    @Help(example = "numerics { massStep 0.1 }")
    @Usage("massStep 0.1")
    public void massStep(double share) {
        numerics = numerics.withMassStep(share);
    }

    @Help(example = "numerics { drift 0.5 }")
    @Usage("drift 0.5")
    public void drift(double share) {
        numerics = numerics.withDrift(share);
    }

    Numerics numerics() {
        return numerics;
    }
}
