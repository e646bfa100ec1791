package plankton.engine.plugin;

/** A load on one body. */
@FunctionalInterface
public interface ForceLaw extends Plugin {
    Load apply(BodyView body, double t);
}
