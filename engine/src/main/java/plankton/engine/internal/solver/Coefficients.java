package plankton.engine.internal.solver;

import plankton.engine.internal.operators.Operators;
import plankton.engine.internal.particles.Box;
import plankton.engine.model.Case;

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

    Coefficients(Case c, Box box, double smoothingRatio, boolean hasFreeOutflow) {
        this.smoothingRatio = smoothingRatio;
        viscosity = c.fluid().kinematicViscosity();
        densityDiffusion = c.numerics().densityDiffusion().orElse(DEFAULT_DENSITY_DIFFUSION);
        double halfWave = Math.max(box.width() / (box.periodicX() ? 2 : 1), box.height() / (box.periodicY() ? 2 : 1));
        lowestWavenumber = Math.PI / (hasFreeOutflow ? 2 * halfWave : halfWave);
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
        return SOUND_DAMPING
                * Math.max(0, lowestWavenumber * (soundSpeed - 2 * (viscosity + resistance) * lowestWavenumber));
    }

    /** Short sound waves on a disordered cloud need a little damping even where the fluid is still. */
    double leastUpwindSpeed() {
        return 0.03 * soundSpeed;
    }

    /** The fastest decay, for the finest spacing and the largest speed of the fluid past a particle. */
    double decayRate(double spacing, double speed) {
        return Operators.STIFFNESS * viscosity / (spacing * spacing) + FILTER_RATE * upwinding(spacing, speed);
    }

    double pressureDecayRate(double spacing) {
        return FILTER_RATE * Math.min(filterRate(), filterSpeed() / spacing) + 2 * soundDamping();
    }

    double frequency(double spacing, double speed) {
        return WAVENUMBER * (soundSpeed + speed) / spacing;
    }

    /** Only what viscosity does not already give: none up to a cell Reynolds number of 1. */
    private double upwinding(double spacing, double speed) {
        return UPWINDING * Math.max(0, speed + leastUpwindSpeed() - viscosity / spacing) / spacing;
    }
}
