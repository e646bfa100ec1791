package plankton.engine.model;

import java.util.Locale;

/** How the fluid is held to solid surfaces. */
public enum NoSlip {
    /** Points on the surface join the fit of the operators. */
    SURFACE_FIT,
    /** The extrapolated ghost particles of Hu et al. */
    GHOSTS;

    /** The name of the condition in a case. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
