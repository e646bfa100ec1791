package plankton.dsl.script.words;

import groovy.transform.NamedParam;
import java.util.Map;
import java.util.function.UnaryOperator;
import plankton.engine.model.Body;
import plankton.engine.model.Group;

/** The words of {@code bodies('name', count: n) { }}. */
public final class GroupWords extends SolidWords {
    private UnaryOperator<Group> seed = group -> group;
    private UnaryOperator<Group> gap = group -> group;

    GroupWords(String name) {
        super(Scope.BODIES, name);
    }

    /** Places the members at random, at least {@code gap} from any other surface. */
    @Usage("scatter seed: 1, gap: g")
    public void scatter(@NamedParam("seed") @NamedParam("gap") Map<String, ?> options) {
        NamedArguments given = named("scatter", options);
        if (given.has("seed")) {
            long value = given.value("seed") instanceof Long large ? large : given.count("seed");
            seed = group -> group.withSeed(value);
        }
        if (given.has("gap")) {
            double value = given.number("gap");
            gap = group -> group.withGap(value);
        }
    }

    Group group(Body template, int count) {
        return gap.apply(seed.apply(Group.scatter(template, count)));
    }
}
