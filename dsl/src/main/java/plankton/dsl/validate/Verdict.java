package plankton.dsl.validate;

/** How a row came out. */
public enum Verdict {
    MET("ok"),
    /** A finding, which has no bar. */
    REPORTED("reported"),
    MISSED("MISSED"),
    /** There is nothing to judge: a run broke down, was refused or is not finished. */
    FAILED("FAILED");

    private final String label;

    Verdict(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean isGood() {
        return this == MET || this == REPORTED;
    }
}
