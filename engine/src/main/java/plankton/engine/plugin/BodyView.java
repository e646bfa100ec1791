package plankton.engine.plugin;

import java.util.Map;
import plankton.engine.geometry.Vec;

/** A rigid body at one instant. The view is live: copy what you want to keep. */
public interface BodyView {
    /** The name given in the case. */
    String name();

    /** The centroid. It is not wrapped by periodic sides, so a path is continuous. */
    Vec position();

    /** The velocity of the centroid. */
    Vec velocity();

    /** In radians, anticlockwise, and not wrapped. */
    double angle();

    /** The angular velocity, anticlockwise. */
    double spin();

    /** Per unit depth. */
    double mass();

    /** The moment of inertia about the centroid, per unit depth. */
    double inertia();

    /** The area of the shape. */
    double area();

    /** What the case attached to this body for its own laws. */
    Map<String, Object> data();

    /** The force of pressure and viscous stress, without buoyancy. */
    Vec fluidForce();

    /** The torque of pressure and viscous stress about the centroid; read its {@code z}. */
    Vec fluidTorque();

    /** The force of the fluid, of the laws, and of weight less buoyancy. A law cannot read it, since it holds the law's own. */
    default Vec totalForce() {
        throw new UnsupportedOperationException("This view has no total force.");
    }

    /** The torque of the same loads about the centroid; read its {@code z}. */
    default Vec totalTorque() {
        throw new UnsupportedOperationException("This view has no total torque.");
    }

    /** From this centroid to that of the nearest periodic image of {@code other}; within a pair, of the image that it meets. */
    Vec separationTo(BodyView other);

    default String getName() {
        return name();
    }

    default Vec getPosition() {
        return position();
    }

    default Vec getVelocity() {
        return velocity();
    }

    default double getAngle() {
        return angle();
    }

    default double getSpin() {
        return spin();
    }

    default double getMass() {
        return mass();
    }

    default double getInertia() {
        return inertia();
    }

    default double getArea() {
        return area();
    }

    default Map<String, Object> getData() {
        return data();
    }

    default Vec getFluidForce() {
        return fluidForce();
    }

    default Vec getFluidTorque() {
        return fluidTorque();
    }

    default Vec getTotalForce() {
        return totalForce();
    }

    default Vec getTotalTorque() {
        return totalTorque();
    }
}
