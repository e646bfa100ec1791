package plankton.dsl.script.words;

import groovy.lang.Closure;
import groovy.transform.NamedParam;
import groovy.transform.stc.ClosureParams;
import groovy.transform.stc.FromString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import plankton.dsl.outline.Outlines;
import plankton.dsl.script.mistakes.Sources;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.Vec;
import plankton.engine.laws.Criteria;
import plankton.engine.laws.Forces;
import plankton.engine.laws.Measures;
import plankton.engine.laws.Slips;
import plankton.engine.model.Profile;
import plankton.engine.plugin.AdaptivityCriterion;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.ForceLaw;
import plankton.engine.plugin.Load;
import plankton.engine.plugin.PairForceLaw;
import plankton.engine.plugin.SurfaceSlip;

/** The words that compute a value. They serve everywhere, also in classes and under {@code @CompileStatic}. */
public final class Functions {
    private Functions() {}

    /** A number, text or boolean that {@code -p name=value} overrides. A whole default makes it a count. */
    @Usage("param('name', default)")
    public static <T> T param(String name, T byDefault) {
        return Draft.current("param").parameters().declare(name, byDefault);
    }

    @Usage("vec(x, y)")
    public static Vec vec(double x, double y) {
        return new Vec(x, y);
    }

    public static Vec vec(double x, double y, double z) {
        return new Vec(x, y, z);
    }

    public static Vec vec(List<? extends Number> components) {
        return Values.vector(components, "The value must be");
    }

    public static Vec vec(Vec same) {
        return same;
    }

    /** A force through the centroid and an anticlockwise torque. Either may be left out. */
    @Usage("load(force: f, torque: t)")
    public static Load load(@NamedParam("force") @NamedParam("torque") Map<String, ?> parts) {
        // Laws call this at every step, so the keys are looked up only when one is wrong.
        boolean pushes = parts.containsKey("force");
        boolean turns = parts.containsKey("torque");
        if (parts.size() > (pushes ? 1 : 0) + (turns ? 1 : 0)) {
            named("load", parts);
        }
        Vec force = pushes ? Values.vector(parts.get("force"), "`force:` of `load` must be") : Vec.ZERO;
        if (parts.get("torque") instanceof Vec torque) {
            return Load.of(force, torque);
        }
        return Load.of(force, turns ? Values.number(parts.get("torque"), "`torque:` of `load` must be") : 0);
    }

    @Usage("circle(radius)")
    public static Shape circle(double radius) {
        return Shape.circle(radius);
    }

    /** With semi-axes {@code a} along x and {@code b} along y. */
    @Usage("ellipse(a, b)")
    public static Shape ellipse(double a, double b) {
        return Shape.ellipse(a, b);
    }

    @Usage("rectangle(width, height)")
    public static Shape rectangle(double width, double height) {
        return Shape.rectangle(width, height);
    }

    @Usage("polygon([[x1, y1], [x2, y2], [x3, y3], ...])")
    public static Shape polygon(List<?> points) {
        return Shape.polygon(points.stream()
                .map(point -> Values.vector(point, "Each point of a polygon must be"))
                .toList());
    }

    public static Shape polygon(Object first, Object second, Object... more) {
        List<Object> points = new ArrayList<>(Arrays.asList(first, second));
        points.addAll(Arrays.asList(more));
        return polygon(points);
    }

    /** The shape in an SVG, WKT or CSV file beside the script, in the units of that file. */
    @Usage("outline('file')")
    public static Shape outline(String file) {
        Sources sources = Draft.current("outline").sources();
        return Outlines.read(sources.data(file), warning -> sources.warn(sources.running(), warning));
    }

    @Usage("parabolic(mean: u)")
    public static Profile parabolic(@NamedParam("mean") Map<String, ?> speed) {
        return Profile.parabolic(named("parabolic", speed).number("mean"));
    }

    @Usage("uniform(u)")
    public static Profile uniform(double speed) {
        return Profile.uniform(speed);
    }

    /** The slip of a swimmer that moves along its own x axis. */
    @Usage("squirmer(b1: u, b2: u)")
    public static SurfaceSlip squirmer(@NamedParam("b1") @NamedParam("b2") Map<String, ?> modes) {
        NamedArguments given = named("squirmer", modes);
        given.requireAny();
        return Slips.squirmer(given.number("b1", 0), given.number("b2", 0));
    }

    /** A force that is fixed in the frame of the body, and applied at {@code arm} from its centroid. */
    @Usage("propulsion(force: [fx, fy], arm: [x, y])")
    public static ForceLaw propulsion(@NamedParam("force") @NamedParam("arm") Map<String, ?> thrust) {
        NamedArguments given = named("propulsion", thrust);
        return Forces.propulsion(given.vector("force"), given.has("arm") ? given.vector("arm") : Vec.ZERO);
    }

    /** The resistance of gaps that the particles no longer resolve. */
    @Usage("lubrication()")
    public static PairForceLaw lubrication() {
        return Forces.lubrication();
    }

    /** A short repulsion that keeps surfaces apart. */
    @Usage("contact()")
    public static PairForceLaw contact() {
        return Forces.contact();
    }

    /** A roughness: it does nothing beyond this gap, and holds surfaces at least half of it apart under any load. */
    @Usage("contact(range: gap)")
    public static PairForceLaw contact(@NamedParam("range") Map<String, ?> reach) {
        return Forces.contact(named("contact", reach).number("range"));
    }

    /** Refines where the recovered velocity gradient differs most from the direct one. */
    @Usage("errorEstimate()")
    public static AdaptivityCriterion errorEstimate() {
        return Criteria.errorEstimate();
    }

    @Usage("errorEstimate(tolerance: tol)")
    public static AdaptivityCriterion errorEstimate(@NamedParam("tolerance") Map<String, ?> options) {
        return Criteria.errorEstimate(named("errorEstimate", options).number("tolerance"));
    }

    /** Refines near bodies, groups or sides. */
    @Usage("distanceTo('name', ...)")
    public static AdaptivityCriterion distanceTo(Object... names) {
        return Criteria.distanceTo(targets(names).toArray(new String[0]));
    }

    @Usage("distanceTo('name', ..., finest: count)")
    public static AdaptivityCriterion distanceTo(@NamedParam("finest") Map<String, ?> options, Object... names) {
        return Criteria.distanceTo(targets(names), named("distanceTo", options).count("finest"));
    }

    /** Asks for a number of particles across each narrow gap. */
    @Usage("gaps(across: count)")
    public static AdaptivityCriterion gaps(@NamedParam("across") Map<String, ?> options) {
        return Criteria.gaps(named("gaps", options).count("across"));
    }

    /** Refines where the score is largest. */
    @Usage("criterion { particle -> score }")
    public static AdaptivityCriterion criterion(
            @ClosureParams(value = FromString.class, options = Given.PARTICLE) Closure<?> score) {
        return Closures.criterion(score);
    }

    /** The mean modulus of each body's sixfold order among its six nearest neighbours. */
    @Usage("hexaticOrder(run.bodies('group'))")
    public static double hexaticOrder(List<BodyView> bodies) {
        return Measures.hexaticOrder(bodies);
    }

    private static List<String> targets(Object[] names) {
        List<String> targets = Values.names(Arrays.asList(names), "`distanceTo` needs");
        targets.forEach(Draft::noteSurface);
        return targets;
    }

    private static NamedArguments named(String word, Map<String, ?> given) {
        return new NamedArguments(Scope.ANYWHERE.word(word), given);
    }
}
