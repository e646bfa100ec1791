package plankton.engine.model;

import java.util.Locale;

/** How time advances. */
public enum Scheme {
    /** Long steps on stencils assembled at mid-step. */
    LONG_STEP,
    /** The scheme of Hu et al., with particles that follow the fluid. */
    PREDICTOR_CORRECTOR;

    /** The name of the scheme in a case. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
