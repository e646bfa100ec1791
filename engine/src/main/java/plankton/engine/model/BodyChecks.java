package plankton.engine.model;

import plankton.engine.geometry.Vec;
import plankton.engine.internal.text.Words;

/** Checks each body and group by itself. The checks return whether it can be placed. */
final class BodyChecks {
    private final Mistakes mistakes;
    private final double finest;
    private final Scheme scheme;

    /** The finest spacing is zero if the resolution is wrong itself. */
    BodyChecks(Mistakes mistakes, double finest, Scheme scheme) {
        this.mistakes = mistakes;
        this.finest = finest;
        this.scheme = scheme;
    }

    boolean check(Body body) {
        Mistakes.At at = mistakes.at("body", body.name(), "");
        boolean hasAngle = checkAllButPlace(at, body);
        return at.word("at").vector("The place of '" + body.name() + "'", body.position()) && hasAngle;
    }

    boolean check(Group group) {
        Mistakes.At at = mistakes.at("bodies", group.name(), "");
        String of = " of '" + group.name() + "'";
        boolean hasAngle = checkAllButPlace(at, group.template());
        boolean hasCount = at.word("count").within("The count" + of, group.count(), 1, Limits.BODIES);
        return at.word("scatter").within("The gap" + of, group.gap(), 0, Limits.MAGNITUDE) && hasCount && hasAngle;
    }

    private boolean checkAllButPlace(Mistakes.At at, Body body) {
        String of = " of '" + body.name() + "'";
        at.settings(body, of);
        double thickness = body.shape().thickness();
        if (thickness < finest * (1 - 1e-3)) {
            at.word("shape")
                    .fail("'" + body.name() + "' is " + Words.number(thickness, 3) + " m thick, thinner than the finest"
                            + " spacing of " + Words.number(finest, 3) + " m. Use a smaller spacing or more"
                            + " refinement, or check the units of its shape.");
        }
        checkCentreOfMass(at.word("centreOfMass"), body, "The centre of mass" + of);
        checkMotion(at, body, of);
        return at.word("angle").finite("The angle" + of, body.angle());
    }

    private void checkCentreOfMass(Mistakes.At at, Body body, String what) {
        Vec offset = body.centreOfMass();
        if (!at.isSound() || offset.length() == 0) {
            return;
        }
        if (offset.length() > body.shape().reach()) {
            at.fail(what + " is " + Words.number(offset.length(), 3)
                    + " m from its centroid, but the body reaches only "
                    + Words.number(body.shape().reach(), 3)
                    + " m. Give its offset from the centroid, and not its place in the box.");
        } else if (scheme == Scheme.PREDICTOR_CORRECTOR) {
            at.fail(
                    "The scheme 'predictor-corrector' knows only uniform bodies. Leave out the scheme or centreOfMass.");
        }
    }

    private static void checkMotion(Mistakes.At at, Body body, String of) {
        Mistakes.At prescribe = at.word("prescribe");
        body.prescribedVelocity()
                .ifPresent(velocity -> prescribe.vectorFrom("The prescribed velocity" + of, () -> velocity.at(0)));
        body.prescribedSpin()
                .flatMap(spin -> prescribe.resultOf("The prescribed spin" + of, () -> spin.at(0)))
                .ifPresent(spin -> prescribe.finite("The prescribed spin" + of, spin));
        Mistakes.At initial = at.word("initial");
        if (initial.vector("The initial velocity" + of, body.initialVelocity())
                && body.initialVelocity().length() > 0
                && body.prescribedVelocity().isPresent()) {
            initial.fail("The velocity" + of + " is fixed or prescribed, so it cannot have an initial one too.");
        }
        if (initial.finite("The initial spin" + of, body.initialSpin())
                && body.initialSpin() != 0
                && body.prescribedSpin().isPresent()) {
            initial.fail("The spin" + of + " is fixed or prescribed, so it cannot have an initial one too.");
        }
    }
}
