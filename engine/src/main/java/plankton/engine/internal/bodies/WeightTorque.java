package plankton.engine.internal.bodies;

import plankton.engine.geometry.Vec;

/** The torque about the centroid of a weight that acts elsewhere. Buoyancy has none. */
final class WeightTorque extends Action {
    private final Vec gravity;

    WeightTorque(int label, RigidBody body, Vec gravity) {
        super(label, body, null);
        this.gravity = gravity;
    }

    @Override
    double[] load(double time) {
        return new double[] {0, 0, first.massMoment().cross(gravity).z()};
    }

    @Override
    double smoothLength() {
        return first.radius;
    }

    @Override
    boolean isInRange() {
        return true;
    }
}
