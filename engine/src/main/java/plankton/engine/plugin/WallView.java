package plankton.engine.plugin;

import plankton.engine.geometry.Vec;

/** One side of the box. */
public interface WallView {
    /** One of left, right, bottom and top. */
    String name();

    /** The force of the fluid on the wall. */
    Vec fluidForce();

    default String getName() {
        return name();
    }

    default Vec getFluidForce() {
        return fluidForce();
    }
}
