package plankton.engine.internal.near;

import plankton.engine.geometry.Vec;

/** A box, which repeats along its periodic axes. */
public record Tiling(Vec origin, Vec size, boolean periodicX, boolean periodicY) {
    /** The image of a point that is in the box along those axes. */
    public Vec wrapped(Vec point) {
        return point.minus(Vec.of(
                periodicX ? size.x() * Math.floor((point.x() - origin.x()) / size.x()) : 0,
                periodicY ? size.y() * Math.floor((point.y() - origin.y()) / size.y()) : 0));
    }
}
