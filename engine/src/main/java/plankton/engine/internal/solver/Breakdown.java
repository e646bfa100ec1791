package plankton.engine.internal.solver;

import java.util.Optional;

/** The run cannot go on. The message gives the time, the place, the nearest body, the likely cause and the cure. */
public class Breakdown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String law;

    public Breakdown(String message) {
        this(message, null, null);
    }

    /** A breakdown that is the fault of the law with this label. */
    public Breakdown(String message, String law, Throwable cause) {
        super(message, cause);
        this.law = law;
    }

    /** The label of the law to blame, if there is one. */
    public Optional<String> law() {
        return Optional.ofNullable(law);
    }
}
