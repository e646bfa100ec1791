package plankton.engine.model;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import plankton.engine.internal.settings.Setting;
import plankton.engine.internal.settings.Setting.Resume;

/** Overrides of the numerical method. What is left empty is chosen from the physics of the case. */
public final class Numerics {

    @Setting(
            word = "scheme",
            title = "the scheme",
            meaning =
                    "How time advances: the implicit 'long-step', which is the default, or the 'predictor-corrector' of "
                            + "Hu et al.",
            resume = Resume.REFUSES)
    private Scheme scheme = Scheme.LONG_STEP;

    @Setting(
            word = "noSlip",
            title = "noSlip",
            meaning =
                    "How the fluid is held to surfaces: 'surface-fit', which is the default, or the 'ghosts' of Hu et al.",
            resume = Resume.REFUSES)
    private NoSlip noSlip = NoSlip.SURFACE_FIT;

    @Setting(
            word = "soundSpeed",
            title = "the sound speed",
            meaning = "Makes the fluid weakly compressible. Without it, the default scheme is incompressible.",
            resume = Resume.WARNS)
    private OptionalDouble soundSpeed = OptionalDouble.empty();

    @Setting(
            word = "step",
            title = "the step",
            meaning =
                    "The length of a time step, in place of one that is chosen by its error. Steps still end on jumps, "
                            + "and shrink for bodies that move far.",
            resume = Resume.WARNS)
    private OptionalDouble step = OptionalDouble.empty();

    @Setting(
            word = "smoothingRatio",
            title = "the smoothing ratio",
            meaning = "The smoothing length over the spacing.",
            resume = Resume.REFUSES,
            range = {1, 1.6})
    private OptionalDouble smoothingRatio = OptionalDouble.empty();

    @Setting(
            word = "shifting",
            title = "the shifting",
            meaning = "The strength with which particles are shifted towards even places.",
            resume = Resume.WARNS,
            range = {0, 1})
    private OptionalDouble shifting = OptionalDouble.empty();

    @Setting(
            word = "densityDiffusion",
            title = "the density diffusion",
            meaning = "The strength of density diffusion. It acts only in 'predictor-corrector'.",
            resume = Resume.WARNS,
            range = {0, 1})
    private OptionalDouble densityDiffusion = OptionalDouble.empty();

    @Setting(
            word = "massStep",
            title = "the mass step",
            meaning = "The relative change of a particle's mass in one pass of adaptivity.",
            resume = Resume.WARNS,
            range = {0, 0.5})
    private OptionalDouble massStep = OptionalDouble.empty();

    @Setting(
            word = "drift",
            title = "the drift",
            meaning = "The share of the flow that the coarsest particles follow.",
            resume = Resume.WARNS,
            range = {0, 1})
    private OptionalDouble drift = OptionalDouble.empty();

    @Setting(
            word = "",
            title = "the tightening of a convergence study",
            meaning = "The factor by which automatic steps shrink.",
            resume = Resume.REFUSES)
    private double tightening = 1;

    private Numerics() {}

    public static Numerics automatic() {
        return new Numerics();
    }

    /** How time advances. */
    public Scheme scheme() {
        return scheme;
    }

    public Numerics withScheme(Scheme value) {
        return with(copy -> copy.scheme = value);
    }

    /** How the fluid is held to solid surfaces. */
    public NoSlip noSlip() {
        return noSlip;
    }

    public Numerics withNoSlip(NoSlip value) {
        return with(copy -> copy.noSlip = value);
    }

    /** Makes the fluid weakly compressible. Without it, the default scheme is incompressible. */
    public OptionalDouble soundSpeed() {
        return soundSpeed;
    }

    public Numerics withSoundSpeed(double value) {
        return with(copy -> copy.soundSpeed = OptionalDouble.of(value));
    }

    /** The length of a time step. */
    public OptionalDouble step() {
        return step;
    }

    public Numerics withStep(double value) {
        return with(copy -> copy.step = OptionalDouble.of(value));
    }

    /** The smoothing length over the spacing, from 1 to 1.6. */
    public OptionalDouble smoothingRatio() {
        return smoothingRatio;
    }

    public Numerics withSmoothingRatio(double value) {
        return with(copy -> copy.smoothingRatio = OptionalDouble.of(value));
    }

    /** The strength of particle shifting, from 0 to 1. */
    public OptionalDouble shifting() {
        return shifting;
    }

    public Numerics withShifting(double value) {
        return with(copy -> copy.shifting = OptionalDouble.of(value));
    }

    /** The strength of density diffusion, from 0 to 1. */
    public OptionalDouble densityDiffusion() {
        return densityDiffusion;
    }

    public Numerics withDensityDiffusion(double value) {
        return with(copy -> copy.densityDiffusion = OptionalDouble.of(value));
    }

    /** The relative change of mass in one pass of adaptivity, from 0 to 0.5. */
    public OptionalDouble massStep() {
        return massStep;
    }

    public Numerics withMassStep(double value) {
        return with(copy -> copy.massStep = OptionalDouble.of(value));
    }

    /** The share of the flow that the coarsest particles follow, from 0 to 1. */
    public OptionalDouble drift() {
        return drift;
    }

    public Numerics withDrift(double value) {
        return with(copy -> copy.drift = OptionalDouble.of(value));
    }

    /** For convergence studies: automatic steps shrink, and the sound speed and counts grow, by this factor. */
    public double tightening() {
        return tightening;
    }

    public Numerics withTightening(double value) {
        return with(copy -> copy.tightening = value);
    }

    private Numerics with(Consumer<Numerics> change) {
        Numerics copy = new Numerics();
        copy.scheme = scheme;
        copy.noSlip = noSlip;
        copy.soundSpeed = soundSpeed;
        copy.step = step;
        copy.smoothingRatio = smoothingRatio;
        copy.shifting = shifting;
        copy.densityDiffusion = densityDiffusion;
        copy.massStep = massStep;
        copy.drift = drift;
        copy.tightening = tightening;
        change.accept(copy);
        return copy;
    }
}
