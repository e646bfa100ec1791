package plankton.engine.internal.bodies;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.particles.SizeLimits;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Case;
import plankton.engine.plugin.Load;

/** The bodies and the laws of a case without its fluid. Bodies can be put anywhere, and the laws asked what they give. */
public final class LawTrial {
    private static final int MOST_MOVES = 100;

    final Solids solids;
    final AppliedLoads laws;
    private final double[] start;
    private final double spacing;
    private final double speed;

    /** The spacing and the speed are what a pair law is told of the particles and of the flow. */
    public LawTrial(Case c, double spacing, double speed) {
        this.spacing = spacing;
        this.speed = speed;
        solids = new Solids(c);
        laws = new AppliedLoads(c, solids, SizeLimits.of(spacing, 1));
        start = solids.poses();
    }

    /** The bodies that a law may act on, in the order of the case. */
    public List<RigidBody> targets(String label) {
        return solids.bodies.stream().filter(body -> laws.mayAct(label, body)).toList();
    }

    /** The solids that a pair law of this label pairs with a body, the nearest at the start first. */
    public List<Solid> partners(String label, RigidBody body) {
        solids.place(start);
        return solids.all.stream()
                .filter(other -> !other.equals(body) && !(other.isFixed() && body.isFixed()))
                .map(other -> gapBetween(body, other, body.separationTo(other)))
                .filter(gap ->
                        laws.gapLaws.stream().anyMatch(law -> law.force.label().equals(label) && law.covers(gap)))
                .sorted(Comparator.comparingDouble(Gap::gap))
                .map(gap -> gap.first.equals(body) ? gap.second : gap.first)
                .toList();
    }

    /** The load at a time, with every body where it starts. */
    public Load atTime(String label, RigidBody body, double time) {
        solids.place(start);
        return ask(label, body, time, other -> true);
    }

    /** The load at time zero, with one coordinate of the body changed. */
    public Load atPose(String label, RigidBody body, int freedom, double value) {
        double[] poses = start.clone();
        poses[solids.freedoms() * body.id + freedom] = value;
        solids.place(poses);
        return ask(label, body, 0, other -> true);
    }

    /** The load from one partner at time zero, with the body moved straight towards it or away. */
    public Load atGap(String label, RigidBody body, Solid partner, double width) {
        moveTo(body, partner, width);
        return ask(label, body, 0, partner::equals);
    }

    /** Moves a body along the normal that the two have at the start, until their gap has a width. */
    Gap moveTo(RigidBody body, Solid partner, double width) {
        solids.place(start);
        Vec apart = body.separationTo(partner);
        Gap gap = gapBetween(body, partner, apart);
        Vec away = gap.first.equals(body) ? gap.normal() : gap.normal().negative();
        Vec shift = Vec.ZERO;
        for (int k = 0; k < MOST_MOVES && Math.abs(gap.width - width) > 1e-13 * body.reach; k++) {
            shift = shift.plus(away.multiply(width - gap.width));
            double[] poses = start.clone();
            for (int axis = 0; axis < solids.box.dimension(); axis++) {
                poses[solids.freedoms() * body.id + axis] += Solid.along(shift, axis);
            }
            solids.place(poses);
            gap = gapBetween(body, partner, apart.minus(shift));
        }
        if (!(Math.abs(gap.width - width) <= 1e-6 * body.reach)) {
            throw new IllegalArgumentException("No straight move of '" + body.name() + "' gives a gap of "
                    + Words.number(width) + " m to '" + partner.name() + "'. Vary x or y instead.");
        }
        return gap;
    }

    /** In the order that a run has them. */
    private Gap gapBetween(RigidBody body, Solid other, Vec apart) {
        boolean isSwapped = other.id < body.id;
        Vec firstFromSecond = other instanceof BoxSide
                ? body.position().minus(other.position())
                : isSwapped ? apart : apart.negative();
        RigidBody first = isSwapped ? (RigidBody) other : body;
        Gap gap = Gap.narrowest(first, isSwapped ? body : other, firstFromSecond, laws.fluid);
        gap.spacing = spacing;
        gap.speedScale = speed;
        return gap;
    }

    private Load ask(String label, RigidBody body, double time, Predicate<Solid> partners) {
        solids.prescribe(time);
        findGaps(time);
        double[] sum = new double[solids.freedoms()];
        for (Action action : laws.actionsOf(label)) {
            boolean isPartner = !(action instanceof GapAction pair)
                    || partners.test(pair.first.equals(body) ? pair.gap.second : pair.first);
            if (isPartner && (body.equals(action.first) || body.equals(action.second)) && action.isInRange()) {
                double[] load = action.load(time);
                for (int k = 0; k < action.coordinates(); k++) {
                    sum[k % sum.length] += action.body(k).equals(body) ? load[k] : 0;
                }
            }
        }
        return Solid.asLoad(sum, 0);
    }

    /** Asks all laws, motions, slips and sides at a time, with every body where it starts. */
    void askAll(double time) {
        solids.place(start);
        solids.prescribe(time);
        solids.all.stream()
                .filter(Solid::slides)
                .forEach(solid ->
                        solid.slideAt(solid instanceof RigidBody body ? new Vec(body.radius, 0) : Vec.ZERO, time));
        findGaps(time);
        laws.shares(time);
    }

    private void findGaps(double time) {
        laws.findGaps(time, speed, (x, y) -> spacing);
    }
}
