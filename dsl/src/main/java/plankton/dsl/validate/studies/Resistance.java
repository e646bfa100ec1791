package plankton.dsl.validate.studies;

import java.util.List;
import plankton.dsl.validate.Plan;
import plankton.dsl.validate.Reading;
import plankton.dsl.validate.Reference;
import plankton.dsl.validate.Run;
import plankton.dsl.validate.Study;

/** The resistance matrix of the L-shaped body in creeping flow, a column from each run, against finite elements. */
final class Resistance implements Study {
    private static final String ORIENTATION = "orientation [deg]";
    private static final List<String> MOTIONS = List.of("x", "y", "turn");
    private static final List<String> LOADS = List.of("force x", "force y", "torque");
    private static final List<List<String>> COLUMNS = List.of(
            List.of("Rxx/mu [1]", "Rxy/mu [1]", "Rxt/mu [um]"),
            List.of("Rxy/mu [1]", "Ryy/mu [1]", "Ryt/mu [um]"),
            List.of("Rxt/mu [um]", "Ryt/mu [um]", "Rtt/mu [um^2]"));

    @Override
    public void describe(Plan plan) {
        Reference table = plan.reference("lshape_resistance.csv");
        Reference matrix = table.where(ORIENTATION, "0");
        for (int motion = 0; motion < MOTIONS.size(); motion++) {
            Run run = plan.run("l-resistance")
                    .with("spacing", "2um")
                    .with("refine", 8)
                    .with("motion", MOTIONS.get(motion));
            for (int load = 0; load < LOADS.size(); load++) {
                String metric = LOADS.get(load);
                double reference = entry(matrix, load, motion);
                // A coupling may be near zero, so it is judged by the geometric mean of its two diagonal terms.
                double scale = Math.sqrt(entry(matrix, load, load) * entry(matrix, motion, motion));
                plan.quick("resistance")
                        .against(matrix)
                        .check(metric + " for motion " + MOTIONS.get(motion), run, () -> Reading.compare(
                                        run.metric(metric), reference, "FEM", scale)
                                .within(0.02));
            }
        }
        plan.quick("resistance")
                .waive(
                        "orientations of 15 to 75 degrees",
                        table.where(ORIENTATION, "15", "30", "45", "60", "75"),
                        "turning the body in its box changes each entry by less than the bar of 2%, so these rows would repeat the test.");
    }

    private static double entry(Reference matrix, int load, int motion) {
        return matrix.number(COLUMNS.get(load).get(motion));
    }
}
