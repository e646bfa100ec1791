package plankton.engine.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import plankton.engine.geometry.Vec;

/** A side of the box. */
public enum Side {
    LEFT,
    RIGHT,
    BOTTOM,
    TOP;

    /** The side that a case calls by this label. */
    public static Optional<Side> labelled(String label) {
        return Arrays.stream(values())
                .filter(side -> side.label().equals(label))
                .findFirst();
    }

    /** The name of the side in a case. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The unit normal that points into the box. */
    public Vec inward() {
        return switch (this) {
            case LEFT -> Vec.of(1, 0);
            case RIGHT -> Vec.of(-1, 0);
            case BOTTOM -> Vec.of(0, 1);
            case TOP -> Vec.of(0, -1);
        };
    }

    public Side opposite() {
        return switch (this) {
            case LEFT -> RIGHT;
            case RIGHT -> LEFT;
            case BOTTOM -> TOP;
            case TOP -> BOTTOM;
        };
    }
}
