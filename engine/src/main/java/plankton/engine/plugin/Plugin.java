package plankton.engine.plugin;

/**
 * What all extensions share. The engine may call a law many times in a step and from several threads, so a call must
 * change nothing. A plugin with memory updates it in {@link #afterStep}; its serializable fields are saved with the run.
 */
public interface Plugin {
    /** Called once after each completed step. */
    default void afterStep(RunView run) {}
}
