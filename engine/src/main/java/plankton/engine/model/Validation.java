package plankton.engine.model;

import java.util.List;
import java.util.Optional;

/** Checks a case and places its bodies. A check is skipped only if what it builds on is already reported as wrong. */
final class Validation {
    private Validation() {}

    /**
     * Every body of the case, in its place and with its density.
     *
     * @throws InvalidCaseException with all the mistakes
     */
    static List<Body> placedBodies(Case.Builder stated) {
        Mistakes mistakes = new Mistakes();
        SettingChecks settings = new SettingChecks(mistakes);
        boolean hasBox = mistakes.passes(() -> settings.box(stated.domain));
        Optional<Domain> box = hasBox ? Optional.of(stated.domain) : Optional.empty();
        settings.fluid(stated.fluid, box);
        mistakes.at("gravity", "").vector("Gravity", stated.gravity);
        boolean hasResolution =
                mistakes.passes(() -> new ResolutionChecks(mistakes, stated.resolution, box).check(stated.numerics));
        boolean hasTime = mistakes.passes(() -> settings.time(stated.time));
        double end = hasTime ? stated.time.end() : 0;
        mistakes.at("numerics", "").settings(stated.numerics, "");
        settings.kindOfFlow(stated.fluid, stated.time, stated.numerics);
        new OutputChecks(mistakes, box, end).check(stated.output, stated.metrics);

        BodyChecks bodyChecks =
                new BodyChecks(mistakes, hasResolution ? stated.resolution.finest() : 0, stated.numerics.scheme());
        List<Body> sound = stated.bodies.stream().filter(bodyChecks::check).toList();
        List<Group> groups = stated.groups.stream().filter(bodyChecks::check).toList();
        double total =
                stated.bodies.size() + groups.stream().mapToDouble(Group::count).sum();
        boolean few = total <= Limits.BODIES
                || mistakes.at("bodies", "count")
                        .fail("The case has " + Limits.count(total) + " bodies; the limit is "
                                + Limits.count(Limits.BODIES) + ".");
        new NameChecks(mistakes, stated).check();

        List<Body> bodies = List.of();
        if (hasBox && few) {
            bodies = new Placement(mistakes, stated.domain).place(sound, groups);
            new BoundaryChecks(mistakes, stated.domain, end, bodies).check();
            stated.pairForces.forEach(new LeastGapChecks(mistakes, stated.domain, bodies)::check);
        }
        mistakes.throwIfAny();
        return bodies.stream()
                .map(body -> body.withDefaultDensity(stated.fluid.density()))
                .toList();
    }
}
