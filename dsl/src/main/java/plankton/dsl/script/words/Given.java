package plankton.dsl.script.words;

import java.util.Set;

/** What each kind of closure is given, as {@link ClosureParams} wants it written. */
public final class Given {
    static final String RUN = "plankton.engine.plugin.RunView";
    static final String BODY_AND_TIME = "plankton.engine.plugin.BodyView,double";
    static final String PAIR = "plankton.engine.plugin.PairView";
    static final String PARTICLE = "plankton.engine.plugin.ParticleView";
    static final String POINT = "plankton.engine.geometry.Vec";
    static final String POINT_AND_TIME = "plankton.engine.geometry.Vec,double";
    static final String TIME = "double";

    /** The named arguments whose value is a vector, so that {@code from: x, y} can be read as one. */
    public static final Set<String> VECTOR_KEYS = Set.of("velocity", "force", "arm", "from", "to", "at");

    private Given() {}
}
