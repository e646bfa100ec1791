package plankton.engine.internal.adapt;

import plankton.engine.internal.operators.Gradients;

/** The flow on a cloud, as criteria see it: the values in the lanes of each particle, and their gradients. */
@SuppressWarnings("ArrayRecordComponent")
public record Reading(double[] fields, Gradients gradients) {}
