package plankton.engine.model;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import plankton.engine.geometry.Bounds;
import plankton.engine.geometry.Contour;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.near.Figure;

/**
 * A body where it starts, for tests of distance.
 *
 * @param shape turned as the body is, with its centroid at the origin
 */
record Solid(Body body, Shape shape, Vec centre) {
    /** A walk along a surface takes no more steps than this, so it may miss an overlap shallower than one of them. */
    private static final int MOST_STEPS = 20_000;

    static Solid of(Body body) {
        return new Solid(body, body.angle() == 0 ? body.shape() : body.shape().rotated(body.angle()), body.position());
    }

    Solid movedTo(Vec place) {
        return new Solid(body, shape, place);
    }

    Figure figure() {
        return Figure.of(shape, centre, 0);
    }

    Bounds bounds() {
        Bounds own = shape.bounds();
        return new Bounds(
                own.minX() + centre.x(), own.minY() + centre.y(), own.maxX() + centre.x(), own.maxY() + centre.y());
    }

    double distance(Vec point) {
        return shape.distance(point.x() - centre.x(), point.y() - centre.y());
    }

    /** The distance to a side of the box; negative if this reaches beyond it. */
    double clearance(Domain domain, Side side) {
        Bounds bounds = bounds();
        Vec corner = domain.pointOn(side, 0);
        return switch (side) {
            case LEFT -> bounds.minX() - corner.x();
            case RIGHT -> corner.x() - bounds.maxX();
            case BOTTOM -> bounds.minY() - corner.y();
            case TOP -> corner.y() - bounds.maxY();
        };
    }

    /** A place where the two are no more than {@code gap} apart, if there is one. */
    Optional<Vec> contactWith(Solid other, double gap) {
        Vec between = other.centre.minus(centre);
        double touching = gap + 1e-9 * Math.min(shape.reach(), other.shape.reach());
        if (between.length() > shape.reach() + other.shape.reach() + touching) {
            return Optional.empty();
        }
        if (shape.isCircle() && other.shape.isCircle()) {
            return Optional.of(centre.plus(between.multiply(shape.reach() / (shape.reach() + other.shape.reach()))));
        }
        return surfacePointWithin(other::distance, touching)
                .or(() -> other.surfacePointWithin(this::distance, touching));
    }

    /** A point of the surface at which a distance is at most a limit. Steps are as long as the distance makes safe. */
    Optional<Vec> surfacePointWithin(ToDoubleFunction<Vec> distance, double limit) {
        SurfacePoint surface = new SurfacePoint();
        for (Contour contour : shape.contours()) {
            double arc = 0;
            while (arc < contour.length()) {
                contour.at(arc, surface);
                Vec point = centre.plus(Vec.of(surface.x, surface.y));
                double room = distance.applyAsDouble(point) - limit;
                if (room <= 0) {
                    return Optional.of(point);
                }
                arc += Math.max(room, contour.length() / MOST_STEPS);
            }
        }
        return Optional.empty();
    }
}
