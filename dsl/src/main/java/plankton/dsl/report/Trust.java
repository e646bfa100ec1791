package plankton.dsl.report;

import plankton.engine.internal.results.RunSummary;

/** The first thing in a report: whether anything speaks against its numbers. */
record Trust(String style, String headline, String advice) {
    static Trust of(RunSummary summary, boolean hasLosses, boolean inConvergenceStudy) {
        int expected = summary.expectations().size();
        long missed = summary.expectations().stream()
                .filter(expectation -> !expectation.met())
                .count();
        int warnings = summary.warnings().size();
        if (summary.status().equals("diverged")) {
            return new Trust("failure", "Do not use these numbers: the run broke down.", "The cause is given below.");
        } else if (!Overview.isComplete(summary)) {
            return new Trust(
                    "warning",
                    "Unfinished: these are not the final numbers.",
                    "The run was stopped, or is still going. It can be resumed.");
        } else if (missed > 0) {
            return new Trust(
                    "failure",
                    "Missed " + missed + " of " + Overview.count(expected, "reference value") + ".",
                    "The table below gives each difference.");
        } else if (warnings > 0) {
            return new Trust(
                    "warning",
                    "Finished with " + Overview.count(warnings, "warning") + ".",
                    "A warning is a reason to doubt the numbers, so read on before you use them.");
        } else if (hasLosses) {
            return new Trust(
                    "warning", "Finished, but some result files are missing or damaged.", "The report shows the rest.");
        }
        return new Trust(
                "success",
                expected == 0
                        ? "Finished without warnings."
                        : "Finished without warnings, and met " + expected + " of "
                                + Overview.count(expected, "reference value") + ".",
                (expected == 0 ? "The case has no reference value to compare with. " : "")
                        + onTheError(summary, inConvergenceStudy));
    }

    private static String onTheError(RunSummary summary, boolean inConvergenceStudy) {
        if (!summary.errors().isEmpty()) {
            return "The \u00B1 after a value is its numerical error, estimated by comparing solves.";
        }
        return inConvergenceStudy
                ? "The study gives the error that comes from the spacing."
                : "To estimate the error that comes from the spacing, use plankton converge.";
    }

    void addTo(Page page) {
        page.markup()
                .open("p", "id", "trust", "class", style)
                .element("strong", headline)
                .text(advice)
                .close("p");
    }
}
