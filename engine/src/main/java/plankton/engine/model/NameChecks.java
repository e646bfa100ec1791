package plankton.engine.model;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import plankton.engine.internal.text.Names;

/** Checks that names are unique, and that each name a law uses stands for something. */
final class NameChecks {
    private static final List<String> BUILT_IN_SHARES = List.of("pressure", "viscous", "gravity");

    private final Mistakes mistakes;
    private final Case.Builder stated;

    /** The groups and single bodies first, so that a hint prefers them to the members of groups. */
    private final Set<String> solids = new LinkedHashSet<>();

    NameChecks(Mistakes mistakes, Case.Builder stated) {
        this.mistakes = mistakes;
        this.stated = stated;
    }

    void check() {
        usable(mistakes.at("", ""), "the case", stated.name);
        checkSolids();
        for (Force force : stated.forces) {
            Mistakes.At at = mistakes.at("force", force.label(), "");
            checkLabel(at, force.label());
            if (!solids.contains(force.on())) {
                at.word("on")
                        .fail("The force '" + force.label() + "' is on '" + force.on() + "', which is no body or group."
                                + Names.hint(force.on(), solids));
            }
        }
        stated.pairForces.forEach(this::checkPairForce);
        checkOutputs();
    }

    private void checkSolids() {
        stated.bodies.forEach(body -> addSolid(mistakes.at("body", body.name(), ""), body.name()));
        stated.groups.forEach(group -> addSolid(mistakes.at("bodies", group.name(), ""), group.name()));
        List<Body> named = Stream.concat(
                        stated.bodies.stream(),
                        stated.groups.stream().filter(Group::isOneBody).map(Group::template))
                .toList();
        for (Body body : named) {
            if (body.group().filter(solids::contains).isPresent()) {
                mistakes.at("body", body.name(), "")
                        .fail("The group of '" + body.name() + "' has the name of a body or of a scattered group.");
            }
        }
        named.forEach(body -> body.group().ifPresent(solids::add));
        for (Group group : stated.groups) {
            for (int i = 1; !group.isOneBody() && i <= group.count() && solids.size() <= 2 * Limits.BODIES; i++) {
                if (!solids.add(group.memberName(i)) && isDeclared(group.memberName(i))) {
                    mistakes.at("bodies", group.name(), "")
                            .fail("The group '" + group.name() + "' calls a member '" + group.memberName(i)
                                    + "', but that name is taken.");
                }
            }
        }
    }

    private boolean isDeclared(String name) {
        return stated.bodies.stream()
                        .anyMatch(
                                body -> body.name().equals(name) || body.group().equals(Optional.of(name)))
                || stated.groups.stream().anyMatch(group -> group.name().equals(name));
    }

    private void addSolid(Mistakes.At at, String name) {
        if (usable(at, "a body", name) && !solids.add(name)) {
            at.fail("Two bodies or groups are named '" + name + "'. Give each its own name.");
        }
    }

    private void checkPairForce(PairForce force) {
        Mistakes.At at = mistakes.at("pairForce", force.label(), "");
        String of = " of the pair force '" + force.label() + "'";
        checkLabel(at, force.label());
        if (!Double.isNaN(force.range())) {
            at.word("range").positive("The range" + of, force.range());
        } else if (at.resultOf("The range" + of, () -> force.law().range(1, 1))
                .filter(own -> own.isNaN())
                .isPresent()) {
            at.fail("The range" + of + " is missing. State the gap beyond which it does not act.");
        }
        List<String> walls = Arrays.stream(Side.values())
                .filter(side ->
                        stated.domain == null || stated.domain.boundary(side).isWall())
                .map(Side::label)
                .toList();
        String between = "The pair force '" + force.label() + (force.isDirected() ? "' names '" : "' is between '");
        for (String name : new LinkedHashSet<>(force.between())) {
            if (solids.contains(name) && walls.contains(name)) {
                at.word("between").fail(between + name + "', which is both a body and a wall. Rename the body.");
            } else if (!solids.contains(name) && !walls.contains(name)) {
                List<String> known =
                        Stream.concat(solids.stream(), walls.stream()).toList();
                String hint =
                        Side.labelled(name).isPresent() ? " That side is periodic or open." : Names.hint(name, known);
                at.word("between").fail(between + name + "', which is no body, group or wall." + hint);
            }
        }
        if (!force.between().isEmpty() && walls.containsAll(force.between())) {
            at.word("between").fail(between + force.between().get(0) + "' and another wall, so it would never act.");
        }
    }

    private void checkLabel(Mistakes.At at, String label) {
        if (usable(at, "a force", label) && BUILT_IN_SHARES.contains(label)) {
            at.fail("The label '" + label + "' is taken by a share of the load in bodies.csv. Choose another.");
        }
    }

    private void checkOutputs() {
        Set<String> metrics = new HashSet<>();
        for (Metric metric : stated.metrics) {
            Mistakes.At at = mistakes.at("metric", metric.name(), "");
            if (metric.name().equals("time")) {
                at.fail("A metric cannot be named 'time', which is the first column of series.csv.");
            } else if (usable(at, "a metric", metric.name()) && !metrics.add(metric.name())) {
                at.fail("Two metrics are named '" + metric.name() + "'. An expect is a metric too.");
            }
        }
        Set<String> lines = new HashSet<>();
        for (Output.Line line : stated.output.lines()) {
            Mistakes.At at = mistakes.at("output", line.name(), "line");
            if (usable(at, "a line", line.name()) && !lines.add(line.name().toLowerCase(Locale.ROOT))) {
                at.fail("Two lines are named '" + line.name() + "'. As they become files, letter case does not count.");
            }
        }
        Set<String> probes = new HashSet<>();
        for (Output.Probe probe : stated.output.probes()) {
            Mistakes.At at = mistakes.at("output", probe.name(), "probe");
            if (usable(at, "a probe", probe.name()) && !probes.add(probe.name())) {
                at.fail("Two probes are named '" + probe.name() + "'.");
            }
        }
    }

    private static boolean usable(Mistakes.At at, String owner, String name) {
        if (name == null || name.isBlank()) {
            return at.fail("The name of " + owner + " is empty.");
        }
        if (!StandardCharsets.UTF_8.newEncoder().canEncode(name)) {
            return at.fail("The name of " + owner + " holds half of a Unicode character.");
        }
        return name.length() <= Limits.NAME_LENGTH
                || at.fail("The name of " + owner + ", '" + name.substring(0, 20) + "...', has " + name.length()
                        + " characters; the limit is " + Limits.NAME_LENGTH + ".");
    }
}
