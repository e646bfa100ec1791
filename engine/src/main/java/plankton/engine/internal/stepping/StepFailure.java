package plankton.engine.internal.stepping;

import plankton.engine.geometry.Vec;

/** A step has gone wrong, in a way that a shorter one may cure. */
public final class StepFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What went wrong. */
    public enum Kind {
        /** The equations could not be solved. */
        UNSOLVED,
        /** Values grew without bound. */
        UNSTABLE,
        /** A body moved much further than foreseen. */
        OVERSHOT,
        /** A net force acts on a periodic box that has no inertia. No other step cures that. */
        UNBALANCED
    }

    private final Kind kind;
    private final transient Vec place;

    public StepFailure(Kind kind, String detail, Vec place) {
        super(detail, null, false, false);
        this.kind = kind;
        this.place = place;
    }

    public Kind kind() {
        return kind;
    }

    public Vec place() {
        return place;
    }
}
