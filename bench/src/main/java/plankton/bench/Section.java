package plankton.bench;

import java.io.IOException;

/** A part of the benchmark that can be run by itself. */
interface Section {
    void measure(Sheet sheet) throws IOException;
}
