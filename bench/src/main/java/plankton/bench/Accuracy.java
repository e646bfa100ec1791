package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import plankton.bench.Ladder.Rung;

/** Plankton's error against its time on the cylinder array, uniform and adaptive. The peers are set beside it. */
final class Accuracy implements Section {
    private static final double TIGHTEST = 0.0005;

    private final Lab lab;
    private final List<Ladder> ladders = new ArrayList<>();

    Accuracy(Lab lab) {
        this.lab = lab;
    }

    /** The spacings, in millimetres, that LAMMPS shares with the uniform runs. PySPH stops one short. */
    static List<Double> sharedSpacings(Lab lab) {
        return lab.size(List.of(2.5, 1.25, 0.625), List.of(6.25, 5.0, 4.0));
    }

    @Override
    public void measure(Sheet sheet) throws IOException {
        Optional<Rung> best = quickestWithin(TIGHTEST);
        sheet.bar(
                "Whole process, to 0.05%",
                best.map(rung -> figure(rung.cost().wall()) + " s").orElse("not reached"), "reached", best.isPresent());
        sheet.table(
                Ladder.HEADER,
                ladders().stream().flatMap(ladder -> ladder.rows().stream()).toList());
    }

    /** Measured once, for whichever section asks first. */
    List<Ladder> ladders() throws IOException {
        if (ladders.isEmpty()) {
            Job array = Job.of("cylinder-array", "criterion=distance");
            array.prepare(lab);
            List<Double> uniform = new ArrayList<>(lab.size(List.of(5.0), List.of()));
            uniform.addAll(sharedSpacings(lab));
            ladders.addAll(List.of(
                    climb("uniform", array.with("refine=1"), uniform),
                    climb(
                            "adaptive",
                            array.with("refine=4"),
                            lab.size(List.of(5.0, 3.5, 2.5, 1.75, 1.25), List.of(5.0)))));
        }
        return ladders;
    }

    Ladder uniform() throws IOException {
        return ladders().get(0);
    }

    Optional<Rung> quickestWithin(double error) throws IOException {
        return ladders().stream()
                .flatMap(ladder -> ladder.quickestWithin(error).stream())
                .min(Comparator.comparingDouble(rung -> rung.cost().wall()));
    }

    private Ladder climb(String kind, Job job, List<Double> spacings) throws IOException {
        List<Rung> rungs = new ArrayList<>();
        for (double spacing : spacings) {
            Outcome run = job.with("spacing=" + spacing + "mm").run(lab, "array-" + kind + "-" + spacing);
            rungs.add(Rung.ofArray(
                    spacing,
                    run.metric("superficial velocity"),
                    run.cost(),
                    run.seconds().solve()));
        }
        return new Ladder("Plankton, " + kind, rungs);
    }
}
