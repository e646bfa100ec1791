package plankton.engine;

import java.util.OptionalDouble;
import plankton.engine.model.Expectation;

/**
 * A metric beside its reference.
 *
 * @param value its last value; empty if that is not a finite number
 */
public record Verdict(String name, Expectation expectation, OptionalDouble value) {
    public boolean met() {
        return value.isPresent() && expectation.isMetBy(value.getAsDouble());
    }
}
