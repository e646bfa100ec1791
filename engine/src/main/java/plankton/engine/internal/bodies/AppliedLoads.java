package plankton.engine.internal.bodies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.particles.SavedState;
import plankton.engine.internal.particles.SizeLimits;
import plankton.engine.model.Case;
import plankton.engine.plugin.FluidView;
import plankton.engine.plugin.Load;

/** All loads on the bodies that are not the fluid's: gravity, force laws and pair laws. */
public final class AppliedLoads {
    public final GapSearch gaps;

    private final List<RigidBody> bodies;
    private final List<BodyLaw> bodyLaws;
    private final List<GapLaw> gapLaws;
    private final List<String> labels = new ArrayList<>();
    private final Vec gravity;
    private final double fluidDensity;
    private final Stiffness stiffness;
    /** Three numbers for each body: first for gravity, then for each law. */
    private final double[] shares;

    private final double[] total;
    private final double[] sum = new double[4];

    private record Liquid(double density, double kinematicViscosity, double dynamicViscosity) implements FluidView {}

    public AppliedLoads(Case c, Solids solids, SizeLimits limits) {
        bodies = solids.bodies;
        gravity = c.gravity();
        fluidDensity = c.fluid().density();
        bodyLaws = c.forces().stream().map(force -> new BodyLaw(force, solids)).toList();
        gapLaws =
                c.pairForces().stream().map(force -> new GapLaw(force, solids)).toList();
        labels.add("gravity");
        c.forces().forEach(force -> labels.add(force.label()));
        c.pairForces().forEach(force -> labels.add(force.label()));
        double largest = bodies.stream().mapToDouble(body -> body.radius).max().orElse(0);
        double range = 0;
        double contactRange = 0;
        for (GapLaw law : gapLaws) {
            range = Math.max(range, law.range(largest, limits.coarsest()));
            if (law.isLocal(largest)) {
                contactRange = Math.max(contactRange, law.range(largest, limits.coarsest()) + limits.coarsest());
            }
        }
        double nu = c.fluid().kinematicViscosity();
        // Gaps that may come within range during a step are listed too.
        gaps = new GapSearch(
                solids,
                new Liquid(fluidDensity, nu, fluidDensity * nu),
                range + largest + limits.coarsest(),
                contactRange,
                limits.finest());
        stiffness = new Stiffness(solids, gapLaws);
        total = new double[3 * bodies.size()];
        shares = new double[labels.size() * total.length];
    }

    /** Whether some pair law can keep the two solids of a gap apart. */
    public boolean covers(Gap gap) {
        return gapLaws.stream().anyMatch(law -> law.covers(gap));
    }

    /** Whether some pair law resists sliding in a gap, and so stands in for the fluid that is not resolved there. */
    public boolean resists(Gap gap) {
        return stiffness.resistsSliding(gap);
    }

    /** Searches for the gaps at the present poses, and tells each of its surroundings. */
    public void findGaps(double time, double speedScale, DoubleBinaryOperator spacingAt) {
        gaps.search();
        for (int g = 0; g < gaps.count(); g++) {
            Gap gap = follow(g, time, speedScale);
            gap.spacing = spacingAt.applyAsDouble(gap.middleX(), gap.middleY());
        }
    }

    /** Evaluates every law for the present poses and velocities, and returns the sum: three numbers for each body. */
    public double[] evaluate(double time, double speedScale) {
        Arrays.fill(shares, 0);
        for (int id = 0; id < bodies.size(); id++) {
            double netMass = (bodies.get(id).model.density() - fluidDensity)
                    * bodies.get(id).area();
            shares[3 * id] = netMass * gravity.x();
            shares[3 * id + 1] = netMass * gravity.y();
        }
        for (int k = 0; k < bodyLaws.size(); k++) {
            BodyLaw law = bodyLaws.get(k);
            for (int target = 0; target < law.targets.size(); target++) {
                RigidBody body = law.targets.get(target);
                law.add(body, time, shares, (1 + k) * total.length + 3 * body.id);
            }
        }
        for (int g = 0; g < gaps.count() && !gapLaws.isEmpty(); g++) {
            Gap gap = follow(g, time, speedScale);
            for (int k = 0; k < gapLaws.size(); k++) {
                Arrays.fill(sum, 0);
                gapLaws.get(k).add(gap, sum);
                gap.spread(sum, shares, (1 + bodyLaws.size() + k) * total.length);
            }
        }
        Arrays.fill(total, 0);
        for (int from = 0; from < shares.length; from += total.length) {
            for (int k = 0; k < total.length; k++) {
                total[k] += shares[from + k];
            }
        }
        return total;
    }

    /**
     * Measures how stiff the laws are now, so that {@link #accelerate} is stable for a step of this length.
     *
     * @param lightness the bodies' true inertia over that which they are given
     */
    public void prepare(double time, double step, double speedScale, double lightness) {
        stiffness.reset(lightness);
        for (int k = 0; k < bodyLaws.size(); k++) {
            BodyLaw law = bodyLaws.get(k);
            for (int target = 0; target < law.targets.size(); target++) {
                if (law.targets.get(target).isFree()) {
                    stiffness.measure(law, law.targets.get(target), time, step);
                }
            }
        }
        for (int g = 0; g < gaps.count() && !gapLaws.isEmpty(); g++) {
            stiffness.measure(follow(g, time, speedScale), step);
        }
    }

    public void accelerate(double[] load, double[] acceleration) {
        stiffness.accelerate(load, acceleration);
    }

    /** The loads of the last evaluation on one body, by label. */
    public Map<String, Load> shares(RigidBody body) {
        Map<String, Load> byLabel = new LinkedHashMap<>();
        for (int k = 0; k < labels.size(); k++) {
            int at = k * total.length + 3 * body.id;
            byLabel.merge(labels.get(k), Load.of(new Vec(shares[at], shares[at + 1]), shares[at + 2]), Load::plus);
        }
        return byLabel;
    }

    public void save(SavedState state) {
        state.put("forces.shares", shares);
    }

    public void restore(SavedState state) {
        state.copyInto("forces.shares", shares);
    }

    private Gap follow(int g, double time, double speedScale) {
        Gap gap = gaps.get(g);
        gap.follow();
        gap.time = time;
        gap.speedScale = speedScale;
        return gap;
    }
}
