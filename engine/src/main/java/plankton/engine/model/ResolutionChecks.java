package plankton.engine.model;

import java.util.Optional;
import java.util.OptionalDouble;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.text.Words;

/** Checks a spacing or an accuracy, and that the words of one are not used with the other. */
final class ResolutionChecks {
    /** An accuracy in this range was most likely meant in percent. */
    private static final double[] PERCENTS = {0.2, 20};

    private final Mistakes.At at;
    private final Resolution resolution;
    private final Optional<Domain> box;

    ResolutionChecks(Mistakes mistakes, Resolution resolution, Optional<Domain> box) {
        at = mistakes.at("resolution", "");
        this.resolution = resolution;
        this.box = box;
    }

    void check(Numerics numerics) {
        if (resolution == null) {
            at.fail("The resolution of the case is null. Leave it out for an accuracy of 1%.");
        } else if (resolution.hasSpacing()) {
            spacing();
        } else if (numerics.scheme() == Scheme.PREDICTOR_CORRECTOR) {
            at.fail("The scheme 'predictor-corrector' keeps a constant number of particles. State their spacing.");
        } else {
            accuracy();
        }
    }

    private void spacing() {
        at.settings(resolution, "");
        if (at.word("spacing").isSound()) {
            box.ifPresent(domain -> particleCount(at.word("spacing"), resolution.spacing(), domain));
        }
        notWithSpacing("accuracy", resolution.accuracy());
        notWithSpacing("finest", resolution.finestLimit());
        notWithSpacing("coarsest", resolution.coarsestLimit());
        notWithSpacing("budget", resolution.budget());
        boolean guided =
                resolution.criterion().isPresent() || resolution.primer().isPresent();
        Mistakes.At refine = at.word("refine");
        if (refine.isSound() && resolution.refinement() > 1 && !guided) {
            refine.fail("refine needs a criterion that says where, such as errorEstimate() or distanceTo('name').");
        }
    }

    private void notWithSpacing(String word, OptionalDouble value) {
        if (value.isPresent()) {
            at.word(word)
                    .fail("Give spacing or " + word + ", not both: a spacing fixes the number of particles, and "
                            + (word.equals("accuracy") ? "an accuracy" : "the accuracy that " + word + " limits")
                            + " leaves it to the engine.");
        }
    }

    private void accuracy() {
        double accuracy = resolution.accuracy().getAsDouble();
        if (accuracy > PERCENTS[0] && accuracy < PERCENTS[1]) {
            at.word("accuracy")
                    .fail("An accuracy of " + Words.number(accuracy) + " is " + Words.number(100 * accuracy)
                            + "%. Did you mean " + Words.number(accuracy) + ".percent?");
        }
        at.settings(resolution, "");
        resolution.finestLimit().ifPresent(finest -> limit("finest", finest));
        resolution.coarsestLimit().ifPresent(coarsest -> limit("coarsest", coarsest));
        if (resolution.finest() > resolution.coarsestLimit().orElse(Double.POSITIVE_INFINITY)) {
            at.word("finest").fail("The finest spacing is larger than the coarsest.");
        }
        if (resolution.refinement() != 1) {
            at.word("refine")
                    .fail("The factor of refine divides a spacing, and the case has none. State the spacing, or leave"
                            + " the sizes to the accuracy and write refine by: criterion.");
        }
    }

    private void limit(String word, double spacing) {
        if (!at.word(word).isSound() || box.isEmpty()) {
            return;
        }
        Vec size = box.get().size();
        boolean binds = word.equals("finest")
                ? Math.min(size.x(), size.y()) / spacing < Limits.FEWEST_ACROSS
                : size.x() / spacing * size.y() / spacing > Limits.PARTICLES;
        if (binds) {
            particleCount(at.word(word), spacing, box.get());
        }
    }

    private static void particleCount(Mistakes.At at, double spacing, Domain domain) {
        Vec size = domain.size();
        double count = size.x() / spacing * size.y() / spacing;
        String setting = "A spacing of " + Words.number(spacing) + " m in a box of " + Words.number(size.x()) + " by "
                + Words.number(size.y()) + " m";
        String units = " Lengths are in metres: is a unit such as .mm or .um missing or wrong on the ";
        double across = Math.min(size.x(), size.y()) / spacing;
        if (count > Limits.PARTICLES) {
            at.fail(setting + " needs " + Limits.count(count) + " particles; the limit is "
                    + Limits.count(Limits.PARTICLES) + "." + units + "size or the spacing?");
        } else if (across < Limits.FEWEST_ACROSS - 1e-9) {
            at.fail(setting + " gives " + Words.number(across, 2) + " particles across; at least "
                    + Limits.FEWEST_ACROSS + " are needed." + (across < 1 ? units + "spacing?" : ""));
        } else if (domain.origin().length() > 1e9 * spacing) {
            at.fail("The origin of the domain is over a billion spacings from 0, 0, where positions lose their"
                    + " digits. Move it closer.");
        }
    }
}
