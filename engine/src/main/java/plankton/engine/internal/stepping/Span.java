package plankton.engine.internal.stepping;

/** The length of a step, and what set it. */
public record Span(double length, Limit limit) {
    public static final Span ANY = new Span(Double.POSITIVE_INFINITY, Limit.NOTHING);

    public Span atMost(double longest, Limit why) {
        return longest < length ? new Span(longest, why) : this;
    }

    public Span atMost(Span other) {
        return atMost(other.length, other.limit);
    }

    /** The end of the first of as many equal steps as reach a later time, so that none is a sliver. */
    public double end(double from, double until) {
        double parts = Math.ceil((until - from) / length * (1 - 1e-9));
        return parts <= 1 ? until : Math.max(Math.nextUp(from), from + (until - from) / parts);
    }
}
