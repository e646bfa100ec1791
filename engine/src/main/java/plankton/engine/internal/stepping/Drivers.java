package plankton.engine.internal.stepping;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import plankton.engine.geometry.Contour;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.AppliedLoads;
import plankton.engine.internal.bodies.BoxSide;
import plankton.engine.internal.bodies.Driver;
import plankton.engine.internal.bodies.PluginFailure;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.model.Case;
import plankton.engine.model.Force;
import plankton.engine.model.PairForce;
import plankton.engine.model.Signal;
import plankton.engine.plugin.Plugin;
import plankton.engine.plugin.RunView;

/** All that a case may make depend on time: laws, prescribed motions, slips, walls, open sides and the acceleration. */
public final class Drivers {
    /** A slip or a profile is watched at so many points. */
    private static final int POINTS = 12;

    private final AppliedLoads laws;
    private final List<Driver> others = new ArrayList<>();
    private final boolean remembers;

    private record Sampled(int kind, DoubleFunction<double[]> values) implements Driver {
        @Override
        public double[] at(double time) {
            return values.apply(time);
        }
    }

    public Drivers(Case c, Solids solids, AppliedLoads laws) {
        this.laws = laws;
        Signal<Vec> acceleration = c.fluid().acceleration();
        if (!acceleration.isConstant()) {
            add(time -> components(Stream.of(
                    PluginFailure.vector("acceleration", () -> "fluid's acceleration", () -> acceleration.at(time)))));
        }
        for (BoxSide side : solids.sides) {
            if (side.varies()) {
                addSliding(
                        side,
                        side.isWall()
                                ? List.of(Vec.ZERO)
                                : spread(side.contours().get(0)));
            }
        }
        for (RigidBody body : solids.bodies) {
            if (body.variesItsMotion()) {
                add(time -> {
                    double[] rates = body.prescribedRates(time);
                    Arrays.setAll(rates, k -> rates[k] * body.lever(k));
                    return rates;
                });
            }
            if (body.slides()) {
                List<Vec> points = spread(body.shape.contours().get(0));
                add(time -> components(points.stream().map(point -> body.slipAt(point, time))));
            }
        }
        boolean hasAny =
                !others.isEmpty() || !c.forces().isEmpty() || !c.pairForces().isEmpty();
        remembers = hasAny && (!c.observers().isEmpty() || plugins(c).anyMatch(Drivers::hasAfterStep));
    }

    /** Whether code that runs between steps may change what a driver gives. */
    public boolean remembers() {
        return remembers;
    }

    int kinds() {
        return laws.kinds() + others.size();
    }

    /** Those that act on the state that the laws were last shown. */
    List<Driver> acting() {
        return Stream.concat(laws.drivers().stream(), others.stream()).toList();
    }

    private void add(DoubleFunction<double[]> values) {
        others.add(new Sampled(kinds(), values));
    }

    private void addSliding(Solid solid, List<Vec> arms) {
        add(time -> components(arms.stream().map(arm -> solid.slideAt(arm, time))));
    }

    private static List<Vec> spread(Contour contour) {
        SurfacePoint point = new SurfacePoint();
        List<Vec> points = new ArrayList<>();
        for (int k = 0; k < POINTS; k++) {
            contour.at((k + 0.5) / POINTS * contour.length(), point);
            points.add(new Vec(point.x, point.y));
        }
        return points;
    }

    private static double[] components(Stream<Vec> stream) {
        List<Vec> vectors = stream.toList();
        double[] components = new double[3 * vectors.size()];
        for (int k = 0; k < components.length; k++) {
            components[k] = Solid.along(vectors.get(k / 3), k % 3);
        }
        return components;
    }

    private static Stream<Plugin> plugins(Case c) {
        return Stream.<Stream<? extends Plugin>>of(
                        c.forces().stream().map(Force::law),
                        c.pairForces().stream().map(PairForce::law),
                        c.bodies().stream().flatMap(body -> body.slip().stream()))
                .flatMap(some -> some);
    }

    private static boolean hasAfterStep(Plugin plugin) {
        if (Proxy.isProxyClass(plugin.getClass())) {
            // A proxy declares every method anew. One that stands for a Groovy closure serves only the abstract one.
            return !Proxy.getInvocationHandler(plugin)
                    .getClass()
                    .getSimpleName()
                    .equals("ConvertedClosure");
        }
        try {
            return plugin.getClass().getMethod("afterStep", RunView.class).getDeclaringClass() != Plugin.class;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("Every plugin has afterStep", e);
        }
    }
}
