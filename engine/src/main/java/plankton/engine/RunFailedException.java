package plankton.engine;

/** The machine let a run down: it could not write, or ran out of memory. Its last checkpoint is intact. */
public final class RunFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RunFailedException(String message, Throwable cause) {
        super(message, cause);
    }
}
