package plankton.engine.internal.solver;

import static plankton.engine.internal.text.Words.number;
import static plankton.engine.internal.text.Words.point;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.adapt.Attained;
import plankton.engine.internal.adapt.Order;
import plankton.engine.internal.bodies.AppliedLoads;
import plankton.engine.internal.bodies.Gap;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.particles.SavedState;
import plankton.engine.internal.stepping.FlowSummary;
import plankton.engine.internal.stepping.State;
import plankton.engine.internal.stepping.StepFailure;
import plankton.engine.internal.stepping.Workspace;
import plankton.engine.internal.text.Words;

/** Watches gaps, conditioning, leaks and any sound; puts what goes wrong, or may have, into words. */
final class Health {
    private static final double WARNING_MACH = 0.25;
    private static final double WARNING_DENSITY = 0.08;
    private static final double WARNING_FALLBACKS = 0.02;
    /** A body that just crosses a jump in a law may miss the balance once or twice, in steps that are cut short for it. */
    private static final int WARNING_UNBALANCED = 10;

    private static final double WARNING_LEAK = 0.05;
    /** Above this Reynolds number, the flow round a body that travels is not steady in the frame of the box. */
    private static final double WARNING_REYNOLDS = 0.1;
    /** In spacings: bodies touch, a law has failed to keep them apart, and a gap is not resolved. */
    private static final double TOUCHING = 0.05;

    private static final double CRUSHED = 1e-4;
    private static final double UNRESOLVED = 1.5;

    private static final double LEAST_UNSEEN_SHORTFALL = 2;

    private static final int MACH = 0;
    private static final int DENSITY = 1;
    private static final int FALLBACKS = 2;
    private static final int GAP = 3;
    private static final int GAP_FIRST = 4;
    private static final int GAP_SECOND = 5;
    private static final int GAP_TIME = 6;
    private static final int LEAK = 7;
    private static final int SHEAR_RATE = 8;
    private static final int UNBALANCED_STEPS = 9;
    private static final int POCKET_FIRST = 10;
    private static final int POCKET_SECOND = 11;
    private static final int POCKET_TIME = 12;

    private static final double[] UNHARMED = {0, 0, 0, Double.POSITIVE_INFINITY, 0, 0, 0, 0, 0, 0, 0, 0, -1};

    private final Workspace work;
    private final Solids solids;
    private final AppliedLoads applied;
    /** The worst that the run has seen, by the indices above. */
    private final double[] worst = UNHARMED.clone();

    private final Pockets pockets;
    private final List<String> narrowPlaces;

    Health(Workspace work) {
        this.work = work;
        solids = work.solids;
        applied = work.laws;
        pockets = work.hasAccuracy() ? null : new Pockets(solids, UNRESOLVED * work.budget.finest());
        narrowPlaces = NarrowPlaces.warnings(work.c);
    }

    /** Looks at a state that has just been solved, and throws if bodies touch in it. */
    void check(State state) {
        if (work.c.time().isSteady()) {
            // Its earlier solves were only compared with.
            System.arraycopy(UNHARMED, 0, worst, 0, worst.length);
        }
        work.show(state.last());
        List<Gap> unresolved = checkGaps(state.time());
        if (pockets != null) {
            pockets.squeezed(unresolved, state.last().askedAt(), work.speedScale(state.pace()))
                    .ifPresent(pocket -> notePocket(pocket, state.time()));
        }
        double fallbacks = work.space().operators().fallbacks();
        worst[FALLBACKS] = Math.max(worst[FALLBACKS], fallbacks / state.cloud().count());
        work.lastSolution().ifPresent(solution -> {
            worst[LEAK] = Math.max(worst[LEAK], solution.leak().source());
            worst[SHEAR_RATE] = Math.max(worst[SHEAR_RATE], solution.leak().shearRate());
            worst[UNBALANCED_STEPS] += solution.isBalanced() ? 0 : 1;
        });
        double soundSpeed = state.pace().soundSpeed();
        if (soundSpeed > 0) {
            FlowSummary flow = FlowSummary.of(state.cloud(), state.last().fields());
            // A sudden start makes a sound of ρ c U, which is no sign that c is too low.
            double lasting =
                    flow.pressureScale() - soundSpeed * state.pace().scales().peak();
            worst[MACH] = Math.max(worst[MACH], flow.topSpeed() / soundSpeed);
            worst[DENSITY] = Math.max(worst[DENSITY], lasting / (soundSpeed * soundSpeed));
        }
    }

    /** Returns the gaps that are not resolved. */
    private List<Gap> checkGaps(double time) {
        List<Gap> unresolved = new ArrayList<>();
        for (int k = 0; k < applied.gaps.count(); k++) {
            Gap gap = applied.gaps.get(k);
            double spacings = gap.gap() / gap.spacing;
            if (gap.normalSpeed() < 0 && gap.leastWidth > 0 && gap.room() < gap.leastRoom()) {
                throw touching(gap, time);
            }
            if (spacings >= UNRESOLVED) {
                continue;
            }
            boolean closing = gap.normalSpeed() < 0;
            if (closing && gap.leastWidth == 0 && spacings < (applied.covers(gap) ? CRUSHED : TOUCHING)) {
                throw touching(gap, time);
            }
            if (!gap.isOpen()
                    && (gap.isNarrowest() || !gap.film(UNRESOLVED * gap.spacing).isEmpty())) {
                unresolved.add(gap);
            }
            if (spacings < worst[GAP] && gap.isNarrowest() && !applied.resists(gap)) {
                worst[GAP] = spacings;
                worst[GAP_FIRST] = gap.first.id;
                worst[GAP_SECOND] = gap.second.id;
                worst[GAP_TIME] = time;
            }
        }
        return unresolved;
    }

    private void notePocket(Pockets.Pocket pocket, double time) {
        Pockets.Joint gap = pocket.widest();
        if (pocket.isPlugged()) {
            throw new Breakdown("The run stopped at t = " + number(time) + " s: the fluid must pass the gap between '"
                    + gap.first().name() + "' and '" + gap.second().name() + "' at "
                    + point(wrapped(gap.place().x(), gap.place().y())) + ", which is " + number(gap.width(), 3)
                    + " m wide. The particles are too large for it, and lubrication() cannot carry a flux. State an"
                    + " accuracy in place of the spacing, as in resolution { accuracy 1.percent }.");
        }
        if (worst[POCKET_TIME] < 0) {
            worst[POCKET_FIRST] = gap.first().id;
            worst[POCKET_SECOND] = gap.second().id;
            worst[POCKET_TIME] = time;
        }
    }

    /** The words for a step that no retry could save. */
    Breakdown giveUp(StepFailure failure, double time) {
        String near = ", near " + place(failure.place().x(), failure.place().y()) + ": ";
        String when = "The run broke down at t = " + number(time) + " s";
        String tooCoarse =
                " The particles are probably too coarse for the flow there, or a force is far too large: use " + finer()
                        + ", and check the units of the forces.";
        return new Breakdown(
                switch (failure.kind()) {
                    case OVERSHOT ->
                        when + near
                                + "a body moves too far in even the shortest step. A force on it is probably very large or"
                                + " very stiff: check its units, and add pairForce contact() if bodies collide.";
                    case UNSTABLE ->
                        when
                                + near
                                + (work.c.numerics().soundSpeed().isPresent()
                                        ? "the flow is too fast, or its pressure too high, for the sound speed. Raise soundSpeed, or leave it out."
                                        : "the flow grows without bound, even with shorter steps." + tooCoarse);
                    case UNSOLVED ->
                        work.c.time().isSteady() && !work.c.fluid().isCreeping()
                                ? "No steady flow was found. The equations fail most" + near.substring(1)
                                        + "the flow may have no steady state at this Reynolds number, or the particles are too coarse for it."
                                        + " Run it in time, with `end` in place of steady(), or use " + finer() + "."
                                : when
                                        + near
                                        + failure.getMessage()
                                        + (time > 0 ? ", even with shorter steps." : ".")
                                        + tooCoarse;
                    case UNBALANCED ->
                        when + ": a net force acts along " + failure.getMessage()
                                + ", and nothing in the periodic box holds the"
                                + " fluid against it. Add holdMeanVelocity 0, 0 to the fluid.";
                });
    }

    List<String> warnings(State state) {
        List<String> all = new ArrayList<>();
        if (worst[MACH] > WARNING_MACH || worst[DENSITY] > WARNING_DENSITY) {
            String sign = worst[MACH] > WARNING_MACH
                    ? "the Mach number reached " + number(worst[MACH], 2)
                    : "the density varied by " + Words.percent(worst[DENSITY]);
            all.add("The flow was too compressible: " + sign
                    + ". Whatever changes in time may be wrong; raise soundSpeed.");
        }
        if (worst[LEAK] > WARNING_LEAK * worst[SHEAR_RATE]) {
            all.add("The fluid could not keep its volume: it swelled or shrank at "
                    + Words.percent(worst[LEAK] / worst[SHEAR_RATE])
                    + " of its rate of strain. Check that slips run along their surfaces, that what flows"
                    + " in can flow out, and that the particles resolve every gap which it must pass.");
        }
        if (worst[UNBALANCED_STEPS] > WARNING_UNBALANCED) {
            all.add(
                    "In " + (long) worst[UNBALANCED_STEPS]
                            + " steps the laws had no balance, as when a force jumps with a position or a"
                            + " speed. The motion is then right only on average. Smooth the jump, or shorten the steps with output { sample }.");
        }
        if (work.c.time().isSteady() && !work.c.fluid().isCreeping()) {
            travelling().ifPresent(all::add);
        }
        if (worst[FALLBACKS] > WARNING_FALLBACKS) {
            all.add(Words.percent(worst[FALLBACKS]) + " of the particles had too few neighbours for second order. Use "
                    + finer() + ".");
        }
        if (worst[GAP] < UNRESOLVED) {
            all.add(
                    "The gap between '" + solids.all.get((int) worst[GAP_FIRST]).name() + "' and '"
                            + solids.all.get((int) worst[GAP_SECOND]).name()
                            + "' was not resolved: it closed to " + number(worst[GAP], 2) + " spacings at t = "
                            + number(worst[GAP_TIME])
                            + " s. State an accuracy in place of the spacing, add pairForce lubrication(), or refine by gaps().");
        }
        if (worst[POCKET_TIME] >= 0) {
            all.add(
                    "Fluid was shut in by gaps that the particles do not resolve, first at t = "
                            + number(worst[POCKET_TIME]) + " s beside '"
                            + solids.all.get((int) worst[POCKET_FIRST]).name() + "' and '"
                            + solids.all.get((int) worst[POCKET_SECOND]).name()
                            + "'. It resists squeezing too little, even with lubrication(). State an accuracy in place of the spacing.");
        }
        shortfall(state.upkeep().attained()).ifPresent(all::add);
        if (state.upkeep().shortfall() > 0.25) {
            all.add(
                    "A wanted spacing could not be had, because it is finer than spacing / refine or needs more particles"
                            + " than the case has. Use a finer spacing, or a larger refine.");
        }
        if (state.upkeep().excess() > 1) {
            all.add("The estimated error stayed at " + number(state.upkeep().excess(), 2)
                    + " times its tolerance. Use a finer spacing.");
        }
        all.addAll(narrowPlaces);
        return all;
    }

    void save(SavedState state) {
        state.put("health", worst.clone());
    }

    void restore(SavedState state) {
        System.arraycopy(state.array("health"), 0, worst, 0, state.array("health").length);
    }

    /** A steady run finds by its error bars what coarser particles cost, but not what a gap without any does. */
    private Optional<String> shortfall(Attained attained) {
        boolean isSteady = work.c.time().isSteady();
        boolean hasPlace = !attained.place().equals(Vec.ZERO);
        if (!attained.isBound() || (isSteady && !(hasPlace && attained.shortfall() > LEAST_UNSEEN_SHORTFALL))) {
            return Optional.empty();
        }
        String where = hasPlace
                ? " near " + place(attained.place().x(), attained.place().y())
                : "";
        double reached =
                Math.min(1, Order.expected(work.c).times(attained.shortfall()).accuracy());
        String cost = isSteady
                ? "The error bars may miss what that costs. "
                : "The flow there is good to " + Words.percent(reached) + " at best, and far worse if that is a gap. ";
        return Optional.of("The particles" + where + " were up to " + number(attained.shortfall(), 2)
                + " times as large as the accuracy needs. " + cost + cure(attained.bound()));
    }

    private String cure(Attained.Bound bound) {
        if (bound == Attained.Bound.BUDGET) {
            return "More are needed, and " + Order.limit(work.c);
        }
        return work.c.resolution().finestLimit().isPresent()
                ? "Lower finest."
                : "None is made smaller than a millionth of a body: keep gaps open with contact(range:).";
    }

    private String finer() {
        return work.hasAccuracy() ? "a better accuracy" : "a finer spacing";
    }

    private Optional<String> travelling() {
        ToDoubleFunction<RigidBody> reynolds = body -> 2
                * body.radius
                * (body.velocity().length() + body.turningSpeed())
                / work.c.fluid().kinematicViscosity();
        return solids.bodies.stream()
                .max(Comparator.comparingDouble(reynolds))
                .filter(body -> reynolds.applyAsDouble(body) > WARNING_REYNOLDS)
                .map(body -> "'" + body.name() + "' travels at a Reynolds number of "
                        + number(reynolds.applyAsDouble(body), 2)
                        + ", so the flow round it is not steady, and steady() leaves out some of its inertia. Run the case in time,"
                        + " or hold the body and let the fluid pass it.");
    }

    private Breakdown touching(Gap gap, double time) {
        String what = "The run stopped at t = " + number(time) + " s: '" + gap.first.name() + "' ";
        String where = " at "
                + point(wrapped(gap.pointOnFirst().x(), gap.pointOnFirst().y()));
        if (gap.isOpen()) {
            return new Breakdown(what + "has reached the open side '" + gap.second.name() + "'" + where
                    + ". Bodies cannot leave the box: make it longer, or end the run before with stopWhen.");
        }
        if (work.hasAccuracy() && gap.gap() > 0 && gap.spacing > gap.gap() && gap.spacing > 1e-5 * gap.size()) {
            return new Breakdown(
                    what + "is " + number(gap.gap(), 2) + " m from '" + gap.second.name() + "'" + where
                            + ", which is too close for the particles that the case allows. Raise its budget, or lower finest.");
        }
        String cure = !gap.first.isFree() && !(gap.second instanceof RigidBody body && body.isFree())
                ? "Their motion is prescribed, so no force can keep them apart: change it."
                : gap.leastWidth > 0
                        ? "The gap is down to the least that contact allows, and the load still grows: a prescribed motion or flux is probably jamming the bodies."
                        : applied.covers(gap)
                                ? "The pair forces did not keep them apart: add pairForce contact(), or a stronger repulsion."
                                : work.hasAccuracy()
                                        ? "Nothing keeps them apart: add pairForce contact(range: gap), with the roughness of their surfaces."
                                        : "Nothing keeps them apart: add pairForce lubrication() and pairForce contact().";
        return new Breakdown(what + "touches '" + gap.second.name() + "'" + where + ". " + cure);
    }

    String place(double x, double y) {
        RigidBody nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (RigidBody body : solids.bodies) {
            double distance = solids.distanceTo(List.of(body), x, y);
            if (distance < least) {
                least = distance;
                nearest = body;
            }
        }
        return point(wrapped(x, y))
                + (nearest == null
                        ? ""
                        : ", " + number(Math.max(0, least), 2) + " m from body '" + nearest.name() + "'");
    }

    private Vec wrapped(double x, double y) {
        return new Vec(solids.box.wrapX(x), solids.box.wrapY(y));
    }
}
