package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where the time goes, with moving bodies and with many. */
record Stages(Lab lab) implements Section {
    private static final List<String> STAGES = Stream.concat(Outcome.STAGES_OF_A_STEP.stream(), Stream.of("output"))
            .toList();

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
        double solve = run.seconds("solve");
        List<String> row = new ArrayList<>(List.of(
                job.caseName(),
                figure(run.time()),
                String.valueOf(run.particles()),
                String.valueOf(run.steps()),
                figure(solve)));
        STAGES.forEach(stage -> row.add(Math.round(100 * run.seconds(stage) / solve) + "%"));
        row.add(Math.round(100 * (1 - STAGES.stream().mapToDouble(run::seconds).sum() / solve)) + "%");
        return row;
    }
}
