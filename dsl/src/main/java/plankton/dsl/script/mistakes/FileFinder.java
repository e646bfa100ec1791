package plankton.dsl.script.mistakes;

import java.nio.file.Path;

/** Says where a file lies that a script names. */
@FunctionalInterface
public interface FileFinder {
    /** Beside the script, unless the name is absolute. */
    FileFinder BESIDE = Path::resolveSibling;

    /** The file need not exist. */
    Path find(Path script, String name);
}
