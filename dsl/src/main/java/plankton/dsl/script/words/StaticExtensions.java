package plankton.dsl.script.words;

import java.util.List;
import plankton.engine.plugin.Load;
import plankton.engine.plugin.PairLoad;

/** Static methods that Groovy adds to existing types. The first parameter only names the type. */
public final class StaticExtensions {
    private StaticExtensions() {}

    public static Load of(Load type, List<? extends Number> force) {
        return Load.of(Functions.vec(force));
    }

    public static Load of(Load type, List<? extends Number> force, double torque) {
        return Load.of(Functions.vec(force), torque);
    }

    public static PairLoad of(PairLoad type, List<? extends Number> force) {
        return PairLoad.of(Functions.vec(force));
    }
}
