package plankton.dsl.script.words;

import groovy.transform.NamedParam;
import java.util.Map;
import java.util.function.Function;
import plankton.dsl.script.mistakes.Misuse;
import plankton.engine.geometry.Vec;
import plankton.engine.model.Body;
import plankton.engine.model.Case;
import plankton.engine.model.Group;

/** The words of {@code bodies('name', count: n) { }}, and of one member of a group from a list. */
public final class GroupWords extends SolidWords {
    private final boolean isMember;
    private Function<Group, Group> placing = group -> group;
    /** The word that has placed it; empty if none has. */
    private String placedBy = "";

    GroupWords(String name, boolean isMember) {
        super(Scope.BODIES, name);
        this.isMember = isMember;
    }

    @Help(
            meaning = "Places the centroid of one member of a group from a list.",
            example = "bodies('post', from: [0.04, 0.07]) { x -> shape circle(5.mm); at x, 0.06 }")
    @Yielding
    @Usage("at x, y")
    public void at(Vec centroid) {
        if (!isMember) {
            throw new Misuse(
                    "`at` belongs in `body { }`, or in a group from a list: `bodies('name', from: list) { item -> ... }`. A group with a `count:` is scattered.");
        }
        placeBy("at");
        change(body -> body.withPosition(centroid));
    }

    @Help(
            meaning =
                    "Places members at random, at least `gap:` from any other surface. The same `seed:` gives the same "
                            + "places. `randomAngles: true` also turns each.",
            example = "bodies('grain', count: 5) { shape ellipse(7.mm, 5.mm); scatter seed: 4, gap: 3.mm }")
    @Usage("scatter seed: 1, gap: g")
    public void scatter(@NamedParam("seed") @NamedParam("gap") @NamedParam("randomAngles") Map<String, ?> options) {
        NamedArguments given = named("scatter", options);
        placeBy("scatter");
        if (given.has("seed")) {
            long seed = Values.seed(given.value("seed"), "`seed:` of `scatter` must be");
            placing = placing.andThen(group -> group.withSeed(seed));
        }
        if (given.has("gap")) {
            double gap = given.number("gap");
            placing = placing.andThen(group -> group.withGap(gap));
        }
        if (given.has("randomAngles")) {
            boolean turned = given.flag("randomAngles");
            placing = placing.andThen(group -> group.withRandomAngles(turned));
        }
    }

    Group group(Body template, int count) {
        return placing.apply(Group.scatter(template, count));
    }

    /** A member is scattered if it says so, and otherwise lies like a single body. */
    void addMember(Body member, Case.Builder stated) {
        if (placedBy.equals("scatter")) {
            stated.group(placing.apply(Group.scatter(member)));
        } else {
            stated.body(member);
        }
    }

    private void placeBy(String word) {
        if (!placedBy.isEmpty() && !placedBy.equals(word)) {
            throw new Misuse("Give `at` or `scatter`, not both: each places '" + subject() + "'.");
        }
        placedBy = word;
    }
}
