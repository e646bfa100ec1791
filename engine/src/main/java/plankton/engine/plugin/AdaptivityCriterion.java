package plankton.engine.plugin;

import java.util.List;
import java.util.stream.Stream;

/** Decides where the particles should be small. */
@FunctionalInterface
public interface AdaptivityCriterion extends Plugin {
    /** A score, where larger means finer; or, if {@link #givesSpacing}, the wanted spacing, infinite for no wish. */
    double apply(ParticleView particle);

    default boolean givesSpacing() {
        return false;
    }

    /** A criterion that reads only geometry answers false, and can then size the particles before the run starts. */
    default boolean needsFlow() {
        return true;
    }

    /**
     * For scores: passes repeat while the sum of the squared scores, over that of the velocity gradient times the
     * spacing, exceeds this. NaN asks for one pass each time the particles adapt.
     */
    default double tolerance() {
        return Double.NaN;
    }

    /**
     * Called once at set-up; the engine then uses what this returns.
     *
     * @throws IllegalArgumentException if the criterion makes no sense for the case
     */
    default AdaptivityCriterion preparedFor(ResolutionView resolution) {
        return this;
    }

    /** The criteria that the engine evaluates in place of this one. */
    default List<AdaptivityCriterion> parts() {
        return List.of(this);
    }

    /** The finer of two criteria. */
    default AdaptivityCriterion plus(AdaptivityCriterion other) {
        return new FinestOf(
                Stream.concat(parts().stream(), other.parts().stream()).toList());
    }
}
