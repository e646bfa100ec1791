package plankton.engine.model;

import java.util.Optional;
import plankton.engine.geometry.Vec;

/** Checks the box, the fluid and the time, and how they go with the numerics. */
final class SettingChecks {
    private final Mistakes mistakes;

    SettingChecks(Mistakes mistakes) {
        this.mistakes = mistakes;
    }

    void box(Domain domain) {
        if (domain == null) {
            mistakes.at("domain", "").fail("The case has no domain. State the size of its box.");
            return;
        }
        Mistakes.At size = mistakes.at("domain", "size");
        if (domain.size() == null
                || (Double.isNaN(domain.size().x())
                        && Double.isNaN(domain.size().y()))) {
            size.fail("The size of the domain is missing, or is not a number.");
        } else {
            size.positive("The width in the size of the domain", domain.size().x());
            size.positive("The height in the size of the domain", domain.size().y());
        }
        mistakes.at("domain", "").settings(domain, "");
    }

    void fluid(Fluid fluid, Optional<Domain> box) {
        Mistakes.At at = mistakes.at("fluid", "");
        if (fluid == null) {
            at.fail("The case has no fluid. State its density, and its kinematicViscosity or dynamicViscosity.");
            return;
        }
        at.settings(fluid, "");
        if (fluid.givenKinematicViscosity().isPresent()) {
            at.word("kinematicViscosity").positive("The kinematicViscosity", fluid.kinematicViscosity());
        } else if (fluid.givenDynamicViscosity().isPresent()) {
            at.word("dynamicViscosity").positive("The dynamicViscosity", fluid.dynamicViscosity());
        } else {
            at.fail("The fluid has no viscosity. State kinematicViscosity (m^2/s) or dynamicViscosity (Pa s).");
        }
        at.word("acceleration").vectorFrom("The acceleration of the fluid", () -> fluid.acceleration()
                .at(0));
        if (box.isPresent() && fluid.initialVelocity().isPresent()) {
            // Off every line of symmetry, where a sound field may well be singular inside a body.
            Vec point = box.get()
                    .origin()
                    .plus(Vec.of(
                            0.173 * box.get().size().x(),
                            0.291 * box.get().size().y()));
            at.word("initialVelocity").resultOf("The initialVelocity", () -> fluid.initialVelocity()
                    .get()
                    .apply(point));
        }
        Mistakes.At hold = at.word("holdMeanVelocity");
        fluid.heldMeanVelocity()
                .filter(mean -> hold.isSound())
                .ifPresent(mean -> box.ifPresent(domain -> heldMean(hold, mean, domain)));
    }

    private static void heldMean(Mistakes.At at, Vec mean, Domain domain) {
        if (!domain.periodicX() && !domain.periodicY()) {
            at.fail("holdMeanVelocity needs a periodic direction: elsewhere the sides decide the mean flow.");
        } else if ((mean.x() != 0 && !domain.periodicX()) || (mean.y() != 0 && !domain.periodicY())) {
            at.fail("holdMeanVelocity asks for a mean flow along " + (domain.periodicX() ? "y" : "x")
                    + ", which is not periodic.");
        }
    }

    void time(Time time) {
        if (time == null) {
            mistakes.at("time", "").fail("The case has no time. State its end, or steady().");
            return;
        }
        if (time.isSteady()) {
            notInSteadyFlow("end", time.end() != 0);
            notInSteadyFlow("stopWhen", time.stopWhen().isPresent());
            notInSteadyFlow("stopWhenSteady", time.steadyTolerance().isPresent());
            return;
        }
        mistakes.at("time", "end").positive("The end time", time.end());
        mistakes.at("time", "").settings(time, "");
    }

    private void notInSteadyFlow(String word, boolean stated) {
        if (stated) {
            mistakes.at("time", word)
                    .fail("Give steady() or " + word
                            + ", not both: a steady flow is solved for directly, and no time passes.");
        }
    }

    /** Whether the numerics can solve the kind of flow. The fluid and the time are null if they are missing. */
    void kindOfFlow(Fluid fluid, Time time, Numerics numerics) {
        boolean creeping = fluid != null && fluid.isCreeping();
        if (numerics.scheme() == Scheme.PREDICTOR_CORRECTOR) {
            Mistakes.At at = mistakes.at("numerics", "scheme");
            if (creeping) {
                at.fail(
                        "The scheme 'predictor-corrector' needs inertia, and creeping() drops it. Leave out one of the two.");
            }
            if (time != null && time.isSteady()) {
                at.fail(
                        "The scheme 'predictor-corrector' can only step through time. Leave it out, or replace steady() by an end and stopWhenSteady.");
            }
        }
        if (creeping && numerics.soundSpeed().isPresent()) {
            mistakes.at("numerics", "soundSpeed")
                    .fail("Sound needs inertia, and creeping() drops it. Leave out soundSpeed or creeping().");
        }
    }
}
