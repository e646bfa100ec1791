package plankton.engine.model;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.near.Obstacle;
import plankton.engine.internal.near.Tiling;
import plankton.engine.internal.settings.Setting;
import plankton.engine.internal.settings.Setting.Resume;

/** The box and what happens at its sides. A side is a fixed no-slip wall unless stated. */
public final class Domain {

    @Setting(
            word = "origin",
            title = "the origin of the domain",
            meaning = "The lower left corner of the box; 0, 0 by default.",
            resume = Resume.REFUSES)
    private Vec origin = Vec.ZERO;

    private Vec size;
    private Map<Side, Boundary> boundaries = Map.of();

    private Domain() {}

    /** A closed box with its lower left corner at 0, 0. */
    public static Domain of(double width, double height) {
        return new Domain().withSize(Vec.of(width, height));
    }

    /** The lower left corner. */
    public Vec origin() {
        return origin;
    }

    public Domain withOrigin(Vec value) {
        return with(copy -> copy.origin = value);
    }

    /** The width and the height. */
    public Vec size() {
        return size;
    }

    public Domain withSize(Vec value) {
        return with(copy -> copy.size = value);
    }

    public Boundary boundary(Side side) {
        return boundaries.getOrDefault(side, Boundary.Wall.FIXED);
    }

    public Domain withBoundary(Side side, Boundary boundary) {
        Map<Side, Boundary> changed = new HashMap<>(boundaries);
        changed.put(side, boundary);
        return with(copy -> copy.boundaries = Map.copyOf(changed));
    }

    public boolean periodicX() {
        return boundary(Side.LEFT).isPeriodic();
    }

    public Domain withPeriodicX() {
        return withBoundary(Side.LEFT, new Boundary.Periodic()).withBoundary(Side.RIGHT, new Boundary.Periodic());
    }

    public boolean periodicY() {
        return boundary(Side.BOTTOM).isPeriodic();
    }

    public Domain withPeriodicY() {
        return withBoundary(Side.BOTTOM, new Boundary.Periodic()).withBoundary(Side.TOP, new Boundary.Periodic());
    }

    /** The point a fraction {@code across} of the way along a side, counted from its left or lower end. */
    public Vec pointOn(Side side, double across) {
        return switch (side) {
            case LEFT -> origin.plus(Vec.of(0, across * size.y()));
            case RIGHT -> origin.plus(Vec.of(size.x(), across * size.y()));
            case BOTTOM -> origin.plus(Vec.of(across * size.x(), 0));
            case TOP -> origin.plus(Vec.of(across * size.x(), size.y()));
        };
    }

    public double lengthOf(Side side) {
        return side == Side.LEFT || side == Side.RIGHT ? size.y() : size.x();
    }

    /** The periodic image of a point that lies between the periodic sides. */
    Vec wrapped(Vec point) {
        Vec offset = point.minus(origin);
        return point.minus(Vec.of(
                periodicX() ? size.x() * Math.floor(offset.x() / size.x()) : 0,
                periodicY() ? size.y() * Math.floor(offset.y() / size.y()) : 0));
    }

    Tiling tiling() {
        return new Tiling(origin(), size(), periodicX(), periodicY());
    }

    Obstacle behind(Side side) {
        return new Obstacle.HalfPlane(pointOn(side, 0), side.inward());
    }

    private Domain with(Consumer<Domain> change) {
        Domain copy = new Domain();
        copy.origin = origin;
        copy.size = size;
        copy.boundaries = boundaries;
        change.accept(copy);
        return copy;
    }
}
