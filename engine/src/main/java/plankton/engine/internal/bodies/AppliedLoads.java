package plankton.engine.internal.bodies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import plankton.engine.internal.particles.SizeLimits;
import plankton.engine.model.Case;
import plankton.engine.model.Force;
import plankton.engine.model.PairForce;
import plankton.engine.plugin.FluidView;
import plankton.engine.plugin.Load;

/** All loads on the bodies that are not the fluid's: gravity, force laws and pair laws. */
public final class AppliedLoads {
    /** Slopes are differences over this share of a length or a speed. */
    private static final double NUDGE = 1e-6;

    private static final int GRAVITY = 0;

    public final GapSearch gaps;
    private final Solids solids;
    private final Shares layout;
    private final double[] weights;
    private final FarImages farImages;
    final FluidView fluid;
    final List<GapLaw> gapLaws = new ArrayList<>();
    /** Those that may reach past the nearest periodic image: all but the stand-ins for unresolved fluid. */
    private final boolean[] isLong;
    /** Those of the force laws, and then those in the gaps that were last found. */
    private final List<Action> actions = new ArrayList<>();

    private final int bodyActions;
    private double speedScale;
    /** The shares that views show; null while the laws are being asked. */
    private double[] shown;

    private record Liquid(double density, double kinematicViscosity, double dynamicViscosity) implements FluidView {}

    public AppliedLoads(Case c, Solids solids, SizeLimits limits) {
        this.solids = solids;
        layout = new Shares(solids);
        layout.add("gravity", solids.bodies.stream());
        for (RigidBody body : solids.bodies) {
            if (!body.isUniform() && c.gravity().length() > 0) {
                actions.add(new WeightTorque(GRAVITY, body, c.gravity()));
            }
        }
        for (Force force : c.forces()) {
            List<RigidBody> targets = solids.bodies.stream()
                    .filter(body -> force.actsOn(body.model))
                    .toList();
            int label = layout.add(force.label(), targets.stream());
            targets.forEach(body -> actions.add(new BodyLaw(label, force, body)));
        }
        bodyActions = actions.size();
        for (PairForce force : c.pairForces()) {
            GapLaw law = new GapLaw(force, solids);
            gapLaws.add(law);
            layout.add(force.label(), solids.bodies.stream().filter(law::mayActOn));
        }
        weights = weights(c);
        double nu = c.fluid().kinematicViscosity();
        fluid = new Liquid(c.fluid().density(), nu, c.fluid().density() * nu);
        double largest =
                solids.bodies.stream().mapToDouble(body -> body.radius).max().orElse(0);
        gaps = search(largest, limits);
        isLong = new boolean[gapLaws.size()];
        double longest = 0;
        for (int k = 0; k < isLong.length; k++) {
            isLong[k] = !gapLaws.get(k).isLocal(largest);
            longest = isLong[k] ? Math.max(longest, gapLaws.get(k).range(largest, limits.coarsest())) : longest;
        }
        farImages = new FarImages(solids, fluid, longest);
        solids.all.forEach(solid -> solid.applied = () -> shownOn(solid));
    }

    /** Whether some pair law can keep the two solids of a gap apart. */
    public boolean covers(Gap gap) {
        return gapLaws.stream().anyMatch(law -> law.covers(gap));
    }

    /** Whether some pair law resists sliding in a gap, and so stands in for the fluid that is not resolved there. */
    public boolean resists(Gap gap) {
        return gapLaws.stream().anyMatch(law -> law.covers(gap) && new GapAction(0, law, gap).resistsSliding());
    }

    /** Searches for the gaps at the present poses, and tells each of its surroundings. */
    public void findGaps(double time, double typicalSpeed, DoubleBinaryOperator spacingAt) {
        speedScale = typicalSpeed;
        shown = null;
        gaps.search();
        actions.subList(bodyActions, actions.size()).clear();
        for (int g = 0; g < gaps.count(); g++) {
            addActions(gaps.get(g), time, spacingAt, false);
        }
        farImages.beyond(gaps).forEach(gap -> addActions(gap, time, spacingAt, true));
    }

    private void addActions(Gap gap, double time, DoubleBinaryOperator spacingAt, boolean isFar) {
        gap.time = time;
        gap.speedScale = speedScale;
        gap.spacing = spacingAt.applyAsDouble(solids.box.wrapX(gap.middleX()), solids.box.wrapY(gap.middleY()));
        for (int k = 0; k < gapLaws.size(); k++) {
            if (gapLaws.get(k).covers(gap) && (isLong[k] || !isFar)) {
                gap.leastWidth = Math.max(gap.leastWidth, gapLaws.get(k).leastWidthOf(gap));
                actions.add(new GapAction(layout.labels() - gapLaws.size() + k, gapLaws.get(k), gap));
            }
        }
    }

    /** Lets the views of the solids add these shares to the load of the fluid, until the laws are next asked. */
    public void show(double[] shares) {
        shown = shares;
    }

    private Load shownOn(Solid solid) {
        if (shown == null) {
            throw new IllegalStateException(
                    "a law cannot read a total load, which holds the law's own. Read fluidForce, or use a metric");
        }
        return solid instanceof RigidBody body
                ? layout.on(body, shown).values().stream().reduce(Load.NONE, Load::plus)
                : Solid.asLoad(shown, layout.atSide(solid));
    }

    /** Asks each law twice. One that answers differently draws random numbers, and keeps its answer until next time. */
    public void draw(double time) {
        for (Action action : actions) {
            action.drawn = null;
            if (action.isInRange()) {
                double[] load = action.load(time);
                action.drawn = Arrays.equals(load, action.load(time)) ? null : load;
            }
        }
    }

    /** The load of each law on each of its bodies, at the present poses and velocities. */
    public double[] shares(double time) {
        shown = null;
        double[] shares = weights.clone();
        int freedoms = solids.freedoms();
        for (Action action : actions) {
            if (action.drawn != null || action.isInRange()) {
                double[] load = action.drawn != null ? action.drawn : action.load(time);
                for (int k = 0; k < action.coordinates(); k++) {
                    shares[layout.at(action.label, action.body(k)) + k % freedoms] += load[k];
                }
                if (action instanceof GapAction pair && action.second == null) {
                    for (int axis = 0; axis < solids.box.dimension(); axis++) {
                        shares[layout.atSide(pair.gap.second) + axis] += load[freedoms + axis];
                    }
                }
            }
        }
        return shares;
    }

    /** The sum of the shares, for each freedom of each body. */
    public double[] total(double[] shares) {
        return layout.total(shares);
    }

    public Map<String, Load> byLabel(RigidBody body, double[] shares) {
        return layout.on(body, shares);
    }

    /** The laws' Jacobian among the free coordinates, by finite differences. */
    public List<Slope> slopes(double time) {
        List<Slope> slopes = new ArrayList<>();
        for (Action action : actions) {
            boolean moves = action.first.isFree() || (action.second != null && action.second.isFree());
            if (moves && action.drawn == null && action.isInRange()) {
                double[] load = action.load(time);
                double length = action.smoothLength();
                // Between a body and its own image, moving the body moves both.
                int columns = action.first.equals(action.second) ? solids.freedoms() : action.coordinates();
                for (int k = 0; k < columns; k++) {
                    if (action.body(k).isFree(k % solids.freedoms())) {
                        addSlopes(action, k, time, load, length, slopes);
                    }
                }
            }
        }
        return slopes;
    }

    /** The laws that act at the present poses. Their kinds are below {@link #kinds}. */
    public List<Driver> drivers() {
        return actions.stream()
                .filter(Action::isInRange)
                .<Driver>map(action -> action)
                .toList();
    }

    boolean mayAct(String label, RigidBody body) {
        return IntStream.range(0, layout.labels())
                .anyMatch(k -> layout.label(k).equals(label) && layout.at(k, body) >= 0);
    }

    List<Action> actionsOf(String label) {
        return actions.stream()
                .filter(action -> layout.label(action.label).equals(label))
                .toList();
    }

    public int kinds() {
        return layout.labels();
    }

    private void addSlopes(Action action, int column, double time, double[] load, double length, List<Slope> slopes) {
        int freedoms = solids.freedoms();
        RigidBody moved = action.body(column);
        int freedom = column % freedoms;
        double[] byPose = slope(action, moved, freedom, length / moved.lever(freedom), time, load);
        double[] byVelocity = slope(action, moved, freedoms + freedom, speedScale / moved.lever(freedom), time, load);
        for (int k = 0; k < action.coordinates(); k++) {
            if (action.body(k).isFree(k % freedoms) && (byPose[k] != 0 || byVelocity[k] != 0)) {
                int row = freedoms * action.body(k).id + k % freedoms;
                slopes.add(
                        new Slope(row, freedoms * moved.id + freedom, byPose[k], byVelocity[k], action.second != null));
            }
        }
    }

    private static double[] slope(
            Action action, RigidBody body, int coordinate, double scale, double time, double[] load) {
        double before = body.coordinate(coordinate);
        double after = before + Math.max(NUDGE * scale, 1e3 * Math.ulp(before));
        body.setCoordinate(coordinate, after);
        try {
            double[] nudged = action.load(time);
            Arrays.setAll(nudged, k -> (nudged[k] - load[k]) / (after - before));
            return nudged;
        } finally {
            body.setCoordinate(coordinate, before);
        }
    }

    private double[] weights(Case c) {
        double[] shares = new double[layout.length()];
        for (RigidBody body : solids.bodies) {
            double netMass = (body.model.density() - c.fluid().density()) * body.area();
            for (int axis = 0; axis < solids.box.dimension(); axis++) {
                shares[layout.at(GRAVITY, body) + axis] = netMass * Solid.along(c.gravity(), axis);
            }
        }
        return shares;
    }

    private GapSearch search(double largest, SizeLimits limits) {
        double range = 0;
        double contactRange = 0;
        for (GapLaw law : gapLaws) {
            range = Math.max(range, law.range(largest, limits.coarsest()));
            if (law.isLocal(largest)) {
                contactRange = Math.max(contactRange, law.range(largest, limits.coarsest()) + limits.coarsest());
            }
        }
        // Gaps that may come within range during a step are listed too.
        return new GapSearch(solids, fluid, range + largest + limits.coarsest(), contactRange);
    }
}
