package plankton.engine.internal.adapt;

import plankton.engine.internal.particles.Cloud;

/** The sizes that are wanted at the particles of an earlier cloud, by the flow and by the case's criteria. */
@SuppressWarnings("ArrayRecordComponent")
public record Wishes(Cloud at, double[] ofFlow, double[] ofCriteria) {
    public static final Wishes NONE = new Wishes(null, new double[0], new double[0]);
}
