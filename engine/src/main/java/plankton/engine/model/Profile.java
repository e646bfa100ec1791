package plankton.engine.model;

import plankton.engine.geometry.Vec;

/** The velocity on an open side. */
@FunctionalInterface
public interface Profile {
    /** Plane Poiseuille flow with this mean speed. */
    static Profile parabolic(double mean) {
        return new SteadyProfile(across -> 6 * mean * across * (1 - across));
    }

    static Profile uniform(double speed) {
        return new SteadyProfile(across -> speed);
    }

    /**
     * The velocity at a point of the side.
     *
     * @param across from 0 at the left or lower end of the side to 1 at the other
     * @param direction the unit normal along the flow: inward for an inflow, outward for an outflow
     */
    Vec at(Vec point, double across, Vec direction, double t);

    default boolean isSteady() {
        return false;
    }
}
