package plankton.engine.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plankton.engine.internal.bodies.LawTrial;
import plankton.engine.internal.bodies.PluginFailure;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.results.Plan;
import plankton.engine.internal.solver.Breakdown;
import plankton.engine.internal.text.Names;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Case;
import plankton.engine.model.Force;
import plankton.engine.model.PairForce;
import plankton.engine.model.Side;
import plankton.engine.plugin.Load;

/** The load of one law on one body, as a function of one variable, without any flow. All else is as at the start. */
public final class LawCurve {
    /** What can be varied. The first three are in the order of a body's coordinates. */
    public static final List<String> VARIABLES = List.of("x", "y", "angle", "gap", "time");

    private final String label;
    private final String variable;
    private final LawTrial trial;
    private final RigidBody body;
    /** Null unless the gap is varied. */
    private final Solid partner;

    /**
     * @param on the body or its group; by default the first that the law acts on
     * @param with the other solid of a gap; by default the nearest
     * @throws IllegalArgumentException if the case has no such law, body or pair
     */
    public LawCurve(Case c, String label, String variable, Optional<String> on, Optional<String> with) {
        this.label = label;
        this.variable = variable;
        List<String> labels = Stream.concat(
                        c.forces().stream().map(Force::label),
                        c.pairForces().stream().map(PairForce::label))
                .distinct()
                .toList();
        if (!labels.contains(label)) {
            throw new IllegalArgumentException("There is no law '" + label + "'." + Names.hint(label, labels));
        }
        Optional<PairForce> pairs = c.pairForces().stream()
                .filter(force -> force.label().equals(label))
                .findFirst();
        if (variable.equals("gap") && pairs.isEmpty()) {
            throw new IllegalArgumentException(
                    "'" + label + "' is a force on one body, and has no gap. Vary x, y, angle or time.");
        }
        trial = pairs.isPresent()
                ? withParticles(c)
                : new LawTrial(c, c.domain().size().length(), 0);
        Optional<String> wanted = on.or(() -> pairs.stream()
                .flatMap(force -> force.between().stream())
                .filter(name -> Side.labelled(name).isEmpty())
                .findFirst());
        body = chosen(trial.targets(label), wanted, "'" + label + "' does not act on");
        partner = variable.equals("gap")
                ? chosen(trial.partners(label, body), with, "'" + label + "' does not pair '" + body.name() + "' with")
                : null;
    }

    /** Such as "on 'bead', from 'bottom'". */
    public String subject() {
        return "on '" + body.name() + "'" + (partner == null ? "" : ", from '" + partner.name() + "'");
    }

    /** The load at a value of the variable. If the law fails there, it throws an {@link InvalidCaseException}. */
    public Load at(double value) {
        try {
            return switch (variable) {
                case "time" -> trial.atTime(label, body, value);
                case "gap" -> trial.atGap(label, body, partner, value);
                default -> trial.atPose(label, body, VARIABLES.indexOf(variable), value);
            };
        } catch (PluginFailure failure) {
            throw UserCode.asMistake(new Breakdown(
                    "At " + variable + " = " + Words.number(value) + ", " + failure.getMessage(),
                    failure.label(),
                    failure.getCause()));
        }
    }

    /** A pair law may read the spacing and the speed, which are those that a run would start with. */
    private static LawTrial withParticles(Case c) {
        Plan plan = Preview.of(c, 1).plan();
        double speed = plan.speed() > 0 ? plan.speed() : 1e-3 * c.fluid().kinematicViscosity() / plan.length();
        return new LawTrial(c, plan.finestSpacing(), speed);
    }

    private static <T extends Solid> T chosen(List<T> choices, Optional<String> name, String refusal) {
        return choices.stream()
                .filter(solid -> name.map(solid::answersTo).orElse(true))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        name.isEmpty() || choices.isEmpty()
                                ? refusal + " anything. Two fixed solids are never a pair."
                                : refusal + " '" + name.get() + "'."
                                        + Names.hint(
                                                        name.get(),
                                                        choices.stream()
                                                                .map(Solid::name)
                                                                .toList())
                                                .replace("The case has", "The choices are")));
    }
}
