package plankton.dsl.script.mistakes;

/** A line of a file, counted from 1. Line 0 stands for the file as a whole. */
public record Place(SourceFile file, int line) {
    public String text() {
        return file.line(line).strip();
    }

    /** The message after {@code file:line}, and the source line below it. */
    public String annotate(String message) {
        return line < 1
                ? file.path() + ": " + message
                : file.path() + ":" + line + ": " + message + "\n    " + line + " | " + text();
    }
}
