package plankton.engine.plugin;

/** A load between two surfaces that are close to each other. */
@FunctionalInterface
public interface PairForceLaw extends Plugin {
    PairLoad apply(PairView pair);

    /**
     * The gap beyond which the law is silent, or NaN if the case must state it.
     *
     * @param size the radius of a circle with the area of the smaller body
     * @param spacing the particle spacing near the gap
     */
    default double range(double size, double spacing) {
        return Double.NaN;
    }

    /**
     * The gap at which the law's repulsion grows without bound, if that is not zero. No step then closes a gap further,
     * and the law is asked at every place where two surfaces come within its range.
     */
    default double leastGap() {
        return 0;
    }
}
