package plankton.engine.internal.bodies;

import plankton.engine.model.Force;
import plankton.engine.plugin.Load;

/** A force law of the case, on one body. */
final class BodyLaw extends Action {
    private final Force force;

    BodyLaw(int label, Force force, RigidBody body) {
        super(label, body, null);
        this.force = force;
    }

    @Override
    double[] load(double time) {
        Load load;
        try {
            load = force.law().apply(first, time);
        } catch (Throwable e) {
            throw PluginFailure.threw(force.label(), describe(), e).given(PluginFailure.given(first, time));
        }
        if (load == null || !load.force().isFinite() || !load.torque().isFinite()) {
            throw PluginFailure.notFinite(force.label(), describe(), load).given(PluginFailure.given(first, time));
        }
        return new double[] {load.force().x(), load.force().y(), load.torque().z()};
    }

    @Override
    double smoothLength() {
        return first.radius;
    }

    @Override
    boolean isInRange() {
        return true;
    }

    private String describe() {
        return "force '" + force.label() + "' on '" + first.name() + "'";
    }
}
