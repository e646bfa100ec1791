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

    private boolean directed;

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
        return among(first, second, false);
    }

    /** As {@link #withBetween}, but the first of each pair is always of {@code from}. */
    public PairForce withFromTo(String from, String to) {
        return among(from, to, true);
    }

    /** Whether the order of {@link #between} is that of each pair. Otherwise the order is that of the case. */
    public boolean isDirected() {
        return directed;
    }

    private PairForce among(String first, String second, boolean inOrder) {
        return with(copy -> {
            copy.between = List.of(first, second);
            copy.directed = inOrder;
        });
    }

    private PairForce with(Consumer<PairForce> change) {
        PairForce copy = new PairForce();
        copy.label = label;
        copy.law = law;
        copy.range = range;
        copy.between = between;
        copy.directed = directed;
        change.accept(copy);
        return copy;
    }
}
