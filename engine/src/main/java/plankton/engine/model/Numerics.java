package plankton.engine.model;

import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Overrides of the numerical method. What is left empty is chosen from the physics of the case. */
public final class Numerics {
    private Scheme scheme = Scheme.LONG_STEP;
    private NoSlip noSlip = NoSlip.SURFACE_FIT;
    private OptionalDouble soundSpeed = OptionalDouble.empty();
    private OptionalDouble step = OptionalDouble.empty();
    private OptionalDouble smoothingRatio = OptionalDouble.empty();
    private OptionalDouble shifting = OptionalDouble.empty();
    private OptionalDouble densityDiffusion = OptionalDouble.empty();
    private OptionalDouble massStep = OptionalDouble.empty();
    private OptionalDouble drift = OptionalDouble.empty();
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
