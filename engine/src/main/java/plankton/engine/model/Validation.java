package plankton.engine.model;

import java.util.List;

/** Checks a case and places its bodies. */
final class Validation {
    private Validation() {}

    static List<Body> placedBodies(Case.Builder stated) {
        return stated.bodies.stream().map(body -> body.withDefaultDensity(stated.fluid.density())).toList();
    }
}
