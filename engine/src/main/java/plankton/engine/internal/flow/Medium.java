package plankton.engine.internal.flow;

import plankton.engine.model.Case;
import plankton.engine.model.Fluid;

/**
 * The fluid, as the equations see it.
 *
 * @param compressibility 1 / c², or zero
 */
record Medium(double density, double viscosity, double compressibility, boolean isCreeping) {
    static Medium of(Case c) {
        double soundSpeed = c.numerics().soundSpeed().orElse(Double.POSITIVE_INFINITY);
        Fluid fluid = c.fluid();
        return new Medium(
                fluid.density(), fluid.kinematicViscosity(), 1 / (soundSpeed * soundSpeed), fluid.isCreeping());
    }
}
