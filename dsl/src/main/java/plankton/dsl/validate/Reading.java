package plankton.dsl.validate;

import plankton.engine.internal.text.Words;

/** What a check found, as the cells of its row. It is a finding until it is given a bar. */
public record Reading(
        String reference, String source, String ours, String error, String order, String bar, Verdict verdict) {
    private static final int DIGITS = 5;

    /** A value beside its reference, with the error relative to that reference. */
    public static Difference compare(double ours, double reference, String source) {
        return compare(ours, reference, source, Math.abs(reference));
    }

    /** A value beside its reference, with the error as a share of another scale. */
    public static Difference compare(double ours, double reference, String source, double scale) {
        double share = (ours - reference) / scale;
        String error = (share > 0 ? "+" : "") + percent(share);
        return new Difference(
                new Reading(
                        Words.number(reference, DIGITS),
                        source,
                        Words.number(ours, DIGITS),
                        error,
                        "",
                        "",
                        Verdict.REPORTED),
                share);
    }

    /** How far a curve or a field lies from its reference, as a share of the scale that the quantity names. */
    public static Difference deviation(double share, String source) {
        return new Difference(new Reading("", source, "", percent(share), "", "", Verdict.REPORTED), share);
    }

    public static Reading of(String ours) {
        return new Reading("", "", ours, "", "", "", Verdict.REPORTED);
    }

    public static Reading atLeast(double ours, double least) {
        return of(Words.number(ours, 3)).judged("at least " + Words.number(least), ours >= least);
    }

    public static Reading atMost(double ours, double most) {
        return of(Words.number(ours, 3)).judged("at most " + Words.number(most), ours <= most);
    }

    static Reading failed(String reason) {
        return new Reading("", "", reason, "", "", "", Verdict.FAILED);
    }

    public static String percent(double share) {
        return Words.number(100 * share, 2) + "%";
    }

    public Reading beside(String claim, String whose) {
        return new Reading(claim, whose, ours, error, order, bar, verdict);
    }

    public Reading withOrder(double observed) {
        return new Reading(reference, source, ours, error, Words.number(observed, 3), bar, verdict);
    }

    public Reading judged(String statedBar, boolean met) {
        return new Reading(reference, source, ours, error, order, statedBar, met ? Verdict.MET : Verdict.MISSED);
    }

    /** An error that is yet to be judged. One that is not a number misses every bar. */
    public record Difference(Reading reported, double share) {
        public Reading within(double allowed) {
            return reported.judged(percent(allowed), Math.abs(share) <= allowed);
        }
    }
}
