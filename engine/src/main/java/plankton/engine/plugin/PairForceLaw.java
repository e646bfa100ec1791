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
}
