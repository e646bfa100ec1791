package plankton.engine.plugin;

import plankton.engine.geometry.Vec;

/** A force through the centroid of a body and a torque about it, per unit depth. */
public record Load(Vec force, Vec torque) {
    public static final Load NONE = new Load(Vec.ZERO, Vec.ZERO);

    public static Load of(Vec force) {
        return new Load(force, Vec.ZERO);
    }

    /** A force with an anticlockwise torque. */
    public static Load of(Vec force, double torque) {
        return new Load(force, new Vec(0, 0, torque));
    }

    public static Load of(Vec force, Vec torque) {
        return new Load(force, torque);
    }

    public Load plus(Load other) {
        return new Load(force.plus(other.force), torque.plus(other.torque));
    }

    public Vec getForce() {
        return force;
    }

    public Vec getTorque() {
        return torque;
    }
}
