package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The time that adaptivity saves over a uniform run at its finest spacing, beside what Hu et al. saved. */
record Adaptive(Lab lab) implements Section {
    /**
     * A shipped case at the resolution of Hu et al.
     *
     * @param part the simulated seconds, from the start, over which both runs are timed
     */
    private record Comparison(String caseName, double spacing, int refine, double part, double papersSaving) {}

    @Override
    public void measure(Sheet sheet) throws IOException {
        List<Comparison> comparisons = lab.size(
                List.of(
                        new Comparison("cylinder-array", 1.25e-3, 4, 30, 87),
                        new Comparison("shear-pair", 4e-3, 4, 600, 87),
                        new Comparison("l-swimmer", 1e-6, 2, 0.04, 50)),
                List.of(
                        new Comparison("cylinder-array", 5e-3, 2, 1, 87),
                        new Comparison("shear-pair", 12e-3, 2, 1, 87),
                        new Comparison("l-swimmer", 2.4e-6, 2, 1e-5, 50)));
        List<List<String>> rows = new ArrayList<>();
        for (Comparison one : comparisons) {
            Job job = Job.of(one.caseName).until(one.part);
            Outcome adaptive =
                    job.with("spacing=" + one.spacing, "refine=" + one.refine).run(lab, one.caseName + "-adaptive");
            Outcome uniform =
                    job.with("spacing=" + one.spacing / one.refine, "refine=1").run(lab, one.caseName + "-uniform");
            double saving = 100 * (1 - rate(adaptive) / rate(uniform));
            sheet.bar(
                    "Solve time saved, " + one.caseName + ", first " + figure(one.part) + " s",
                    figure(saving) + "%",
                    "over " + figure(one.papersSaving) + "%",
                    saving > one.papersSaving);
            rows.add(row(one.caseName + ", adaptive", adaptive));
            rows.add(row(one.caseName + ", uniform", uniform));
        }
        sheet.table(List.of("run", "particles", "steps", "set-up, s", "solve, s", "CPU, s", "peak MB"), rows);
    }

    /** Per simulated second, as the last steps of two runs overshoot the part by different amounts. */
    private static double rate(Outcome run) {
        return run.seconds().solve() / run.time();
    }

    private static List<String> row(String name, Outcome run) {
        return List.of(
                name,
                String.valueOf(run.particles()),
                String.valueOf(run.steps()),
                figure(run.seconds().setup()),
                figure(run.seconds().solve()),
                figure(run.cost().cpu()),
                figure(run.cost().megabytes()));
    }
}
