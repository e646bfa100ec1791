package plankton.bench;

/** A process that was to be timed did not do its job. */
final class MeasurementFailed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    MeasurementFailed(String message, Throwable cause) {
        super(message, cause);
    }

    MeasurementFailed(String message) {
        super(message);
    }
}
