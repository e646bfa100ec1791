package plankton.engine.internal.linear;

/** A matrix, or an approximate inverse, that is known only by its product. */
@FunctionalInterface
public interface LinearMap {
    void apply(float[] in, float[] out);
}
