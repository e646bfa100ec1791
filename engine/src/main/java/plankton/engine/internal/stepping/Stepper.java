package plankton.engine.internal.stepping;

/** A scheme in time. */
public interface Stepper {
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
