package plankton.engine.plugin;

/** The properties of the fluid. */
public interface FluidView {
    /** In kg/m^3. */
    double density();

    /** In m^2/s. */
    double kinematicViscosity();

    /** In Pa s. */
    double dynamicViscosity();

    default double getDensity() {
        return density();
    }

    default double getKinematicViscosity() {
        return kinematicViscosity();
    }

    default double getDynamicViscosity() {
        return dynamicViscosity();
    }
}
