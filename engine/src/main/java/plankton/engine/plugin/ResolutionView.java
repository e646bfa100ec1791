package plankton.engine.plugin;

import java.util.List;

/** The particle budget of a case, as a criterion sees it before the run starts. */
public interface ResolutionView {
    /** The spacing that the particles would have if all were alike. */
    double spacing();

    /** The smallest spacing allowed. */
    double finest();

    /** The largest spacing allowed. */
    double coarsest();

    /** The number of particles, which stays constant. */
    int particles();

    /** The area of the box less that of the bodies. */
    double fluidArea();

    /** The area of the fluid within {@code distance} of the named bodies, groups or sides. */
    double areaWithin(double distance, List<String> names);

    /** What to multiply a count of particles by: 1, unless a convergence study has changed the case's spacing. */
    default double countScale() {
        return 1;
    }

    default double getSpacing() {
        return spacing();
    }

    default double getFinest() {
        return finest();
    }

    default double getCoarsest() {
        return coarsest();
    }

    default int getParticles() {
        return particles();
    }

    default double getFluidArea() {
        return fluidArea();
    }
}
