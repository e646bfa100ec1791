package plankton.dsl.script.mistakes;

import java.nio.file.Path;

/**
 * One file of a case.
 *
 * @param className of the script that it compiles to. It does not follow the name of the file, which may be anything
 */
public record SourceFile(Path path, String text, String className) {
    /** The name under which the compiler and stack traces know this file. */
    public String unitName() {
        return className + ".groovy";
    }

    /** A line counted from 1; empty if there is none. */
    public String line(int number) {
        return number < 1 ? "" : text.lines().skip(number - 1L).findFirst().orElse("");
    }
}
