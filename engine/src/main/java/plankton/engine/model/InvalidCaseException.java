package plankton.engine.model;

import java.util.List;
import java.util.stream.Collectors;

/** A case cannot run as it is stated. The message has one line for each mistake. */
public class InvalidCaseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Mistake[] mistakes;

    public InvalidCaseException(String message) {
        this(new Mistake("", "", "", message));
    }

    public InvalidCaseException(Mistake mistake) {
        this(List.of(mistake));
    }

    public InvalidCaseException(List<Mistake> mistakes) {
        super(mistakes.stream().map(Mistake::message).collect(Collectors.joining("\n")));
        this.mistakes = mistakes.toArray(Mistake[]::new);
    }

    public List<Mistake> mistakes() {
        return List.of(mistakes);
    }
}
