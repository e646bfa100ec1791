package plankton.engine.internal.flow;

import plankton.engine.geometry.Vec;

/** The equations could not be solved. The place is that of the largest residual. */
public final class Unsolved extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Vec place;

    Unsolved(String what, Vec place) {
        super(what, null, false, false);
        this.place = place;
    }

    public Vec place() {
        return place;
    }
}
