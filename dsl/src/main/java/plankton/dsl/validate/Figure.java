package plankton.dsl.validate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import plankton.dsl.report.Page;

/** A plot or a picture, which can be drawn once any of its runs is complete. */
record Figure(String fileName, List<Run> runs, Drawing drawing) {
    @FunctionalInterface
    interface Drawing {
        /** Writes the file, and shows the figure on the page. */
        void write(Path file, Page page) throws IOException;
    }

    boolean canBeDrawn() {
        return runs.stream().anyMatch(Run::isComplete);
    }
}
