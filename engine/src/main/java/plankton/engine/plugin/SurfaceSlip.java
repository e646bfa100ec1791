package plankton.engine.plugin;

import plankton.engine.geometry.Vec;

/** A velocity of the fluid relative to the surface of a body, such as that of a swimmer's cilia. */
@FunctionalInterface
public interface SurfaceSlip extends Plugin {
    /** Both the point, measured from the centroid, and the velocity are in the frame of the body. */
    Vec at(Vec point, double t);
}
