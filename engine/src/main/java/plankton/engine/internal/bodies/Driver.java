package plankton.engine.internal.bodies;

/** Something that the case makes depend on time, as a few numbers of one unit. The bodies are taken as they stand. */
public interface Driver {
    /** The same for the drivers that share a scale, as those of one law do. */
    int kind();

    double[] at(double time);
}
