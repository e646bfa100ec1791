package plankton.engine.model;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Copies of one body, named {@code name-1} to {@code name-n} and placed at random without overlap. */
public final class Group {
    private Body template;
    private int count;
    private long seed = 1;
    private boolean randomAngles;
    private boolean oneBody;
    private OptionalDouble gap = OptionalDouble.empty();

    private Group() {}

    /** The group takes the name of the template. Its members keep everything but its position. */
    public static Group scatter(Body template, int count) {
        Group group = new Group();
        group.template = Objects.requireNonNull(template, "template");
        group.count = count;
        return group;
    }

    /** One body at a random place. It keeps its name and its group, so the members of a group may differ. */
    public static Group scatter(Body body) {
        return scatter(body, 1).with(copy -> copy.oneBody = true);
    }

    public String name() {
        return template.name();
    }

    public Body template() {
        return template;
    }

    public int count() {
        return count;
    }

    /** The same seed gives the same places on every machine. */
    public long seed() {
        return seed;
    }

    public Group withSeed(long value) {
        return with(copy -> copy.seed = value);
    }

    /** The least distance between a member and any other surface; by default a tenth of its equivalent radius. */
    public double gap() {
        return gap.orElse(0.1 * Math.sqrt(template.shape().area() / Math.PI));
    }

    public Group withGap(double value) {
        return with(copy -> copy.gap = OptionalDouble.of(value));
    }

    /** Whether each member gets a random angle in place of that of the template. */
    public boolean randomAngles() {
        return randomAngles;
    }

    public Group withRandomAngles(boolean value) {
        return with(copy -> copy.randomAngles = value);
    }

    String memberName(int number) {
        return oneBody ? name() : name() + "-" + number;
    }

    String memberGroup() {
        return oneBody ? template.group().orElse(name()) : name();
    }

    boolean isOneBody() {
        return oneBody;
    }

    private Group with(Consumer<Group> change) {
        Group copy = new Group();
        copy.template = template;
        copy.count = count;
        copy.seed = seed;
        copy.randomAngles = randomAngles;
        copy.gap = gap;
        copy.oneBody = oneBody;
        change.accept(copy);
        return copy;
    }
}
