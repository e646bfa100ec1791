package plankton.engine.plugin;

/** Any output of the user's own. */
@FunctionalInterface
public interface Observer extends Plugin {
    /** Called at each sample, after the metrics. */
    void observe(RunView run);
}
