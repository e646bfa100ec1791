package plankton.dsl.script.words;

import groovy.transform.NamedParam;
import java.util.EnumMap;
import java.util.Map;
import plankton.dsl.script.mistakes.Misuse;
import plankton.engine.geometry.Vec;
import plankton.engine.model.Boundary;
import plankton.engine.model.Domain;
import plankton.engine.model.Side;

/** The words of {@code domain { }}: the box and its sides. */
public final class DomainWords extends Block {
    private Domain domain = Domain.of(Double.NaN, Double.NaN);
    private final Map<Side, String> stated = new EnumMap<>(Side.class);

    DomainWords() {
        super(Scope.DOMAIN);
    }

    @Usage("size width, height")
    public void size(double width, double height) {
        size(new Vec(width, height));
    }

    public void size(Vec size) {
        domain = domain.withSize(size);
    }

    /** The lower left corner; 0, 0 by default. */
    @Usage("origin x, y")
    public void origin(double x, double y) {
        origin(new Vec(x, y));
    }

    public void origin(Vec corner) {
        domain = domain.withOrigin(corner);
    }

    @Usage("periodic 'x'")
    public void periodic(String direction) {
        boolean alongX = Values.choice(direction, new String[] {"x", "y"}, label -> label, "a direction")
                .equals("x");
        Side side = alongX ? Side.LEFT : Side.BOTTOM;
        set(side, "periodic", new Boundary.Periodic());
        set(side.opposite(), "periodic", new Boundary.Periodic());
    }

    @Usage("periodic 'x', 'y'")
    public void periodic(String direction, String other) {
        periodic(direction);
        periodic(other);
    }

    /** A no-slip wall, which slides at a constant velocity or at {@code { t -> vec }}. */
    @Usage("wall 'top', velocity: [u, 0]")
    public void wall(@NamedParam("velocity") Map<String, ?> motion, String side) {
        NamedArguments given = named("wall", motion);
        Boundary wall = given.has("velocity") ? new Boundary.Wall(given.vectorSignal("velocity")) : Boundary.Wall.FIXED;
        set(side(side), "wall", wall);
    }

    @Usage("inflow 'left', profile: parabolic(mean: u)")
    public void inflow(@NamedParam("profile") Map<String, ?> flow, String side) {
        set(side(side), "inflow", new Boundary.Inflow(named("inflow", flow).profile("profile")));
    }

    @Usage("outflow 'right', profile: parabolic(mean: u)")
    public void outflow(@NamedParam("profile") Map<String, ?> flow, String side) {
        NamedArguments given = named("outflow", flow);
        Boundary outflow =
                given.has("profile") ? new Boundary.Outflow(given.profile("profile")) : new Boundary.FreeOutflow();
        set(side(side), "outflow", outflow);
    }

    /** The fluid leaves as it likes. */
    @Usage("outflow 'right'")
    public void outflow(String side) {
        outflow(Map.of(), side);
    }

    Domain domain() {
        return domain;
    }

    private static Side side(String label) {
        return Values.choice(label, Side.values(), Side::label, "a side");
    }

    private void set(Side side, String word, Boundary boundary) {
        String earlier = stated.putIfAbsent(side, word);
        if (earlier != null) {
            throw new Misuse("The " + side.label() + " side is already stated, by `" + earlier + "`.");
        }
        domain = domain.withBoundary(side, boundary);
    }
}
