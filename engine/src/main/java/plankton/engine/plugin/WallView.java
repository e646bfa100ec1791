package plankton.engine.plugin;

import plankton.engine.geometry.Vec;

/** One side of the box. */
public interface WallView {
    /** One of left, right, bottom and top. */
    String name();

    /** The force of the fluid on the wall. */
    Vec fluidForce();

    /** The force of the fluid and of the pair laws on the wall. */
    default Vec totalForce() {
        throw new UnsupportedOperationException("This view has no total force.");
    }

    default String getName() {
        return name();
    }

    default Vec getFluidForce() {
        return fluidForce();
    }

    default Vec getTotalForce() {
        return totalForce();
    }
}
