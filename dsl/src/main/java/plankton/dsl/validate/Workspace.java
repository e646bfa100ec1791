package plankton.dsl.validate;

import java.nio.file.Path;

/** Where a validation reads and writes. */
record Workspace(Path cases, Path out) {}
