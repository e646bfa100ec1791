package plankton.engine.model;

import java.util.Objects;
import plankton.engine.plugin.ForceLaw;

/** A law that acts on a body, or on each member of a group. */
public final class Force {
    private final String label;
    private final ForceLaw law;
    private final String on;

    private Force(String label, ForceLaw law, String on) {
        this.label = Objects.requireNonNull(label, "label");
        this.law = Objects.requireNonNull(law, "law");
        this.on = Objects.requireNonNull(on, "on");
    }

    /** The label names the share of this force in the results; forces with the same label share a column. */
    public static Force of(String label, ForceLaw law, String on) {
        return new Force(label, law, on);
    }

    public String label() {
        return label;
    }

    public ForceLaw law() {
        return law;
    }

    /** The name of a body or a group. */
    public String on() {
        return on;
    }
}
