package plankton.engine.plugin;

import plankton.engine.geometry.Vec;

/** One fluid particle. The view is reused from call to call: do not keep it. */
public interface ParticleView {
    /** Where the particle is. */
    Vec position();

    /** The velocity of the fluid there. */
    Vec velocity();

    /** Without the hydrostatic part. */
    double pressure();

    /** The corrected SPH gradient. */
    VelocityGradient velocityGradient();

    /** The curl of the velocity; read its {@code z}. */
    Vec vorticity();

    /** The square root of the area that the particle stands for. */
    double spacing();

    /** The local error estimate, from the difference of the direct and the recovered velocity gradient. */
    double recoveryError();

    /** The distance to the nearest surface plus that to the nearest one facing it; infinite if there is none. */
    double gapWidth();

    /** The distance to the surface of a body, the nearest member of a group, or a side. */
    double distanceTo(String name);

    default Vec getPosition() {
        return position();
    }

    default Vec getVelocity() {
        return velocity();
    }

    default double getPressure() {
        return pressure();
    }

    default VelocityGradient getVelocityGradient() {
        return velocityGradient();
    }

    default Vec getVorticity() {
        return vorticity();
    }

    default double getSpacing() {
        return spacing();
    }

    default double getRecoveryError() {
        return recoveryError();
    }

    default double getGapWidth() {
        return gapWidth();
    }
}
