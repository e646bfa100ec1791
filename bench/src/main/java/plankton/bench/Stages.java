package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plankton.dsl.cli.Installation;
import plankton.engine.internal.results.RunSummary;

/** The solves, the iterations and where the time goes, for each shipped case. */
record Stages(Lab lab) implements Section {
    private static final List<String> STAGES = List.of("search", "assembly", "advance", "adapt", "output");

    @Override
    public void measure(Sheet sheet) throws IOException {
        List<String> header =
                new ArrayList<>(List.of("case", "particles", "steps", "solves", "iterations", "solve, s"));
        header.addAll(STAGES);
        header.add("other");
        List<List<String>> rows = new ArrayList<>();
        for (Job job : lab.size(shipped(), List.of(Job.of("cavity", "spacing=0.0625", "end=1")))) {
            rows.add(row(job));
        }
        sheet.table(header, rows);
    }

    /** As they stand, but for the rotors, whose full run is a study in itself. */
    private static List<Job> shipped() {
        List<Job> jobs = new ArrayList<>();
        for (String name : Installation.examples()) {
            jobs.add(name.equals("rotors") ? Job.of(name, "end=10000") : Job.of(name));
        }
        jobs.add(Job.of("schaefer-turek", "shedding=true"));
        return jobs;
    }

    private List<String> row(Job job) throws IOException {
        Outcome run =
                job.run(lab, job.caseName() + "-stages" + (job.parameters().isEmpty() ? "" : "-changed"));
        double solve = run.seconds().solve();
        List<String> row = new ArrayList<>(List.of(
                String.join(" ", job.caseName(), String.join(" ", job.parameters()))
                        .strip(),
                String.valueOf(run.particles()),
                String.valueOf(run.steps()),
                String.valueOf(run.solves()),
                String.valueOf(run.iterations()),
                figure(solve)));
        RunSummary.Seconds seconds = run.seconds();
        double[] stages = {seconds.search(), seconds.assembly(), seconds.advance(), seconds.adapt(), seconds.output()};
        Arrays.stream(stages).forEach(stage -> row.add(Math.round(100 * stage / solve) + "%"));
        row.add(Math.round(100 * (1 - Arrays.stream(stages).sum() / solve)) + "%");
        return row;
    }
}
