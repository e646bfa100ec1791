package plankton.dsl.script.words;

import groovy.lang.Closure;
import groovy.transform.NamedParam;
import groovy.transform.stc.ClosureParams;
import groovy.transform.stc.FromString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import plankton.dsl.script.mistakes.Misuse;
import plankton.dsl.script.mistakes.Sources;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.Vec;
import plankton.engine.model.Body;
import plankton.engine.model.Signal;
import plankton.engine.plugin.SurfaceSlip;

/** The words that {@code body} and {@code bodies} share. */
public abstract class SolidWords extends Block {
    private final String name;
    private final List<UnaryOperator<Body>> changes = new ArrayList<>();
    private final Map<String, Object> data = new LinkedHashMap<>();
    private final Map<String, String> motions = new HashMap<>();
    private Shape shape;

    SolidWords(Scope scope, String name) {
        super(scope);
        this.name = name;
    }

    @Help(
            meaning = "The outline of a body. Shapes can be added, subtracted, moved, rotated and scaled.",
            example = "body('part') { shape rectangle(30.mm, 8.mm) + circle(7.mm); at 0.06, 0.06 }")
    @Usage("shape circle(radius)")
    public void shape(Shape shape) {
        this.shape = shape;
    }

    @Help(
            meaning = "An anticlockwise turn about the centroid, in radians.",
            example = "body('disk') { shape circle(8.mm); at 0.06, 0.06; angle 30.deg }")
    @Usage("angle 30.deg")
    public void angle(double angle) {
        if (Math.abs(angle) > 2 * Math.PI && angle == Math.rint(angle)) {
            Sources sources = Draft.current("angle").sources();
            sources.warn(sources.running(), "This angle is in radians. For degrees, write `" + (long) angle + ".deg`.");
        }
        change(body -> body.withAngle(angle));
    }

    @Help(example = "body('disk') { shape circle(8.mm); at 0.06, 0.06; density 1100 }")
    @Usage("density 1100")
    public void density(double density) {
        change(body -> body.withDensity(density));
    }

    @Help(example = "body('disk') { shape circle(8.mm); at 0.06, 0.06; centreOfMass 0, -1.mm }")
    @Yielding
    @Usage("centreOfMass x, y")
    public void centreOfMass(Vec offset) {
        change(body -> body.withCentreOfMass(offset));
    }

    @Help(
            meaning = "Any values for your own laws, which read them as `body.data.name`.",
            example = "body('disk') { shape circle(8.mm); at 0.06, 0.06; data charge: 2e-9 }")
    @Usage("data charge: q")
    public void data(Map<String, ?> values) {
        ((Map<?, ?>) values).forEach((key, value) -> data.put(String.valueOf(key), value));
    }

    @Help(
            meaning = "Holds a body still. It may then overlap walls and other fixed bodies.",
            example = "body('disk') { shape circle(8.mm); at 0.06, 0.06; fixed() }")
    @Usage("fixed()")
    public void fixed() {
        stateMotion("velocity", "fixed");
        stateMotion("spin", "fixed");
        change(Body::fixed);
    }

    @Help(
            meaning = "Imposes the velocity, the spin or both, each as a constant or as `{ t -> value }`. What is not "
                    + "prescribed stays free.",
            example =
                    "body('disk') { shape circle(8.mm); at 0.06, 0.06; prescribe velocity: [0, 0], spin: { t -> 0.1 * "
                            + "tanh(t) } }")
    @Usage("prescribe velocity: [u, v], spin: w")
    public void prescribe(@NamedParam("velocity") @NamedParam("spin") Map<String, ?> motion) {
        NamedArguments given = named("prescribe", motion);
        given.requireAny();
        if (given.has("velocity")) {
            Signal<Vec> velocity = given.vectorSignal("velocity");
            stateMotion("velocity", "prescribe");
            change(body -> body.withPrescribedVelocity(velocity));
        }
        if (given.has("spin")) {
            Signal<Double> spin = given.numberSignal("spin");
            stateMotion("spin", "prescribe");
            change(body -> body.withPrescribedSpin(spin));
        }
    }

    @Help(
            meaning = "How a free body moves at time zero.",
            example = "body('disk') { shape circle(8.mm); at 0.06, 0.06; initial velocity: [1e-3, 0] }")
    @Usage("initial velocity: [u, v], spin: w")
    public void initial(@NamedParam("velocity") @NamedParam("spin") Map<String, ?> motion) {
        NamedArguments given = named("initial", motion);
        given.requireAny();
        if (given.has("velocity")) {
            Vec velocity = given.vector("velocity");
            stateMotion("velocity", "initial");
            change(body -> body.withInitialVelocity(velocity));
        }
        if (given.has("spin")) {
            double spin = given.number("spin");
            stateMotion("spin", "initial");
            change(body -> body.withInitialSpin(spin));
        }
    }

    @Help(
            meaning =
                    "A velocity of the fluid along the surface, as cilia cause. Point and velocity are in the frame of "
                            + "the body.",
            example = "body('disk') { shape circle(8.mm); at 0.06, 0.06; slip squirmer(b1: 1e-3, b2: 0) }")
    @Usage("slip squirmer(b1: u, b2: u)")
    public void slip(SurfaceSlip slip) {
        SurfaceSlip direct = Closures.unwrapped(slip) instanceof Closure<?> closure ? Closures.slip(closure) : slip;
        change(body -> body.withSlip(direct));
    }

    @Usage("slip { point, t -> vec }")
    public void slip(@ClosureParams(value = FromString.class, options = Given.POINT_AND_TIME) Closure<?> velocity) {
        slip(Closures.slip(velocity));
    }

    @Override
    final String subject() {
        return name;
    }

    /** Changes wait until the block is closed, since the shape may come last. */
    final void change(UnaryOperator<Body> change) {
        changes.add(change);
    }

    /** Empty if no shape was given. */
    final Optional<Body> body() {
        if (shape == null) {
            return Optional.empty();
        }
        Body body = Body.of(name, shape).withData(data);
        for (UnaryOperator<Body> change : changes) {
            body = change.apply(body);
        }
        return Optional.of(body);
    }

    private void stateMotion(String motion, String word) {
        String earlier = motions.put(motion, word);
        if (earlier != null && !earlier.equals(word)) {
            boolean meantToTurn = Set.of(earlier, word).equals(Set.of("fixed", "prescribe"));
            throw new Misuse("`" + earlier + "` and `" + word + "` both set the " + motion + " of '" + name + "'."
                    + (meantToTurn
                            ? " A body that turns on the spot is `prescribe velocity: [0, 0], spin: w`."
                            : " Only a free motion has an initial value."));
        }
    }
}
