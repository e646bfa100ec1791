package plankton.dsl.validate.studies;

import static plankton.dsl.validate.Reading.compare;

import plankton.dsl.validate.Plan;
import plankton.dsl.validate.Run;
import plankton.dsl.validate.Study;

/** Vortices of wave number k = 2 pi at Re 100, which fade at the rate 2 nu k². */
final class TaylorGreen implements Study {
    private static final double RATE = 2 * 0.01 * Math.pow(2 * Math.PI, 2);

    @Override
    public void describe(Plan plan) {
        Run run = plan.run("taylor-green");
        plan.quick("taylor-green").check("decay rate", run, () -> compare(run.metric("decay rate"), RATE, "exact")
                .within(0.02));
    }
}
