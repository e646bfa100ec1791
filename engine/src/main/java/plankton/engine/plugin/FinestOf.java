package plankton.engine.plugin;

import java.util.List;
import java.util.stream.Collectors;

/** Several criteria, of which the one that asks for the finest particles wins. */
record FinestOf(List<AdaptivityCriterion> parts) implements AdaptivityCriterion {
    @Override
    public double apply(ParticleView particle) {
        throw new UnsupportedOperationException("Scores and spacings do not add up: apply each of parts() instead.");
    }

    @Override
    public boolean needsFlow() {
        return parts.stream().anyMatch(AdaptivityCriterion::needsFlow);
    }

    @Override
    public AdaptivityCriterion preparedFor(ResolutionView resolution) {
        return new FinestOf(parts.stream()
                .flatMap(part -> part.preparedFor(resolution).parts().stream())
                .toList());
    }

    @Override
    public String toString() {
        return parts.stream().map(Object::toString).collect(Collectors.joining(" + "));
    }
}
