package plankton.engine.model;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.settings.Setting;
import plankton.engine.internal.settings.Setting.Resume;

/** A Newtonian fluid and what drives it. It needs a density and one of the two viscosities. */
public final class Fluid {

    @Setting(
            word = "density",
            title = "the density of the fluid",
            meaning = "The density of the fluid, in kg/m^3. Every case needs it.",
            resume = Resume.REFUSES)
    private double density = Double.NaN;

    private OptionalDouble kinematic = OptionalDouble.empty();
    private OptionalDouble dynamic = OptionalDouble.empty();
    private Signal<Vec> acceleration = Signal.constant(Vec.ZERO);
    private Optional<Function<Vec, Vec>> initialVelocity = Optional.empty();

    @Setting(
            word = "holdMeanVelocity",
            title = "holdMeanVelocity",
            meaning = "Holds the mean velocity of the whole box, bodies included, by a uniform pressure gradient that "
                    + "bodies feel too. It needs a periodic direction.",
            resume = Resume.REFUSES,
            unset = "none")
    private Optional<Vec> heldMeanVelocity = Optional.empty();

    private boolean creeping;

    private Fluid() {}

    /** A fluid that still needs a viscosity. */
    public static Fluid ofDensity(double density) {
        return new Fluid().withDensity(density);
    }

    /** In kg/m^3. */
    public double density() {
        return density;
    }

    public Fluid withDensity(double value) {
        return with(copy -> copy.density = value);
    }

    /** In m^2/s. */
    public double kinematicViscosity() {
        return kinematic.orElse(dynamic.orElse(Double.NaN) / density);
    }

    public Fluid withKinematicViscosity(double value) {
        return with(copy -> {
            copy.kinematic = OptionalDouble.of(value);
            copy.dynamic = OptionalDouble.empty();
        });
    }

    /** In Pa s. */
    public double dynamicViscosity() {
        return dynamic.orElse(kinematic.orElse(Double.NaN) * density);
    }

    public Fluid withDynamicViscosity(double value) {
        return with(copy -> {
            copy.dynamic = OptionalDouble.of(value);
            copy.kinematic = OptionalDouble.empty();
        });
    }

    OptionalDouble givenKinematicViscosity() {
        return kinematic;
    }

    OptionalDouble givenDynamicViscosity() {
        return dynamic;
    }

    /** A body force per unit mass that acts on the fluid alone. */
    public Signal<Vec> acceleration() {
        return acceleration;
    }

    public Fluid withAcceleration(Signal<Vec> value) {
        return with(copy -> copy.acceleration = value);
    }

    /** The velocity at each point at time zero; without it the fluid starts at rest. */
    public Optional<Function<Vec, Vec>> initialVelocity() {
        return initialVelocity;
    }

    public Fluid withInitialVelocity(Function<Vec, Vec> value) {
        return with(copy -> copy.initialVelocity = Optional.of(value));
    }

    /** The mean over the whole box, bodies included, that a uniform pressure gradient holds. */
    public Optional<Vec> heldMeanVelocity() {
        return heldMeanVelocity;
    }

    public Fluid withHeldMeanVelocity(Vec value) {
        return with(copy -> copy.heldMeanVelocity = Optional.of(value));
    }

    /** Whether fluid and bodies have no inertia: Stokes flow. */
    public boolean isCreeping() {
        return creeping;
    }

    public Fluid withCreeping(boolean value) {
        return with(copy -> copy.creeping = value);
    }

    private Fluid with(Consumer<Fluid> change) {
        Fluid copy = new Fluid();
        copy.density = density;
        copy.kinematic = kinematic;
        copy.dynamic = dynamic;
        copy.acceleration = acceleration;
        copy.initialVelocity = initialVelocity;
        copy.heldMeanVelocity = heldMeanVelocity;
        copy.creeping = creeping;
        change.accept(copy);
        return copy;
    }
}
