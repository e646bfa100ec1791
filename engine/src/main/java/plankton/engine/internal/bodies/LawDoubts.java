package plankton.engine.internal.bodies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import plankton.engine.internal.text.Words;
import plankton.engine.laws.Forces;
import plankton.engine.model.Case;

/** Warns of laws that may not do what their author meant. They are tried on bodies of their own, without a flow. */
public final class LawDoubts {
    /** The shares of its range at which a pair law is tried. */
    private static final double[] GAPS = {0.03, 0.3, 0.8};

    private static final int PAIRS_TRIED = 4;
    /** Nobody's path is this many boxes long as often as a unit is forgotten. */
    private static final double FAR_START = 100;

    private LawDoubts() {}

    /** What can be told from the start of a case. */
    public static List<String> of(Case c) {
        List<String> doubts = new ArrayList<>();
        farStart(c).ifPresent(doubts::add);
        if (!c.pairForces().isEmpty() && !c.bodies().isEmpty()) {
            try {
                LawTrial trial = trial(c);
                for (GapLaw law : trial.laws.gapLaws) {
                    idle(law, trial.solids).or(() -> oneSided(law, trial)).ifPresent(doubts::add);
                    images(law, trial.solids).ifPresent(doubts::add);
                }
            } catch (PluginFailure failure) {
                // The run blames it, if it ever asks the same.
                return doubts;
            }
        }
        return doubts;
    }

    /** Whether code of the case fails at its end, as a signal from too short a table does. */
    public static Optional<String> atTheEnd(Case c) {
        double end = c.time().end();
        try {
            PluginFailure.vector("acceleration", () -> "fluid's acceleration", () -> c.fluid()
                    .acceleration()
                    .at(end));
            trial(c).askAll(end);
            return Optional.empty();
        } catch (PluginFailure failure) {
            return Optional.of("The run may not reach its end. At t = " + Words.number(end) + " s, "
                    + failure.getMessage()
                            .lines()
                            .findFirst()
                            .map(Words::sentence)
                            .orElse(""));
        }
    }

    /** Any fair spacing and speed serve, since no load is reported. */
    private static LawTrial trial(Case c) {
        double size = c.bodies().stream()
                .mapToDouble(body -> body.shape().reach())
                .min()
                .orElse(c.domain().size().length());
        return new LawTrial(c, size / 10, c.fluid().kinematicViscosity() / size);
    }

    private static Optional<String> farStart(Case c) {
        return c.bodies().stream()
                .filter(body -> body.position().minus(c.domain().origin()).length()
                        > FAR_START * c.domain().size().length() + body.shape().reach())
                .findFirst()
                .map(body -> "'" + body.name() + "' starts at " + Words.point(body.position())
                        + ", over a hundred boxes beyond a periodic side. Is a unit such as .mm missing?");
    }

    private static Optional<String> idle(GapLaw law, Solids solids) {
        boolean isIdle = !law.force.between().isEmpty()
                && solids.bodies.stream().filter(law::mayActOn).allMatch(RigidBody::isFixed);
        return Optional.of(
                        "The pair force '" + law.force.label()
                                + "' never acts, since two fixed solids are never a pair. To hold a body and still feel the force, leave its spin free: prescribe velocity: [0, 0].")
                .filter(doubt -> isIdle);
    }

    private static Optional<String> images(GapLaw law, Solids solids) {
        double[] reaches = solids.bodies.stream()
                .filter(law::mayActOn)
                .mapToDouble(body -> body.reach)
                .sorted()
                .toArray();
        boolean pairsBodies = solids.bodies.stream().anyMatch(law::isFrom)
                && solids.bodies.stream().anyMatch(law::isTo);
        double period = FarImages.shortestPeriod(solids.box);
        if (!pairsBodies || law.isLocal(reaches[0])) {
            return Optional.empty();
        }
        double range = law.range(reaches[reaches.length - 1], 0);
        double single = reaches.length == 1
                ? period - 2 * reaches[0]
                : period / 2 - reaches[reaches.length - 1] - reaches[reaches.length - 2];
        // A short range between bodies that fill the box meets two images too, but surprises nobody.
        if (range <= Math.max(single, period / 4)) {
            return Optional.empty();
        }
        return Optional.of("The range of the pair force '" + law.force.label() + "', " + Words.number(range)
                + " m, reaches more than one periodic image of a body. It acts with each image in range"
                + (range > FarImages.MOST_PERIODS * period
                        ? ", but is cut off at " + Words.number(FarImages.MOST_PERIODS * period) + " m"
                        : "")
                + ". That suits a force that fades with distance. For a bond, use a shorter range or a larger box.");
    }

    /** The order of a pair is the case's unless from: and to: decide it, so a law that tells the two apart is a trap. */
    private static Optional<String> oneSided(GapLaw law, LawTrial trial) {
        if (law.force.law().getClass().getPackageName().equals(Forces.class.getPackageName())) {
            return Optional.empty();
        }
        List<RigidBody> bodies =
                trial.solids.bodies.stream().filter(law::mayActOn).toList();
        return bodies.stream()
                .filter(law::isFrom)
                .limit(PAIRS_TRIED)
                .flatMap(one -> bodies.stream()
                        .filter(other -> !other.equals(one) && law.isTo(other) && !(one.isFixed() && other.isFixed()))
                        .filter(other -> !law.force.isDirected() || law.isFromTo(other, one))
                        .limit(PAIRS_TRIED)
                        .filter(other -> dependsOnOrder(law, trial, one, other))
                        .map(other -> oneSided(law, one.id < other.id ? one : other, one.id < other.id ? other : one)))
                .findFirst();
    }

    private static String oneSided(GapLaw law, RigidBody first, RigidBody second) {
        return "The pair force '" + law.force.label() + "' is one-sided: it gives another load if '" + first.name()
                + "' and '" + second.name() + "' change places. It is asked once for each pair, and `first` is '"
                + first.name() + "' only because that comes first in the case. "
                + (law.force.isDirected()
                        ? "Both are in from: and in to:, so write the law for both orders at once."
                        : "State the order with from: and to:.");
    }

    private static boolean dependsOnOrder(GapLaw law, LawTrial trial, RigidBody one, RigidBody other) {
        double size = Math.min(one.radius, other.radius);
        double range = Math.min(law.range(size, size / 10), trial.solids.box.longest());
        for (double share : GAPS) {
            try {
                Gap gap = trial.moveTo(one, other, share * range);
                double[] load = law.apply(gap, false);
                // A law that draws random numbers differs from itself.
                if (Arrays.equals(load, law.apply(gap, false)) && differ(load, law.apply(gap, true), size)) {
                    return true;
                }
            } catch (PluginFailure | IllegalArgumentException cannotBeTried) {
                return false;
            }
        }
        return false;
    }

    /** Each is a force along the normal and the tangent, and two torques. */
    private static boolean differ(double[] load, double[] reversed, double lever) {
        double size = 0;
        double difference = 0;
        for (int k = 0; k < load.length; k++) {
            size += Math.abs(load[k]) / (k < 2 ? 1 : lever);
            difference += Math.abs(load[k] - reversed[k]) / (k < 2 ? 1 : lever);
        }
        return difference > 1e-6 * size;
    }
}
