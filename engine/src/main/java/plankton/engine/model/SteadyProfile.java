package plankton.engine.model;

import plankton.engine.geometry.Vec;

/** A flow normal to the side that does not change in time. */
@FunctionalInterface
interface SteadyProfile extends Profile {
    double speed(double across);

    @Override
    default Vec at(Vec point, double across, Vec direction, double t) {
        return direction.multiply(speed(across));
    }

    @Override
    default boolean isSteady() {
        return true;
    }
}
