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

    @Help(
            meaning =
                    "A number, text or boolean that `-p name=value` overrides. A whole default such as 40 makes a count, "
                            + "which refuses a fraction; 40.0 does not.",
            example = "time { end param('end', 20.0) }")
    @Usage("param('name', default)")
    public static <T> T param(String name, T byDefault) {
        return Draft.current("param").parameters().declare(name, byDefault);
    }

    @Help(
            meaning = "A vector, with x, y, +, -, * and / by a number, dot, cross, length, unit and rotated(angle).",
            example = "gravity vec(0, -9.81).rotated(10.deg)")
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

    @Help(
            meaning =
                    "What a force law returns: a force through the centroid and an anticlockwise torque. Either may be "
                            + "left out.",
            example = "force('upright', on: 'bead') { body, t -> load(torque: -1e-7 * sin(body.angle)) }")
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

    @Help(meaning = "A disk about 0, 0.", example = "body('part') { shape circle(8.mm); at 0.06, 0.06 }")
    @Usage("circle(radius)")
    public static Shape circle(double radius) {
        return Shape.circle(radius);
    }

    @Help(
            meaning = "An ellipse about 0, 0, with the semi-axes a along x and b along y.",
            example = "body('part') { shape ellipse(12.mm, 6.mm); at 0.06, 0.06 }")
    @Usage("ellipse(a, b)")
    public static Shape ellipse(double a, double b) {
        return Shape.ellipse(a, b);
    }

    @Help(meaning = "A rectangle about 0, 0.", example = "body('part') { shape rectangle(20.mm, 8.mm); at 0.06, 0.06 }")
    @Usage("rectangle(width, height)")
    public static Shape rectangle(double width, double height) {
        return Shape.rectangle(width, height);
    }

    @Help(
            meaning = "A shape from its corners, in either order.",
            example = "body('part') { shape polygon([[0, 0], [20.mm, 0], [0, 15.mm]]); at 0.06, 0.06 }")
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

    @Help(
            meaning = "The shape in an SVG, a WKT or a list of points beside the script, in the units of that file.",
            example = "body('part') { shape outline('wing.csv').scaled(1.mm); at 0.06, 0.06 }")
    @Usage("outline('file')")
    public static Shape outline(String file) {
        Sources sources = Draft.current("outline").sources();
        return Outlines.read(sources.data(file), warning -> sources.warn(sources.running(), warning));
    }

    @Help(
            meaning = "The profile of plane Poiseuille flow, across a whole side.",
            example = "domain { inflow 'left', profile: parabolic(mean: 1e-3); outflow 'right' }")
    @Usage("parabolic(mean: u)")
    public static Profile parabolic(@NamedParam("mean") Map<String, ?> speed) {
        return Profile.parabolic(named("parabolic", speed).number("mean"));
    }

    @Help(
            meaning = "A profile with one speed across a whole side.",
            example = "domain { inflow 'left', profile: uniform(1e-3); outflow 'right' }")
    @Usage("uniform(u)")
    public static Profile uniform(double speed) {
        return Profile.uniform(speed);
    }

    @Help(
            meaning =
                    "The slip b1 sin(a) + b2 sin(2a), at the angle a from the x axis of the body, along which it then "
                            + "swims.",
            example = "body('disk') { shape circle(8.mm); at 0.06, 0.06; slip squirmer(b1: 1e-3, b2: -5e-4) }")
    @Usage("squirmer(b1: u, b2: u)")
    public static SurfaceSlip squirmer(@NamedParam("b1") @NamedParam("b2") Map<String, ?> modes) {
        NamedArguments given = named("squirmer", modes);
        given.requireAny();
        return Slips.squirmer(given.number("b1", 0), given.number("b2", 0));
    }

    @Help(
            meaning = "A law: a force that turns with the body, applied at `arm:` from its centroid, or else at the "
                    + "centroid.",
            example = "force propulsion(force: [1e-4, 0], arm: [0, 2.mm]), on: 'bead'")
    @Usage("propulsion(force: [fx, fy], arm: [x, y])")
    public static ForceLaw propulsion(@NamedParam("force") @NamedParam("arm") Map<String, ?> thrust) {
        NamedArguments given = named("propulsion", thrust);
        return Forces.propulsion(given.vector("force"), given.has("arm") ? given.vector("arm") : Vec.ZERO);
    }

    @Help(
            meaning = "A pair law: the resistance of a gap that the particles no longer resolve.",
            example = "pairForce lubrication()")
    @Usage("lubrication()")
    public static PairForceLaw lubrication() {
        return Forces.lubrication();
    }

    @Help(
            meaning =
                    "A pair law: a short repulsion that keeps surfaces apart. Without one, bodies that touch stop the "
                            + "run. With `range:` it is a roughness, which does nothing beyond that gap and holds surfaces"
                            + " at least half of it apart.",
            example = "pairForce contact(), between: ['bead', 'bottom']")
    @Usage("contact()")
    public static PairForceLaw contact() {
        return Forces.contact();
    }

    @Usage("contact(range: gap)")
    public static PairForceLaw contact(@NamedParam("range") Map<String, ?> reach) {
        return Forces.contact(named("contact", reach).number("range"));
    }

    @Help(
            meaning = "A criterion: small particles go where the estimated error of the velocity gradient is largest.",
            example = "resolution { spacing 2.mm; refine 4, by: errorEstimate() }")
    @Usage("errorEstimate()")
    public static AdaptivityCriterion errorEstimate() {
        return Criteria.errorEstimate();
    }

    @Usage("errorEstimate(tolerance: tol)")
    public static AdaptivityCriterion errorEstimate(@NamedParam("tolerance") Map<String, ?> options) {
        return Criteria.errorEstimate(named("errorEstimate", options).number("tolerance"));
    }

    @Help(
            meaning = "A criterion: small particles go near bodies, groups or sides. `finest:` is the number of the "
                    + "smallest.",
            example = "resolution { spacing 2.mm; refine 4, by: distanceTo('bead', 'bottom') }")
    @Usage("distanceTo('name', ...)")
    public static AdaptivityCriterion distanceTo(Object... names) {
        return Criteria.distanceTo(targets(names).toArray(new String[0]));
    }

    @Usage("distanceTo('name', ..., finest: count)")
    public static AdaptivityCriterion distanceTo(@NamedParam("finest") Map<String, ?> options, Object... names) {
        return Criteria.distanceTo(targets(names), named("distanceTo", options).count("finest"));
    }

    @Help(
            meaning = "A criterion: so many particles lie across each narrow gap.",
            example = "resolution { spacing 2.mm; refine 4, by: gaps(across: 8) }")
    @Usage("gaps(across: count)")
    public static AdaptivityCriterion gaps(@NamedParam("across") Map<String, ?> options) {
        return Criteria.gaps(named("gaps", options).count("across"));
    }

    @Help(
            meaning = "Your own criterion: small particles go where its score is largest.",
            example = "resolution { spacing 2.mm; refine 2, by: criterion { p -> abs(p.vorticity.z) } }")
    @Usage("criterion { particle -> score }")
    public static AdaptivityCriterion criterion(
            @ClosureParams(value = FromString.class, options = Given.PARTICLE) Closure<?> score) {
        return Closures.criterion(score);
    }

    @Help(
            meaning =
                    "The mean modulus of each body's sixfold order among its six nearest neighbours: 1 in a triangular "
                            + "crystal.",
            example = "metric('order') { run -> hexaticOrder(run.bodies) }")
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
