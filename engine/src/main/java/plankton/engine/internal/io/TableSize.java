package plankton.engine.internal.io;

import java.util.Optional;
import java.util.stream.Stream;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Case;
import plankton.engine.model.Force;
import plankton.engine.model.PairForce;

/** Every body has columns for every label, so a label for each body makes their table grow as the square of their number. */
public final class TableSize {
    /** About twenty numbers in full: the motion, the total load, and the shares that act on the body. */
    private static final double ROW_BYTES = 400;

    /** Three times "0.0,", for each share that does not. */
    private static final double IDLE_SHARE_BYTES = 12;

    private static final double LARGE_SAMPLE_BYTES = 2e6;

    private TableSize() {}

    public static Optional<String> warning(Case c) {
        int bodies = c.bodies().size();
        long labels = Stream.concat(
                        c.forces().stream().map(Force::label),
                        c.pairForces().stream().map(PairForce::label))
                .distinct()
                .count();
        double idle = IDLE_SHARE_BYTES * labels;
        double bytes = bodies * (ROW_BYTES + idle);
        if (bytes < LARGE_SAMPLE_BYTES) {
            return Optional.empty();
        }
        String cause = idle > ROW_BYTES
                ? "each of the " + bodies + " bodies has columns for all " + labels
                        + " labels of forces. Give laws of one kind the same label, or take"
                : "there are " + bodies + " bodies. Take";
        return Optional.of("The table " + Layout.BODIES + " grows by about " + Words.number(1e-6 * bytes, 2)
                + " MB for each sample, as " + cause + " fewer samples with `output { sample ... }`.");
    }
}
