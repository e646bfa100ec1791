package plankton.engine.internal.solver;

import static plankton.engine.internal.text.Words.number;
import static plankton.engine.internal.text.Words.point;

import java.util.ArrayList;
import java.util.List;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.adapt.Adapter;
import plankton.engine.internal.bodies.AppliedLoads;
import plankton.engine.internal.bodies.Gap;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.particles.Particles;
import plankton.engine.internal.particles.SavedState;

/** Watches Mach number, density, conditioning and gaps; puts what goes wrong, or may have, into words. */
final class Health {
    /** A step is tried again above this Mach number or relative change of density. */
    private static final double RETRY_LEVEL = 0.5;

    private static final double SPIKE = 0.2;
    private static final double WARNING_MACH = 0.25;
    private static final double WARNING_DENSITY = 0.08;
    private static final double WARNING_FALLBACKS = 0.02;
    /** In spacings: bodies touch, a law has failed to keep them apart, and a gap is not resolved. */
    private static final double TOUCHING = 0.05;

    private static final double CRUSHED = 1e-4;
    private static final double UNRESOLVED = 0.5;

    private static final int MACH = 0;
    private static final int DENSITY = 1;
    private static final int FALLBACKS = 2;
    private static final int GAP = 3;
    private static final int GAP_FIRST = 4;
    private static final int GAP_SECOND = 5;
    private static final int GAP_TIME = 6;

    private final Particles particles;
    private final Solids solids;
    private final AppliedLoads applied;
    /** The worst that the run has seen, by the indices above. */
    private final double[] worst = {0, 0, 0, Double.POSITIVE_INFINITY, 0, 0, 0};

    Health(Particles particles, Solids solids, AppliedLoads applied) {
        this.particles = particles;
        this.solids = solids;
        this.applied = applied;
    }

    /** Throws a {@link Setback} if a single particle has shot ahead both of its neighbours and of all speeds so far. */
    void checkGrowth(FlowSummary flow, double speedSoFar, double roughnessOfFastest) {
        if (flow.topSpeed > 2 * speedSoFar && roughnessOfFastest > SPIKE * flow.topSpeed) {
            throw new Setback(Setback.Kind.UNSTABLE, particles.x[flow.fastest], particles.y[flow.fastest]);
        }
    }

    /** Throws a {@link Setback} if the fields cannot be trusted. */
    void checkFlow(FlowSummary flow, double soundSpeed) {
        double mach = flow.topSpeed / soundSpeed;
        double density = flow.pressureScale / (soundSpeed * soundSpeed);
        if (!flow.isFinite() || mach > RETRY_LEVEL || density > RETRY_LEVEL) {
            int place = mach > RETRY_LEVEL ? flow.fastest : flow.mostPressed;
            boolean wild = !flow.isFinite() || mach > 20 || density > 50;
            throw new Setback(
                    wild ? Setback.Kind.UNSTABLE : Setback.Kind.COMPRESSED, particles.x[place], particles.y[place]);
        }
    }

    void record(double mach, double densityChange, int fallbacks) {
        worst[MACH] = Math.max(worst[MACH], mach);
        worst[DENSITY] = Math.max(worst[DENSITY], densityChange);
        worst[FALLBACKS] = Math.max(worst[FALLBACKS], (double) fallbacks / particles.count);
    }

    /** Looks at the gaps, which must have been searched at the present poses. */
    void checkGaps(double time) {
        for (int k = 0; k < applied.gaps.count(); k++) {
            Gap gap = applied.gaps.get(k);
            double spacings = gap.gap() / gap.spacing;
            if (spacings >= UNRESOLVED) {
                continue;
            }
            boolean closing = gap.normalSpeed() < 0;
            if (spacings < 0 && closing) {
                throw new Setback(
                        Setback.Kind.OVERSHOT,
                        gap.pointOnFirst().x(),
                        gap.pointOnFirst().y());
            }
            if (closing && spacings < (applied.covers(gap) ? CRUSHED : TOUCHING)) {
                throw touching(gap, time);
            }
            if (spacings < worst[GAP] && !applied.resists(gap)) {
                worst[GAP] = spacings;
                worst[GAP_FIRST] = gap.first.id;
                worst[GAP_SECOND] = gap.second.id;
                worst[GAP_TIME] = time;
            }
        }
    }

    /** The words for a step that no retry could save. */
    Breakdown giveUp(Setback setback, double time, boolean soundSpeedIsGiven) {
        String cause =
                switch (setback.kind) {
                    case OVERSHOT ->
                        "a body moves too far in even the shortest step. A force on it is probably very large or"
                                + " very stiff: check its units, and add pairForce contact() if bodies collide";
                    case COMPRESSED, UNSTABLE ->
                        soundSpeedIsGiven
                                ? "the flow is too fast, or its pressure too high, for the sound speed. Raise soundSpeed, or leave it out to have it chosen"
                                : "the flow grows without bound, even with shorter steps and faster sound. The particles are probably too coarse"
                                        + " for it there, or a force is far too large: use a finer spacing, and check the units of the forces";
                };
        return new Breakdown("The run broke down at t = " + number(time) + " s, near " + place(setback.x, setback.y)
                + ": " + cause + ".");
    }

    List<String> warnings(Adapter adapter) {
        List<String> all = new ArrayList<>();
        if (worst[MACH] > WARNING_MACH || worst[DENSITY] > WARNING_DENSITY) {
            String sign = worst[MACH] > WARNING_MACH
                    ? "the Mach number reached " + number(worst[MACH], 2)
                    : "the density varied by " + number(100 * worst[DENSITY], 2) + "%";
            all.add("The flow was too compressible: " + sign
                    + ". Whatever changes in time may be wrong; raise soundSpeed.");
        }
        if (worst[FALLBACKS] > WARNING_FALLBACKS) {
            all.add(number(100 * worst[FALLBACKS], 2)
                    + "% of the particles had too few neighbours for second order. Use a finer spacing.");
        }
        if (worst[GAP] < UNRESOLVED) {
            all.add("The gap between '" + solids.all.get((int) worst[GAP_FIRST]).name() + "' and '"
                    + solids.all.get((int) worst[GAP_SECOND]).name()
                    + "' was not resolved: it closed to " + number(worst[GAP], 2) + " spacings at t = "
                    + number(worst[GAP_TIME])
                    + " s. Add pairForce lubrication(), or refine by gaps().");
        }
        if (adapter.shortfall() > 0.25) {
            all.add(
                    "A wanted spacing could not be had, because it is finer than spacing / refine or needs more particles"
                            + " than the case has. Use a finer spacing, or a larger refine.");
        }
        if (adapter.excessError() > 1) {
            all.add("The estimated error stayed at " + number(adapter.excessError(), 2)
                    + " times its tolerance. Use a finer spacing.");
        }
        return all;
    }

    void save(SavedState state) {
        state.put("health", worst);
    }

    void restore(SavedState state) {
        state.copyInto("health", worst);
    }

    private Breakdown touching(Gap gap, double time) {
        String what = "The run stopped at t = " + number(time) + " s: '" + gap.first.name() + "' ";
        String where = " at "
                + point(wrapped(gap.pointOnFirst().x(), gap.pointOnFirst().y()));
        if (gap.isOpen()) {
            return new Breakdown(what + "has reached the open side '" + gap.second.name() + "'" + where
                    + ". Bodies cannot leave the box: make it longer, or end the run before with stopWhen.");
        }
        String cure = !gap.first.isFree() && !(gap.second instanceof RigidBody body && body.isFree())
                ? "Their motion is prescribed, so no force can keep them apart: change it."
                : applied.covers(gap)
                        ? "The pair forces did not keep them apart: add pairForce contact(), or a stronger repulsion."
                        : "Nothing keeps them apart: add pairForce lubrication() and pairForce contact().";
        return new Breakdown(what + "touches '" + gap.second.name() + "'" + where + ". " + cure);
    }

    private String place(double x, double y) {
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
