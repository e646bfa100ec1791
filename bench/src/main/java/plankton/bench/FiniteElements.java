package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plankton.bench.Ladder.Rung;

/** Plankton beside FreeFEM on two steady creeping flows, at the same measured error, each process on one core. */
record FiniteElements(Lab lab, Map<String, String> environment) implements Section {
    /** From cases/reference: the drag of the channel at R/H = 0.9, and the Stokes velocity of the array. */
    static final double CHANNEL_DRAG = 11541.65;

    private static final double ARRAY_VELOCITY = 1.64741e-4;
    private static final List<Double> ERRORS = List.of(0.01, 0.002, 0.0005);
    private static final Pattern RESULT = Pattern.compile("(?m)^result=(\\S+) unknowns=\\d+ solve_s=(\\S+)");

    /**
     * @param name also that of its input in {@code scripts/peers}
     * @param spacings ours, in millimetres
     * @param elements theirs, as that input counts them
     */
    private record Problem(
            String name, Job job, String metric, double reference, List<Double> spacings, List<Integer> elements) {}

    @Override
    public void measure(Sheet sheet) throws IOException {
        String program = environment.getOrDefault("FREEFEM", "FreeFem++");
        if (lab.time("freefem-find", List.of("sh", "-c", "command -v \"$0\"", program))
                        .status()
                != 0) {
            sheet.note("FreeFEM is absent: " + program + " is not a program; see scripts/peers/README.md.");
            return;
        }
        Lab oneCore = lab.onOneCore();
        List<List<String>> comparisons = new ArrayList<>();
        List<List<String>> runs = new ArrayList<>();
        for (Problem problem : problems()) {
            Ladder theirs = theirs(oneCore, problem, program);
            Ladder ours = ours(oneCore, problem);
            ERRORS.forEach(error -> comparisons.add(comparison(problem.name, error, ours, theirs)));
            runs.addAll(ours.rows());
            runs.addAll(theirs.rows());
        }
        sheet.table(
                List.of("problem", "error", "Plankton, s", "FreeFEM, s", "ours over theirs", "the same, solve alone"),
                comparisons);
        List<String> header = new ArrayList<>(Ladder.HEADER);
        header.set(1, "spacing in mm, or elements");
        sheet.table(header, runs);
    }

    /** The quickest run of each that is within the error. */
    static List<String> comparison(String name, double error, Ladder ours, Ladder theirs) {
        Optional<Rung> our = ours.quickestWithin(error);
        Optional<Rung> their = theirs.quickestWithin(error);
        boolean both = our.isPresent() && their.isPresent();
        return List.of(
                name,
                figure(100 * error) + "%",
                wall(our),
                wall(their),
                both ? figure(our.get().cost().wall() / their.get().cost().wall()) : "",
                both ? figure(our.get().solve() / their.get().solve()) : "");
    }

    private static String wall(Optional<Rung> rung) {
        return rung.map(best -> figure(best.cost().wall())).orElse("not reached");
    }

    private List<Problem> problems() {
        return List.of(
                new Problem(
                        "array",
                        Job.of("cylinder-array", "criterion=distance", "refine=2"),
                        "superficial velocity",
                        ARRAY_VELOCITY,
                        lab.size(List.of(7.0, 5.0, 3.5, 2.5, 1.75, 1.25), List.of(5.0)),
                        lab.size(List.of(3, 4, 6, 8, 12, 24), List.of(4))),
                new Problem(
                        "channel",
                        Job.of("channel-cylinder", "blockage=0.9", "criterion=gaps", "refine=6"),
                        "drag",
                        CHANNEL_DRAG,
                        lab.size(List.of(6.0, 4.0, 3.0, 2.0, 1.5), List.of(6.0)),
                        lab.size(List.of(1, 2, 3, 4, 6), List.of(1))));
    }

    private static Ladder ours(Lab oneCore, Problem problem) throws IOException {
        List<Rung> rungs = new ArrayList<>();
        for (double spacing : problem.spacings) {
            Job job = problem.job.creepingAndSteady().with("spacing=" + spacing + "mm");
            if (rungs.isEmpty()) {
                job.prepare(oneCore);
            }
            Outcome run = job.run(oneCore, "steady-" + problem.name + "-" + spacing);
            // FreeFEM's time includes its mesh, so ours includes the seeding.
            double solve = run.seconds().setup()
                    + run.seconds().solve()
                    - run.seconds().output();
            rungs.add(new Rung(spacing, run.metric(problem.metric) / problem.reference - 1, run.cost(), solve));
        }
        return new Ladder("Plankton, " + problem.name, rungs);
    }

    private static Ladder theirs(Lab oneCore, Problem problem, String program) throws IOException {
        String name = problem.name;
        String input =
                oneCore.home().resolve("scripts/peers/freefem_" + name + ".edp").toString();
        List<Rung> rungs = new ArrayList<>();
        for (int elements : problem.elements) {
            Lab.Finished run = oneCore.time(
                            "freefem-" + name + "-" + elements,
                            List.of(program, "-nw", "-v", "0", input, String.valueOf(elements)))
                    .requireStatus(Set.of(0));
            Matcher result = RESULT.matcher(Files.readString(run.output()));
            if (!result.find()) {
                throw new MeasurementFailed("FreeFEM gave no result: see " + run.output() + ".");
            }
            rungs.add(new Rung(
                    elements,
                    Double.parseDouble(result.group(1)) / problem.reference - 1,
                    run.cost(),
                    Double.parseDouble(result.group(2))));
        }
        return new Ladder("FreeFEM, " + name, rungs);
    }
}
