package plankton.dsl.validate.studies;

import plankton.dsl.validate.Plan;
import plankton.dsl.validate.Reading;
import plankton.dsl.validate.Run;
import plankton.dsl.validate.Study;
import plankton.engine.internal.results.RunSummary;

/** The small cases of {@code cases/checks}, each held to the references and the bars of its own script. */
final class CheckCases implements Study {
    private static final String BOX = "mean velocity of the box";

    @Override
    public void describe(Plan plan) {
        add(plan, "swimmer-drift", "speed", BOX);
        add(plan, "counterforce", BOX);
        add(plan, "kick", "shift");
        Run brief = plan.run("checks/kick").with("w", 0.02);
        plan.full("checks-kick").check("shift, from a push of 0.02 s", brief, () -> read(brief, "shift"));
        add(plan, "jog", "shift");
        add(plan, "coast", "turn");
        add(plan, "spring", "frequency", "decay");
        add(plan, "janus", "speed");
        add(plan, "passage", "passage time");
        add(plan, "slow-beads", "advance");
    }

    private static void add(Plan plan, String name, String... expectations) {
        Run run = plan.run("checks/" + name);
        for (String expectation : expectations) {
            plan.full("checks-" + name).check(expectation, run, () -> read(run, expectation));
        }
    }

    private static Reading read(Run run, String name) {
        RunSummary.Expected expected = run.summary().expectations().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The case has no expect '" + name + "'."));
        double reference = expected.reference();
        if (reference == 0) {
            return Reading.atMost(Math.abs(expected.value()), expected.tolerance())
                    .beside("0", "its script");
        }
        return Reading.compare(expected.value(), reference, "its script")
                .within(expected.tolerance() / Math.abs(reference));
    }
}
