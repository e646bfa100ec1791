package plankton.dsl.validate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A plot or a picture, which can be drawn once any of its runs is complete. */
record Figure(String fileName, List<Run> runs, Drawing drawing) {
    @FunctionalInterface
    interface Drawing {
        void write(Path file) throws IOException;
    }

    boolean canBeDrawn() {
        return runs.stream().anyMatch(Run::isComplete);
    }
}
