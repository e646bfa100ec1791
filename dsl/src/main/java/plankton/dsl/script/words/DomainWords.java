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

    @Help(meaning = "The width and the height of the box, in metres.", example = "domain { size 100.mm, 50.mm }")
    @Usage("size width, height")
    public void size(double width, double height) {
        size(new Vec(width, height));
    }

    public void size(Vec size) {
        domain = domain.withSize(size);
    }

    @Help(example = "domain { origin -0.05, -0.05 }")
    @Usage("origin x, y")
    public void origin(double x, double y) {
        origin(new Vec(x, y));
    }

    public void origin(Vec corner) {
        domain = domain.withOrigin(corner);
    }

    @Help(
            meaning = "What leaves through one side comes back through the opposite one.",
            example = "domain { periodic 'x', 'y' }")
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

    @Help(
            meaning = "A no-slip wall that slides along itself, at a constant velocity or at `{ t -> vec }`.",
            example = "domain { wall 'top', velocity: { t -> vec(1e-3 * sin(t), 0) } }")
    @Usage("wall 'top', velocity: [u, 0]")
    public void wall(@NamedParam("velocity") Map<String, ?> motion, String side) {
        NamedArguments given = named("wall", motion);
        Boundary wall = given.has("velocity") ? new Boundary.Wall(given.vectorSignal("velocity")) : Boundary.Wall.FIXED;
        set(side(side), "wall", wall);
    }

    @Help(
            meaning = "Fluid enters with a profile: `parabolic(mean: u)`, `uniform(u)` or `{ point, t -> vec }`.",
            example = "domain { inflow 'left', profile: parabolic(mean: 1e-3); outflow 'right' }")
    @Usage("inflow 'left', profile: parabolic(mean: u)")
    public void inflow(@NamedParam("profile") Map<String, ?> flow, String side) {
        set(side(side), "inflow", new Boundary.Inflow(named("inflow", flow).profile("profile")));
    }

    @Help(
            meaning = "Fluid leaves with a profile or, without one, as the flow decides.",
            example = "domain { inflow 'left', profile: uniform(1e-3); outflow 'right' }")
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
