package plankton.engine.internal.stepping;

import java.util.Optional;
import java.util.function.Function;
import plankton.engine.internal.adapt.Adapted;
import plankton.engine.internal.adapt.Upkeep;
import plankton.engine.internal.particles.Cloud;

/** How a run keeps its cloud fit for the flow: with a constant count, or with as many particles as an accuracy needs. */
public interface Renewal {
    /** A cloud is renewed before its strain passes this. */
    double WORN = 0.42;

    /** The state that a step starts from, and where its particles are at the end. */
    record Passage(State from, CloudMotion.Moved moved) {}

    /**
     * The first cloud.
     *
     * @param flowOn the fields at time zero, on any cloud
     */
    Adapted first(Function<Cloud, double[]> flowOn);

    /** A solved state on a cloud that suits it better, with the bodies where they are; empty once there is none. */
    Optional<State> improved(State state);

    /** Whether the cloud has yet to be sized for the flow. */
    boolean isProvisional(Upkeep upkeep);

    /** The state with whatever renewal is due before a step, or after one that has failed. */
    State before(State state, double step, boolean hasFailed);

    /** Takes the particles to where the bodies have these poses, through fluid with these fields. */
    Passage through(State state, double[] poses, double[] fields, double step);
}
