package plankton.engine.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.settings.Setting;
import plankton.engine.internal.settings.Setting.Resume;
import plankton.engine.plugin.SurfaceSlip;

/** A rigid body. It is free, at rest and of the fluid's density unless stated. */
public final class Body {
    private String name;
    private Optional<String> group = Optional.empty();
    private Shape shape;
    private Vec position;
    private double angle;

    @Setting(
            word = "density",
            title = "the density",
            meaning = "The density of a body, in kg/m^3; by default the fluid's.",
            resume = Resume.REFUSES)
    private OptionalDouble density = OptionalDouble.empty();

    @Setting(
            word = "centreOfMass",
            title = "the centre of mass",
            meaning =
                    "Its offset from the centroid, in the frame of the body. Weight and inertia act there, and buoyancy "
                            + "at the centroid, which `position` still is.",
            resume = Resume.REFUSES)
    private Vec centreOfMass = Vec.ZERO;

    private Map<String, Object> data = Map.of();
    private Optional<Signal<Vec>> prescribedVelocity = Optional.empty();
    private Optional<Signal<Double>> prescribedSpin = Optional.empty();
    private Vec initialVelocity = Vec.ZERO;
    private double initialSpin;
    private Optional<SurfaceSlip> slip = Optional.empty();

    private Body() {}

    /** A body that lies where its shape was drawn. */
    public static Body of(String name, Shape drawn) {
        Vec centroid = drawn.centroid();
        Body body = new Body();
        body.name = Objects.requireNonNull(name, "name");
        body.shape = centroid.length() == 0 ? drawn : drawn.moved(-centroid.x(), -centroid.y());
        body.position = centroid;
        return body;
    }

    /** In the frame of the body: the centroid at 0, 0 and the angle zero. */
    public Shape shape() {
        return shape;
    }

    /** Unique among the bodies and groups of a case. */
    public String name() {
        return name;
    }

    public Body withName(String value) {
        return with(copy -> copy.name = value);
    }

    /** The group through which laws and criteria can name it together with others. */
    public Optional<String> group() {
        return group;
    }

    public Body withGroup(String value) {
        return with(copy -> copy.group = Optional.of(value));
    }

    /** Whether this is its name or that of its group. */
    public boolean answersTo(String value) {
        return name.equals(value) || value.equals(group.orElse(null));
    }

    /** The centroid at time zero. */
    public Vec position() {
        return position;
    }

    public Body withPosition(Vec value) {
        return with(copy -> copy.position = value);
    }

    /** The turn about the centroid at time zero, in radians. */
    public double angle() {
        return angle;
    }

    public Body withAngle(double value) {
        return with(copy -> copy.angle = value);
    }

    /** In kg/m^3. Without one of its own it is NaN until a case gives the body that of its fluid. */
    public double density() {
        return density.orElse(Double.NaN);
    }

    public Body withDensity(double value) {
        return with(copy -> copy.density = OptionalDouble.of(value));
    }

    Body withDefaultDensity(double value) {
        return density.isPresent() ? this : withDensity(value);
    }

    /** Its offset from the centroid, in the frame of the body. Weight and inertia act there, and buoyancy at the centroid. */
    public Vec centreOfMass() {
        return centreOfMass;
    }

    public Body withCentreOfMass(Vec value) {
        return with(copy -> copy.centreOfMass = value);
    }

    /** The moment of inertia about the centroid. That about the centre of mass is taken to be the uniform shape's. */
    public double inertia() {
        return density() * (shape.polarMoment() + shape.area() * centreOfMass.dot(centreOfMass));
    }

    /** Values for the user's own laws. */
    public Map<String, Object> data() {
        return data;
    }

    public Body withData(Map<String, ?> values) {
        return with(copy -> copy.data = Collections.unmodifiableMap(new LinkedHashMap<>(values)));
    }

    /** Empty if the body is free to translate. */
    public Optional<Signal<Vec>> prescribedVelocity() {
        return prescribedVelocity;
    }

    public Body withPrescribedVelocity(Signal<Vec> value) {
        return with(copy -> copy.prescribedVelocity = Optional.of(value));
    }

    /** Empty if the body is free to turn. */
    public Optional<Signal<Double>> prescribedSpin() {
        return prescribedSpin;
    }

    public Body withPrescribedSpin(Signal<Double> value) {
        return with(copy -> copy.prescribedSpin = Optional.of(value));
    }

    /** Whether both velocity and spin are prescribed as zero for all time. */
    public boolean isFixed() {
        return prescribedVelocity
                        .filter(v -> v.isConstant() && v.at(0).length() == 0)
                        .isPresent()
                && prescribedSpin.filter(w -> w.isConstant() && w.at(0) == 0).isPresent();
    }

    /** This body, held still. */
    public Body fixed() {
        return withPrescribedVelocity(Signal.constant(Vec.ZERO)).withPrescribedSpin(Signal.constant(0.0));
    }

    /** Of a body that is free to translate. */
    public Vec initialVelocity() {
        return initialVelocity;
    }

    public Body withInitialVelocity(Vec value) {
        return with(copy -> copy.initialVelocity = value);
    }

    /** Of a body that is free to turn. */
    public double initialSpin() {
        return initialSpin;
    }

    public Body withInitialSpin(double value) {
        return with(copy -> copy.initialSpin = value);
    }

    /** The velocity of the fluid along the surface, relative to the body. */
    public Optional<SurfaceSlip> slip() {
        return slip;
    }

    public Body withSlip(SurfaceSlip value) {
        return with(copy -> copy.slip = Optional.of(value));
    }

    private Body with(Consumer<Body> change) {
        Body copy = new Body();
        copy.name = name;
        copy.group = group;
        copy.shape = shape;
        copy.position = position;
        copy.angle = angle;
        copy.density = density;
        copy.centreOfMass = centreOfMass;
        copy.data = data;
        copy.prescribedVelocity = prescribedVelocity;
        copy.prescribedSpin = prescribedSpin;
        copy.initialVelocity = initialVelocity;
        copy.initialSpin = initialSpin;
        copy.slip = slip;
        change.accept(copy);
        return copy;
    }
}
