package plankton.engine;

/**
 * Why a run broke down.
 *
 * @param message the time, the place, the likely cause and what to change
 * @param culprit the label of the law or the name of the metric at fault; empty if none is
 * @param cause what the user's code threw; null if it threw nothing
 */
public record Failure(String message, String culprit, Throwable cause) {}
