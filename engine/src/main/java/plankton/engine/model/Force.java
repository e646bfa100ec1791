package plankton.engine.model;

import java.util.List;
import java.util.Objects;
import plankton.engine.plugin.ForceLaw;

/** A law that acts on a body, or on each member of a group. */
public final class Force {
    private final String label;
    private final ForceLaw law;
    private final String on;
    private final List<String> spared;

    private Force(String label, ForceLaw law, String on, List<String> spared) {
        this.label = Objects.requireNonNull(label, "label");
        this.law = Objects.requireNonNull(law, "law");
        this.on = Objects.requireNonNull(on, "on");
        this.spared = List.copyOf(spared);
    }

    /** The label names the share of this force in the results; forces with the same label share a column. */
    public static Force of(String label, ForceLaw law, String on) {
        return new Force(label, law, on, List.of());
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

    /** This force, but not on these bodies or the members of these groups. */
    public Force except(List<String> names) {
        return new Force(label, law, on, names);
    }

    public boolean actsOn(Body body) {
        return body.answersTo(on) && spared.stream().noneMatch(body::answersTo);
    }
}
