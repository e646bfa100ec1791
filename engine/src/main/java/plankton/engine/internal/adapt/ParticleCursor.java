package plankton.engine.internal.adapt;

import static plankton.engine.internal.particles.Particles.LANES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.NearbySolids;
import plankton.engine.internal.bodies.PluginFailure;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.operators.Gradients;
import plankton.engine.internal.particles.Particles;
import plankton.engine.plugin.AdaptivityCriterion;
import plankton.engine.plugin.ParticleView;
import plankton.engine.plugin.VelocityGradient;

/** Shows the particles to a criterion, one at a time. */
final class ParticleCursor implements ParticleView {
    /** Two surfaces face each other if the cosine between their normals is under this. */
    private static final double FACING = -0.5;

    private static final int MOST_STRIDES = 12;

    private final Particles particles;
    private final Solids solids;
    private final double density;
    private final NearbySolids nearby = new NearbySolids();
    private final Map<String, List<Solid>> named = new HashMap<>();
    private Gradients gradients;
    private double[] fields;
    private int i;

    ParticleCursor(Particles particles, Solids solids, double density) {
        this.particles = particles;
        this.solids = solids;
        this.density = density;
    }

    void show(double[] values) {
        fields = values;
    }

    /** Asks a criterion about every particle. The gradients are null for a criterion that needs no flow. */
    void evaluate(AdaptivityCriterion criterion, Gradients flow, double[] answers) {
        gradients = flow;
        for (i = 0; i < particles.count; i++) {
            try {
                answers[i] = criterion.apply(this);
            } catch (Throwable e) {
                throw PluginFailure.threw("criterion", "adaptivity criterion", e);
            }
            if (Double.isNaN(answers[i]) || (Double.isInfinite(answers[i]) && !criterion.givesSpacing())) {
                throw PluginFailure.notFinite("criterion", "adaptivity criterion", answers[i]);
            }
        }
    }

    @Override
    public Vec position() {
        return new Vec(particles.x[i], particles.y[i]);
    }

    @Override
    public Vec velocity() {
        return new Vec(fields[LANES * i + Particles.U], fields[LANES * i + Particles.V]);
    }

    @Override
    public double pressure() {
        return density * fields[LANES * i + Particles.P];
    }

    @Override
    public VelocityGradient velocityGradient() {
        return new VelocityGradient(
                flow().alongX(i, Particles.U),
                flow().alongY(i, Particles.U),
                flow().alongX(i, Particles.V),
                flow().alongY(i, Particles.V));
    }

    @Override
    public Vec vorticity() {
        return new Vec(0, 0, flow().vorticity(i));
    }

    @Override
    public double spacing() {
        return particles.size[i];
    }

    @Override
    public double recoveryError() {
        return flow().error(i);
    }

    @Override
    public double distanceTo(String name) {
        List<Solid> some = named.get(name);
        if (some == null) {
            some = solids.named(name);
            named.put(name, some);
        }
        return solids.distanceTo(some, particles.x[i], particles.y[i]);
    }

    /** Strides away from the nearest surface until the nearest one faces it, which may be part of the same body. */
    @Override
    public double gapWidth() {
        double x = particles.x[i];
        double y = particles.y[i];
        double range = solids.searchRange;
        double own = solids.clearance(x, y, range, nearby);
        if (nearby.count == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double normalX = nearby.point(nearby.nearest()).normalX;
        double normalY = nearby.point(nearby.nearest()).normalY;
        double travelled = 0;
        for (int stride = 0; stride < MOST_STRIDES && travelled < 2 * range; stride++) {
            double clearance = solids.clearance(x + travelled * normalX, y + travelled * normalY, range, nearby);
            double facing = Double.POSITIVE_INFINITY;
            for (int k = 0; k < nearby.count; k++) {
                SurfacePoint other = nearby.point(k);
                double cosine = other.normalX * normalX + other.normalY * normalY;
                if (cosine < FACING) {
                    facing = Math.min(facing, other.distance - travelled * cosine);
                }
            }
            if (facing < Double.POSITIVE_INFINITY) {
                return own + facing;
            }
            travelled += Math.max(clearance, particles.size[i] / 4);
        }
        return Double.POSITIVE_INFINITY;
    }

    private Gradients flow() {
        if (gradients == null) {
            throw new IllegalStateException("it reads the flow, but its needsFlow() says that it does not");
        }
        return gradients;
    }
}
