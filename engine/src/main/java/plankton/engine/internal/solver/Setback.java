package plankton.engine.internal.solver;

/** A step has gone wrong in a way that another try may cure. */
final class Setback extends RuntimeException {
    private static final long serialVersionUID = 1L;

    enum Kind {
        /** Values grew without bound. */
        UNSTABLE,
        /** The flow came near the speed of sound, or its density changed by much. */
        COMPRESSED,
        /** A body moved much further than foreseen. */
        OVERSHOT
    }

    final Kind kind;
    final double x;
    final double y;

    Setback(Kind kind, double x, double y) {
        super(null, null, false, false);
        this.kind = kind;
        this.x = x;
        this.y = y;
    }
}
