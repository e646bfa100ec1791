package plankton.dsl.script.compile;

/**
 * Something that the compiler saw in a script: a mistake, or a name that is one unless the finished case knows it.
 *
 * @param detail the message of a mistake, or the name of the scope of a call
 */
public record Finding(Kind kind, String name, String detail, String unit, int line) {
    public enum Kind {
        MISTAKE,
        /** A variable that is read but not declared. */
        READ,
        /** A variable that is given a value without being declared, and so is shared by all files. */
        ASSIGNED,
        DECLARED,
        CALL,
        METHOD,
        /** The method {@code apply} of the class with this name. */
        APPLY,
        BODY,
        GROUP,
        SURFACE,
        METRIC
    }
}
