package plankton.dsl.validate;

/** One physical problem: what to run, what to compare it with, and what to draw. */
@FunctionalInterface
public interface Study {
    /** States the runs, checks and figures. Nothing has been run yet, so results are read only inside their lambdas. */
    void describe(Plan plan);
}
