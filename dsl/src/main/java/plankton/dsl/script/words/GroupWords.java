package plankton.dsl.script.words;

import groovy.transform.NamedParam;
import java.util.Map;
import java.util.function.Function;
import plankton.engine.model.Body;
import plankton.engine.model.Group;

/** The words of {@code bodies('name', count: n) { }}. */
public final class GroupWords extends SolidWords {
    private Function<Group, Group> placing = group -> group;

    GroupWords(String name) {
        super(Scope.BODIES, name);
    }

    /** Places the members at random, at least {@code gap} from any other surface. */
    @Usage("scatter seed: 1, gap: g")
    public void scatter(@NamedParam("seed") @NamedParam("gap") @NamedParam("randomAngles") Map<String, ?> options) {
        NamedArguments given = named("scatter", options);
        if (given.has("seed")) {
            long seed = given.value("seed") instanceof Long large ? large : given.count("seed");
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
}
