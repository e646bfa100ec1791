package plankton.dsl.script.mistakes;

/** A word of the language was used wrongly. The message is for the user, and the catcher adds the line. */
public final class Misuse extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public Misuse(String message) {
        super(message);
    }
}
