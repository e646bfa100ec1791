package plankton.engine.internal.adapt;

import plankton.engine.geometry.Vec;
import plankton.engine.internal.particles.SavedState;

/**
 * How fine a cloud was made under an accuracy, and what kept it from being as fine as was wanted.
 *
 * @param shortfall a spacing over the wanted one, at worst
 * @param place where that was
 */
public record Attained(Fineness fineness, Bound bound, double shortfall, Vec place) {
    /** For a cloud that was made from a spacing. */
    public static final Attained NONE = new Attained(new Fineness(0), Bound.NOTHING, 1, Vec.ZERO);

    /** Checkpoints hold the position of each. */
    public enum Bound {
        NOTHING,
        FINEST,
        BUDGET
    }

    public boolean isBound() {
        return bound != Bound.NOTHING;
    }

    /** This, with the shortfall of an earlier cloud if that was worse. */
    public Attained after(Attained earlier) {
        return earlier.shortfall > shortfall
                ? new Attained(fineness, earlier.bound, earlier.shortfall, earlier.place)
                : this;
    }

    @SuppressWarnings("EnumOrdinal")
    void save(SavedState state) {
        state.put("attained", fineness.value(), bound.ordinal(), shortfall, place.x(), place.y(), place.z());
    }

    @SuppressWarnings("EnumOrdinal")
    static Attained restore(SavedState state) {
        double[] saved = state.array("attained");
        Vec place = new Vec(saved[3], saved[4], saved[5]);
        return new Attained(new Fineness(saved[0]), Bound.values()[(int) saved[1]], saved[2], place);
    }
}
