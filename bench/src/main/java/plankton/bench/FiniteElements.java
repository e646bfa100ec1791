package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plankton.bench.Ladder.Rung;
import plankton.dsl.script.CaseScript;
import plankton.engine.Simulation;
import plankton.engine.model.Case;

/** Plankton beside FreeFEM on steady creeping flows, at the same error, each process on one core. */
record FiniteElements(Lab lab, Map<String, String> environment) implements Section {
    /** From cases/reference: the drag of the channel at R/H = 0.9, and the Stokes velocity of the array. */
    static final double CHANNEL_DRAG = 11541.65;

    private static final double ARRAY_VELOCITY = 1.64741e-4;
    private static final List<Double> ERRORS = List.of(0.01, 0.001, 0.0002);

    private static final Job CHANNEL = Job.of("accuracy/channel");
    private static final double MOST_TIMES_AS_LONG = 12;
    private static final int WARM_RUNS = 30;

    /** The coarsest mesh that gives the 400 disks to 0.3%. */
    private static final int ELEMENTS_ROUND_A_DISK = 24;

    private static final Pattern RESULT = Pattern.compile("(?m)^result=(\\S+) unknowns=\\d+ solve_s=(\\S+)");

    /**
     * @param name also that of its input in {@code scripts/peers}
     * @param accuracies ours
     * @param elements theirs, as that input counts them
     */
    private record Problem(
            String name, Job job, String metric, double reference, List<Double> accuracies, List<Integer> elements) {}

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
            if (problem.name.equals("channel") && !lab.smoke()) {
                judgeChannel(sheet, theirs.at(3));
            }
            runs.addAll(ours.rows());
            runs.addAll(theirs.rows());
        }
        if (!lab.smoke()) {
            judgeDisks(sheet, program);
        }
        sheet.table(
                List.of("problem", "error", "Plankton, s", "FreeFEM, s", "ours over theirs", "the same, solve alone"),
                comparisons);
        List<String> header = new ArrayList<>(Ladder.HEADER);
        header.set(1, "accuracy in %, or elements");
        sheet.table(header, runs);
    }

    /** On one thread, while Java's compiler may use another core. */
    private void judgeChannel(Sheet sheet, Rung theirs) throws IOException {
        double their = theirs.cost().wall();
        double whole = CHANNEL.run(lab, "channel-whole").cost().wall();
        sheet.bar(
                "The channel to 0.1%, whole process, over FreeFEM with 3 elements across",
                figure(whole / their) + " (" + figure(whole) + " s against " + figure(their) + " s)",
                "at most " + figure(MOST_TIMES_AS_LONG),
                whole <= MOST_TIMES_AS_LONG * their);
        Case c = CaseScript.load(lab.home().resolve("cases/accuracy/channel.groovy"), Map.of(), List.of())
                .model();
        double[] times = new double[WARM_RUNS];
        for (int run = 0; run < WARM_RUNS; run++) {
            long began = System.nanoTime();
            Simulation.of(c).threads(1).run();
            times[run] = 1e-9 * (System.nanoTime() - began);
        }
        double warm = Arrays.stream(times).skip(WARM_RUNS / 2).sorted().toArray()[WARM_RUNS / 4];
        sheet.bar(
                "The same in a warm JVM",
                figure(warm / their) + " (" + figure(warm) + " s)",
                "at most 1",
                warm <= their);
    }

    private void judgeDisks(Sheet sheet, String program) throws IOException {
        Path peers = lab.home().resolve("scripts/peers");
        List<String> command = List.of(
                program,
                "-nw",
                "-v",
                "0",
                peers.resolve("freefem_disks.edp").toString(),
                peers.resolve("random-disks.txt").toString(),
                String.valueOf(ELEMENTS_ROUND_A_DISK));
        Cost theirs =
                lab.time("freefem-disks", command).requireStatus(Set.of(0)).cost();
        for (int threads = 1; threads <= 2; threads++) {
            Cost ours = Job.of("accuracy/random-disks")
                    .on(threads)
                    .run(lab, "disks-" + threads)
                    .cost();
            String what = "400 disks to 0.3% on " + (threads == 1 ? "one thread" : "two threads");
            sheet.bar(
                    what + ", over FreeFEM on one",
                    figure(ours.wall() / theirs.wall()) + " (" + figure(ours.wall()) + " s against "
                            + figure(theirs.wall()) + " s)",
                    "under 1",
                    ours.wall() < theirs.wall());
            sheet.bar(
                    "Its peak memory, over FreeFEM's",
                    figure(ours.bytes() / theirs.bytes()) + " (" + figure(ours.megabytes()) + " MB against "
                            + figure(theirs.megabytes()) + " MB)",
                    "under 1",
                    ours.bytes() < theirs.bytes());
        }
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
                        Job.of("accuracy/array").creepingAndSteady(),
                        "superficial velocity",
                        ARRAY_VELOCITY,
                        lab.size(ERRORS, List.of(0.05)),
                        lab.size(List.of(3, 4, 6, 8, 12, 24), List.of(4))),
                new Problem(
                        "channel",
                        CHANNEL,
                        "drag",
                        CHANNEL_DRAG,
                        lab.size(ERRORS, List.of(0.05)),
                        lab.size(List.of(1, 2, 3, 4, 6, 8), List.of(1))));
    }

    private static Ladder ours(Lab oneCore, Problem problem) throws IOException {
        List<Rung> rungs = new ArrayList<>();
        for (double accuracy : problem.accuracies) {
            Job job = problem.job.with("accuracy=" + accuracy);
            if (rungs.isEmpty()) {
                job.prepare(oneCore);
            }
            Outcome run = job.run(oneCore, "steady-" + problem.name + "-" + accuracy);
            // FreeFEM's time includes its mesh, so ours includes the seeding.
            double solve = run.seconds().setup()
                    + run.seconds().solve()
                    - run.seconds().output();
            rungs.add(new Rung(100 * accuracy, run.metric(problem.metric) / problem.reference - 1, run.cost(), solve));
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
