package plankton.dsl.export;

import java.nio.file.Path;
import java.util.function.Function;
import plankton.engine.geometry.Vec;

/** The velocity in the last frame of a run, at any place. Outside its box the fluid is at rest. */
public final class LastFlow implements Function<Vec, Vec> {
    private final FlowField field;

    /** @throws IllegalArgumentException if the frame cannot be read */
    public LastFlow(Path folder) {
        Recording recording = new Recording(folder);
        field = recording.field(recording.last(), recording.wholeBox(), FlowField.Outlines.TO_MEASURE);
    }

    @Override
    public synchronized Vec apply(Vec place) {
        Flow flow = field.window.covers(place.x(), place.y()) ? field.at(place.x(), place.y()) : null;
        return flow != null && Double.isFinite(flow.speed()) ? Vec.of(flow.u(), flow.v()) : Vec.ZERO;
    }
}
