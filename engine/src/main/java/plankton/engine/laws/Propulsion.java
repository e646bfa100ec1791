package plankton.engine.laws;

import plankton.engine.geometry.Vec;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.ForceLaw;
import plankton.engine.plugin.Load;

/** A force and its arm, both of which turn with the body. */
record Propulsion(Vec force, Vec arm) implements ForceLaw {
    Propulsion {
        if (!force.isFinite() || !arm.isFinite()) {
            throw new IllegalArgumentException("propulsion needs a finite force and arm");
        }
    }

    @Override
    public Load apply(BodyView body, double t) {
        return Load.of(force.rotated(body.angle()), arm.cross(force));
    }

    @Override
    public String toString() {
        return "propulsion";
    }
}
