package plankton.engine.internal.bodies;

import java.util.List;
import plankton.engine.model.Force;
import plankton.engine.plugin.Load;

/** A force law of the case, bound to the bodies that it acts on. */
final class BodyLaw {
    final List<RigidBody> targets;
    private final Force force;

    BodyLaw(Force force, Solids solids) {
        this.force = force;
        targets = solids.bodies.stream()
                .filter(body -> body.answersTo(force.on()))
                .toList();
    }

    /** Adds the force in x and y and the torque to {@code loads}, from {@code at} on. */
    void add(RigidBody body, double time, double[] loads, int at) {
        Load load;
        try {
            load = force.law().apply(body, time);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw PluginFailure.threw(force.label(), describe(body), e);
        }
        if (load == null || !load.force().isFinite() || !load.torque().isFinite()) {
            throw PluginFailure.notFinite(force.label(), describe(body), load);
        }
        loads[at] += load.force().x();
        loads[at + 1] += load.force().y();
        loads[at + 2] += load.torque().z();
    }

    private String describe(RigidBody body) {
        return "force '" + force.label() + "' on '" + body.name() + "'";
    }
}
