package plankton.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import plankton.engine.internal.bodies.LawDoubts;
import plankton.engine.internal.results.Frame;
import plankton.engine.internal.results.Plan;
import plankton.engine.internal.solver.Breakdown;
import plankton.engine.internal.solver.Solver;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Case;

/**
 * A case as it would start, without any flow.
 *
 * @param frame the first particles
 */
public record Preview(Plan plan, Frame frame, Forecast forecast, List<String> warnings) {
    /** Seeds the particles and asks each metric and the condition to stop once, so that it finds the mistakes that a run would. */
    public static Preview of(Case c, int threads) {
        Memory.require(c);
        List<String> warnings = new ArrayList<>();
        try (Solver solver = LawWatch.start(c, () -> Solver.start(c, threads), warnings)) {
            Measurements run = new Measurements(c, solver.flow());
            run.measureAtStart();
            c.time()
                    .stopWhen()
                    .ifPresent(condition -> UserCode.get("condition", "stopWhen", 0, () -> condition.test(run)));
            Plan plan = solver.plan();
            warnings.addAll(solver.warnings());
            LawDoubts.atTheEnd(c).ifPresent(warnings::add);
            plan.unresolvedLayers().ifPresent(warnings::add);
            return new Preview(plan, solver.frame(), Forecast.of(c, plan), warnings);
        } catch (Breakdown e) {
            throw UserCode.asMistake(e);
        }
    }

    /** The numerical choices, in a few lines. */
    public String describe() {
        return describe(plan);
    }

    public static String describe(Plan plan) {
        String finest = Words.number(plan.finestSpacing(), 3);
        String coarsest = Words.number(plan.coarsestSpacing(), 3);
        return "particles    " + plan.particles() + ", spacing "
                + (finest.equals(coarsest) ? finest : finest + " to " + coarsest) + " m"
                + (plan.isFirstOfMany()
                        ? ", to start with\n"
                        : plan.finestToCome() < 0.9 * plan.finestSpacing()
                                ? ", to be refined down to " + Words.number(plan.finestToCome(), 3) + " m\n"
                                : "\n")
                + "Reynolds     "
                + (plan.reynolds() == 0 ? "0, creeping at " : Words.number(plan.reynolds(), 3) + ", from ")
                + Words.number(plan.speed(), 3) + " m/s over " + Words.number(plan.length(), 3) + " m\n"
                + "sound speed  "
                + (plan.soundSpeed() == 0
                        ? "none: incompressible\n"
                        : Words.number(plan.soundSpeed(), 3) + " m/s, Mach " + Words.number(plan.mach(), 2) + "\n")
                + "step         "
                + (plan.step() == 0
                        ? "none: steady"
                        : "up to " + Words.number(plan.step(), 3) + " s, " + plan.integrator() + " (limit: "
                                + plan.stepLimit() + ")")
                + plan.notes().stream().map(note -> "\nnote         " + note).collect(Collectors.joining());
    }
}
