package plankton.engine.internal.solver;

import static plankton.engine.internal.particles.Particles.LANES;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.BoxSide;
import plankton.engine.internal.bodies.NearbySolids;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.Gradients;
import plankton.engine.internal.operators.Layout;
import plankton.engine.internal.operators.Quadrature;
import plankton.engine.internal.operators.Sampler;
import plankton.engine.internal.particles.Particles;
import plankton.engine.internal.results.Frame;
import plankton.engine.internal.text.Words;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.FlowView;
import plankton.engine.plugin.WallView;

/** Reads the flow at the time that is shown. */
final class LiveFlow implements FlowView {
    /** A point less than this many finest spacings inside a surface counts as on it. */
    private static final double SKIN = 1e-3;

    private final Solids solids;
    private final Supplier<Snapshot> shown;
    private final double density;
    private final NearbySolids nearby = new NearbySolids();

    LiveFlow(Solids solids, Supplier<Snapshot> shown, double density) {
        this.solids = solids;
        this.shown = shown;
        this.density = density;
    }

    @Override
    public double time() {
        return shown.get().time;
    }

    @Override
    public List<BodyView> bodies() {
        return List.copyOf(solids.bodies);
    }

    @Override
    public BodyView body(String name) {
        for (RigidBody body : solids.bodies) {
            if (body.name().equals(name)) {
                return body;
            }
        }
        throw unknown("body", name, solids.bodies.stream().map(RigidBody::name).toList());
    }

    @Override
    public List<BodyView> bodies(String group) {
        List<BodyView> members = List.copyOf(
                solids.bodies.stream().filter(body -> body.answersTo(group)).toList());
        if (members.isEmpty()) {
            throw unknown(
                    "group",
                    group,
                    solids.bodies.stream()
                            .flatMap(body -> body.model.group().stream())
                            .distinct()
                            .toList());
        }
        return members;
    }

    @Override
    public WallView wall(String side) {
        List<BoxSide> walls = solids.sides.stream().filter(BoxSide::isWall).toList();
        return walls.stream()
                .filter(wall -> wall.answersTo(side))
                .findFirst()
                .orElseThrow(() ->
                        unknown("wall", side, walls.stream().map(BoxSide::name).toList()));
    }

    @Override
    public Vec superficialVelocity() {
        float[] state = shown.get().values();
        Quadrature quadrature = shown.get().space().quadrature();
        return new Vec(quadrature.integrate(state, Particles.U), quadrature.integrate(state, Particles.V))
                .div(solids.box.area());
    }

    @Override
    public Vec velocityAt(double x, double y) {
        int inside = solidAt(x, y);
        if (inside >= 0) {
            Solid body = nearby.solid(inside);
            SurfacePoint point = nearby.point(inside);
            double armX = point.x + point.distance * point.normalX;
            double armY = point.y + point.distance * point.normalY;
            return new Vec(body.u - body.spin * armY, body.v + body.spin * armX);
        }
        double[] lanes = sample(x, y, Sampler::forVelocity);
        return new Vec(lanes[Particles.U], lanes[Particles.V]);
    }

    @Override
    public double pressureAt(double x, double y) {
        if (solidAt(x, y) >= 0) {
            return Double.NaN;
        }
        return density * sample(x, y, Sampler::forPressure)[Particles.P];
    }

    Frame frame() {
        Discretisation space = shown.get().space();
        double[] fields = shown.get().fields();
        Gradients gradients = space.gradients(shown.get().values());
        gradients.estimateErrors();
        Particles particles = space.layout.particles;
        double[][] columns = new double[5][particles.count];
        Arrays.setAll(columns[0], i -> fields[LANES * i + Particles.U]);
        Arrays.setAll(columns[1], i -> fields[LANES * i + Particles.V]);
        Arrays.setAll(columns[2], i -> density * fields[LANES * i + Particles.P]);
        Arrays.setAll(columns[3], gradients::vorticity);
        Arrays.setAll(columns[4], gradients::error);
        return new Frame(
                time(),
                particles.x.clone(),
                particles.y.clone(),
                columns[0],
                columns[1],
                columns[2],
                columns[3],
                particles.size.clone(),
                columns[4],
                surfaces(space.layout));
    }

    private Frame.Surfaces surfaces(Layout layout) {
        float[] values = shown.get().values();
        int[] points = IntStream.range(0, layout.surface.count)
                .filter(point -> !layout.isFreeOutflow(point))
                .toArray();
        double[][] columns = new double[4][points.length];
        for (int k = 0; k < points.length; k++) {
            int at = LANES * (layout.particles.count + points[k]);
            columns[0][k] = layout.surface.x[points[k]];
            columns[1][k] = layout.surface.y[points[k]];
            columns[2][k] = values[at + Particles.U];
            columns[3][k] = values[at + Particles.V];
        }
        DoubleBuffer motions = DoubleBuffer.allocate(3 * solids.bodies.size());
        for (RigidBody body : solids.bodies) {
            motions.put(body.u).put(body.v).put(body.spin);
        }
        return new Frame.Surfaces(columns[0], columns[1], columns[2], columns[3], motions.array());
    }

    private double[] sample(double x, double y, BiConsumer<Sampler, Sampler.Term> fit) {
        float[] values = shown.get().values();
        Sampler sampler = shown.get().space().sampler();
        sampler.moveTo(solids.box.wrapX(x), solids.box.wrapY(y));
        double[] lanes = new double[LANES];
        fit.accept(
                sampler,
                (slot, weight) -> Arrays.setAll(lanes, lane -> lanes[lane] + weight * values[LANES * slot + lane]));
        return lanes;
    }

    /** The entry of {@link #nearby} for the body that holds the point, or -1. */
    private int solidAt(double x, double y) {
        solids.near(x, y, -SKIN * shown.get().space().layout.limits.finest(), nearby);
        for (int k = 0; k < nearby.count; k++) {
            if (nearby.solid(k) instanceof BoxSide) {
                throw new IllegalArgumentException("the point " + Words.point(new Vec(x, y)) + " is outside the box");
            }
        }
        if (!Double.isFinite(x + y)) {
            throw new IllegalArgumentException("the point " + Words.point(new Vec(x, y)) + " is not finite");
        }
        return nearby.nearest();
    }

    private static IllegalArgumentException unknown(String kind, String name, List<String> known) {
        String list =
                known.stream().limit(12).collect(Collectors.joining("', '", "'", known.size() > 12 ? "', ..." : "'"));
        return new IllegalArgumentException(
                "there is no " + kind + " named '" + name + "'; the case has " + (known.isEmpty() ? "none" : list));
    }
}
