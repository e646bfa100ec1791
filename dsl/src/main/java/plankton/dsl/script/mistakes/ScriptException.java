package plankton.dsl.script.mistakes;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** A script does not state a valid case. The message holds every mistake, each with its line. */
public final class ScriptException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<ScriptMistake> mistakes;

    public ScriptException(List<ScriptMistake> mistakes) {
        super(mistakes.stream().map(ScriptMistake::toString).collect(Collectors.joining("\n")));
        this.mistakes = List.copyOf(mistakes);
        mistakes.stream().map(ScriptMistake::cause).filter(Objects::nonNull).forEach(this::addSuppressed);
    }

    public List<ScriptMistake> mistakes() {
        return mistakes;
    }
}
