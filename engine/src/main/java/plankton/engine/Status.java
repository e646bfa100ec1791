package plankton.engine;

import java.util.Locale;

/** How a run ended. */
public enum Status {
    /** It reached its end, or its condition to stop. */
    FINISHED,
    /** The flow settled. */
    STEADY,
    /** It was asked to stop, and can be resumed. */
    STOPPED,
    /** It broke down; the results are those of the last good state. */
    DIVERGED;

    /** The word in the summary. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the run did all that its case asked. */
    public boolean isComplete() {
        return this == FINISHED || this == STEADY;
    }
}
