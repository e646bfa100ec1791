package plankton.engine.model;

import java.util.function.DoubleUnaryOperator;
import plankton.engine.geometry.Vec;

/** A flow normal to the side, with a speed that depends on the place across it and not on time. */
record SteadyProfile(DoubleUnaryOperator speed) implements Profile {
    @Override
    public Vec at(Vec point, double across, Vec direction, double t) {
        return direction.multiply(speed.applyAsDouble(across));
    }

    @Override
    public boolean isSteady() {
        return true;
    }
}
