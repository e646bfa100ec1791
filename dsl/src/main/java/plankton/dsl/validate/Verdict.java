package plankton.dsl.validate;

/** How a row came out. */
public enum Verdict {
    MET("ok"),
    /** A finding, which has no bar. */
    REPORTED("reported"),
    /** Rows of a reference that nothing is compared with. */
    WAIVED("waived"),
    MISSED("MISSED"),
    /** There is nothing to judge: a run broke down, was refused or is not finished. */
    FAILED("FAILED");

    private final String label;

    Verdict(String label) {
        this.label = label;
    }

    static Verdict of(boolean met) {
        return met ? MET : MISSED;
    }

    public String label() {
        return label;
    }

    public boolean isGood() {
        return this == MET || needsReason();
    }

    boolean needsReason() {
        return this == REPORTED || this == WAIVED;
    }
}
