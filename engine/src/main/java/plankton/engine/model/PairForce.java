package plankton.engine.model;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import plankton.engine.plugin.PairForceLaw;

/** A law that acts between surfaces that are close to each other. */
public final class PairForce {
    private String label;
    private PairForceLaw law;
    private double range = Double.NaN;
    private List<String> between = List.of();

    private PairForce() {}

    /** A force between all surfaces, walls included. The label names its share in the results. */
    public static PairForce of(String label, PairForceLaw law) {
        PairForce force = new PairForce();
        force.label = Objects.requireNonNull(label, "label");
        force.law = Objects.requireNonNull(law, "law");
        return force;
    }

    public String label() {
        return label;
    }

    public PairForceLaw law() {
        return law;
    }

    /** The gap beyond which the law is not asked; NaN leaves it to the law. */
    public double range() {
        return range;
    }

    public PairForce withRange(double value) {
        return with(copy -> copy.range = value);
    }

    /** Two names of bodies, groups or sides, or none if the law acts between all surfaces. */
    public List<String> between() {
        return between;
    }

    public PairForce withBetween(String first, String second) {
        return with(copy -> copy.between = List.of(first, second));
    }

    private PairForce with(Consumer<PairForce> change) {
        PairForce copy = new PairForce();
        copy.label = label;
        copy.law = law;
        copy.range = range;
        copy.between = between;
        change.accept(copy);
        return copy;
    }
}
