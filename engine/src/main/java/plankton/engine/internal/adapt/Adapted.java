package plankton.engine.internal.adapt;

import plankton.engine.internal.particles.Cloud;

/**
 * A cloud that was made from another.
 *
 * @param origin for each particle, the one of the other cloud that was shifted to it, or -1; null if nothing changed
 */
@SuppressWarnings("ArrayRecordComponent")
public record Adapted(Cloud cloud, int[] origin, Upkeep upkeep) {
    public boolean hasChanged() {
        return origin != null;
    }
}
