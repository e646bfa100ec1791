package plankton.engine.model;

import plankton.engine.geometry.Vec;

/** The velocity of a wall, which is the same all along it. */
record Sliding(Signal<Vec> velocity) implements Profile {
    @Override
    public Vec at(Vec point, double across, Vec direction, double t) {
        return velocity.at(t);
    }

    @Override
    public boolean isSteady() {
        return velocity.isConstant();
    }
}
