package plankton.engine.internal.stepping;

/** A scheme in time. */
public interface Stepper {
    /** The rows of a run, by default. A law with memory or noise gets a step for each. */
    int ROWS = 400;

    /** The state with which the scheme starts from the given fields. */
    State begin(State given);

    /**
     * The state one step later, but no later than {@code until}.
     *
     * @throws StepFailure if no shorter step helps
     */
    State advance(State state, double until);

    /** The longest step that stability and the motion allow, if each body that can move has at least this speed. */
    Span longestSafe(State state, double finest, double speed, double bodySpeed);

    String label();
}
