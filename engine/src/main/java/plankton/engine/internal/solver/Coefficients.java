package plankton.engine.internal.solver;

import plankton.engine.internal.operators.Operators;
import plankton.engine.internal.particles.Box;
import plankton.engine.model.Case;
import plankton.engine.model.Scheme;

/** The coefficients of the fluid's equations, and the fastest rates that they lead to. */
final class Coefficients {
    /** The roughness filter's eigenvalues lie between minus this and zero. */
    private static final double FILTER_RATE = 0.8;
    /** The gradient's largest eigenvalue, times the spacing. */
    private static final double WAVENUMBER = 1.1;
    /** The filter on the velocity, per speed over spacing: about a third of the damping of third-order upwinding. */
    static final double UPWINDING = 2;

    /** σ over the frequency of the box's lowest note: near the value that damps that note fastest. */
    private static final double SOUND_DAMPING = 0.4;

    private static final double DEFAULT_DENSITY_DIFFUSION = 1;

    final double viscosity;
    /** The wavenumber of the box's lowest note. */
    final double lowestWavenumber;

    double soundSpeed;
    /** The viscosity that would damp the lowest note as much as the narrow passages of the case do. */
    double resistance;

    private final double densityDiffusion;
    private final double smoothingRatio;
    private final boolean keepsInertia;
    /** That of the flow that viscosity takes longest to stop. */
    private final double slowestWavenumber;

    Coefficients(Case c, Box box, double smoothingRatio, boolean hasFreeOutflow) {
        this.smoothingRatio = smoothingRatio;
        keepsInertia = c.numerics().scheme() == Scheme.PREDICTOR_CORRECTOR;
        viscosity = c.fluid().kinematicViscosity();
        densityDiffusion = c.numerics().densityDiffusion().orElse(DEFAULT_DENSITY_DIFFUSION);
        double halfWave = Math.max(box.width() / (box.periodicX() ? 2 : 1), box.height() / (box.periodicY() ? 2 : 1));
        lowestWavenumber = Math.PI / (hasFreeOutflow ? 2 * halfWave : halfWave);
        double longest = Math.max(box.width(), box.height());
        double betweenSides =
                Math.min(box.periodicX() ? longest : box.width(), box.periodicY() ? longest : box.height());
        slowestWavenumber = Math.PI / betweenSides;
    }

    /**
     * The true inertia of fluid and bodies over that which they are given. In creeping flow, inertia delays the motion
     * far less than compressibility does, yet its smallness sets the cost. So it is raised until the two delays are
     * equal, at ν / c². A run then costs the same at a Reynolds number of 1e-9 as at 1e-3.
     */
    double lightness() {
        double ratio = soundSpeed / (viscosity * slowestWavenumber);
        return keepsInertia ? 1 : Math.min(1, ratio * ratio);
    }

    /** The filter on the pressure is the lesser of this and {@link #filterSpeed} over the spacing. */
    double filterRate() {
        return densityDiffusion * soundSpeed * soundSpeed / viscosity;
    }

    double filterSpeed() {
        return densityDiffusion * soundSpeed / smoothingRatio;
    }

    /** The rate at which the pressure and its running mean approach each other; none where viscosity damps all sound. */
    double soundDamping() {
        double viscous = 2 * lightness() * (viscosity + resistance) * lowestWavenumber;
        return SOUND_DAMPING * lowestWavenumber * Math.max(0, Math.sqrt(lightness()) * soundSpeed - viscous);
    }

    /** Short sound waves on a disordered cloud need a little damping even where the fluid is still. */
    double leastUpwindSpeed() {
        return 0.03 * soundSpeed;
    }

    /** The fastest decay, for the finest spacing and the largest speed of the fluid past a particle. */
    double decayRate(double spacing, double speed) {
        return lightness()
                * (Operators.STIFFNESS * viscosity / (spacing * spacing) + FILTER_RATE * upwinding(spacing, speed));
    }

    double pressureDecayRate(double spacing) {
        return FILTER_RATE * Math.min(filterRate(), filterSpeed() / spacing) + 2 * soundDamping();
    }

    double frequency(double spacing, double speed) {
        return WAVENUMBER * (Math.sqrt(lightness()) * soundSpeed + lightness() * speed) / spacing;
    }

    /** Only what viscosity does not already give: none up to a cell Reynolds number of 1. */
    private double upwinding(double spacing, double speed) {
        return UPWINDING * Math.max(0, speed + leastUpwindSpeed() - viscosity / spacing) / spacing;
    }
}
