package plankton.engine;

/** Follows a run. It is called on the thread that runs it. */
public interface RunListener {
    /** The particles are ready. The text gives, in a few lines, the numerical choices that were made. */
    default void started(String plan) {}

    /** A step is done. */
    default void progressed(Progress progress) {}

    /** A steady run with an accuracy has made one more solve. The text gives its size, and the error so far. */
    default void solved(String pass) {}

    /** Something happened that the user should hear of now, such as a step taken again. */
    default void notice(String message) {}
}
