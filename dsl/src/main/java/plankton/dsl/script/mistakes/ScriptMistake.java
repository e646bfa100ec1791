package plankton.dsl.script.mistakes;

/** One thing to mend in a script. The cause is null unless an exception revealed the mistake. */
public record ScriptMistake(Place place, String message, Throwable cause) {
    public ScriptMistake(Place place, String message) {
        this(place, message, null);
    }

    @Override
    public String toString() {
        return place.annotate(message);
    }
}
