package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plankton.engine.internal.results.RunSummary;

/** Where the time goes, with moving bodies and with many. */
record Stages(Lab lab) implements Section {
    private static final List<String> STAGES = List.of("search", "assembly", "advance", "adapt", "output");

    @Override
    public void measure(Sheet sheet) throws IOException {
        Job pair = Job.of("shear-pair");
        Job rotors = Job.of("rotors");
        List<String> header = new ArrayList<>(List.of("case", "simulated, s", "particles", "steps", "solve, s"));
        header.addAll(STAGES);
        header.add("other");
        sheet.table(
                header,
                List.of(
                        row(lab.size(pair, pair.with("spacing=12mm").until(20))),
                        row(lab.size(rotors.until(2000), rotors.with("count=7").until(20)))));
    }

    private List<String> row(Job job) throws IOException {
        Outcome run = job.run(lab, job.caseName() + "-stages");
        double solve = run.seconds().solve();
        List<String> row = new ArrayList<>(List.of(
                job.caseName(),
                figure(run.time()),
                String.valueOf(run.particles()),
                String.valueOf(run.steps()),
                figure(solve)));
        RunSummary.Seconds seconds = run.seconds();
        double[] stages = {seconds.search(), seconds.assembly(), seconds.advance(), seconds.adapt(), seconds.output()};
        Arrays.stream(stages).forEach(stage -> row.add(Math.round(100 * stage / solve) + "%"));
        row.add(Math.round(100 * (1 - Arrays.stream(stages).sum() / solve)) + "%");
        return row;
    }
}
