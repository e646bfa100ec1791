package plankton.engine.internal.results;

import static plankton.engine.internal.text.Words.number;

import java.util.List;
import java.util.Optional;

/**
 * The numerical choices made for a case, and the cost that they lead to.
 *
 * @param finestToCome the finest spacing once adaptivity has done its work
 * @param speed the top speed of the flow; at time zero, an estimate from what drives it
 * @param length the diameter of a disk with the area of the largest body, or else the shorter side of the box
 * @param soundSpeed zero if the fluid is incompressible
 * @param step zero for a steady flow
 * @param isFirstOfMany whether an accuracy will go on to choose other particles
 * @param notes on words of the case that have no effect
 */
public record Plan(
        int particles,
        double finestSpacing,
        double coarsestSpacing,
        double finestToCome,
        double speed,
        double length,
        double reynolds,
        double soundSpeed,
        double mach,
        double step,
        String stepLimit,
        String integrator,
        long expectedSteps,
        boolean isFirstOfMany,
        List<String> notes) {
    /** A warning if boundary layers, about L / √Re thick, are thinner than half the finest spacing. */
    public Optional<String> unresolvedLayers() {
        double layer = length / Math.sqrt(reynolds);
        if (isFirstOfMany || !(layer < finestToCome / 2)) {
            return Optional.empty();
        }
        return Optional.of("At a Reynolds number of " + number(reynolds, 3) + ", boundary layers are about "
                + number(layer, 2) + " m thick, and the finest spacing of " + number(finestToCome, 2)
                + " m cannot resolve them. Check the viscosity and the speeds, or ask for finer particles.");
    }
}
