package plankton.engine.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Where a run keeps its records. As it stands, this one keeps none. */
public interface Archive extends Closeable {
    Archive NONE = new Archive() {};

    /** The state of an earlier run to carry on from, if that was asked for and there is one. */
    default Optional<RunState> restore(int threads) throws IOException {
        return Optional.empty();
    }

    /** Whether {@link #begin} would delete the results of another run. */
    default boolean wouldReplaceResults() throws IOException {
        return false;
    }

    /** Gets ready to record. Nothing of an earlier run is changed before this. */
    default void begin(RunState state) throws IOException {}

    default void addRows(RunState state) throws IOException {}

    default void addFrame(RunState state) throws IOException {}

    default void checkpoint(RunState state) throws IOException {}

    /** Writes what shows only the last state. */
    default void finish(RunState state) throws IOException {}

    /** The checksum of each copy of an input, by its path. */
    default Map<String, String> inputs() {
        return Map.of();
    }

    default void summarise(Supplier<String> json) throws IOException {}

    @Override
    default void close() throws IOException {}
}
