package plankton.engine.model;

import plankton.engine.geometry.Vec;

/** What happens at a side of the box. */
public sealed interface Boundary {
    /** What leaves comes back through the opposite side. */
    record Periodic() implements Boundary {}

    /** A no-slip wall, which may slide along itself. */
    record Wall(Signal<Vec> velocity) implements Boundary {
        public static final Wall FIXED = new Wall(Signal.constant(Vec.ZERO));
    }

    /** Fluid enters with a prescribed velocity. */
    record Inflow(Profile profile) implements Boundary {}

    /** Fluid leaves with a prescribed velocity. */
    record Outflow(Profile profile) implements Boundary {}

    /** Fluid leaves as it likes. */
    record FreeOutflow() implements Boundary {}
}
