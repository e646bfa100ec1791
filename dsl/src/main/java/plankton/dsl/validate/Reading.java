package plankton.dsl.validate;

import plankton.engine.internal.text.Words;

/**
 * What a check found, as the cells of its row.
 *
 * @param reason why it has no bar; empty if it has one
 */
public record Reading(
        String reference,
        String source,
        String ours,
        String error,
        String order,
        String bar,
        Verdict verdict,
        String reason) {
    private static final int DIGITS = 5;

    public Reading {
        if (verdict.needsReason() && reason.isBlank()) {
            throw new IllegalArgumentException("A row without a bar must give its reason.");
        }
    }

    /** A value beside its reference, with the error relative to that reference. */
    public static Difference compare(double ours, double reference, String source) {
        return compare(ours, reference, source, Math.abs(reference));
    }

    /** A value beside its reference, with the error as a share of another scale. */
    public static Difference compare(double ours, double reference, String source, double scale) {
        double share = (ours - reference) / scale;
        String error = (share > 0 ? "+" : "") + Words.percent(share);
        return new Difference(Words.number(reference, DIGITS), source, Words.number(ours, DIGITS), error, share);
    }

    /** How far a curve or a field lies from its reference, as a share of the scale that the quantity names. */
    public static Difference deviation(double share, String source) {
        return new Difference("", source, "", Words.percent(share), share);
    }

    public static Reading finding(String ours, String reason) {
        return new Reading("", "", ours, "", "", "", Verdict.REPORTED, reason);
    }

    public static Reading atLeast(double ours, double least) {
        return bounded(ours, "at least " + Words.number(least), ours >= least);
    }

    public static Reading atMost(double ours, double most) {
        return bounded(ours, "at most " + Words.number(most), ours <= most);
    }

    private static Reading bounded(double ours, String bar, boolean met) {
        return new Reading("", "", Words.number(ours, 3), "", "", bar, Verdict.of(met), "");
    }

    static Reading waived(String reason) {
        return new Reading("", "", "", "", "", "", Verdict.WAIVED, reason);
    }

    static Reading failed(String cause) {
        return new Reading("", "", cause, "", "", "", Verdict.FAILED, "");
    }

    public Reading beside(String claim, String whose) {
        return new Reading(claim, whose, ours, error, order, bar, verdict, reason);
    }

    public Reading withOrder(double observed) {
        return new Reading(reference, source, ours, error, Words.number(observed, 3), bar, verdict, reason);
    }

    /** An error that becomes a row only with a bar, or with a reason for having none. NaN misses every bar. */
    public record Difference(String reference, String source, String ours, String error, double share) {
        public Reading within(double allowed) {
            return judged(Words.percent(allowed), Math.abs(share) <= allowed);
        }

        public Reading judged(String bar, boolean met) {
            return new Reading(reference, source, ours, error, "", bar, Verdict.of(met), "");
        }

        public Reading reported(String reason) {
            return new Reading(reference, source, ours, error, "", "", Verdict.REPORTED, reason);
        }
    }
}
