package plankton.dsl.validate.studies;

import static plankton.dsl.validate.Reading.deviation;

import java.util.List;
import plankton.dsl.report.Plot;
import plankton.dsl.validate.Curve;
import plankton.dsl.validate.Plan;
import plankton.dsl.validate.Reference;
import plankton.dsl.validate.Run;
import plankton.dsl.validate.Study;

/** The lid-driven cavity at Re 100, on its upright centre line. */
final class Cavity implements Study {
    private static final String SOURCE = "Ghia et al.";

    @Override
    public void describe(Plan plan) {
        Reference points = plan.reference("published_benchmarks.csv").where("benchmark", "cavity Re=100");
        Curve published = points.curve("y/L [1]", "published");
        Run run = plan.run("cavity");
        plan.quick("cavity").against(points).check("centre line, over the lid speed", run, () -> deviation(
                        published.largestDifference(run.profile("centre")::at), SOURCE)
                .within(0.02));
        plan.plot("cavity", List.of(run), () -> new Plot("Cavity at Re 100", "y / L", "u / U")
                .line("ours", run.profile("centre").x(), run.profile("centre").y())
                .points(SOURCE, published.x(), published.y()));
    }
}
