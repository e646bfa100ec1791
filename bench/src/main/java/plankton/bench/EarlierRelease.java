package plankton.bench;

import static plankton.bench.Sheet.faster;
import static plankton.bench.Sheet.figure;
import static plankton.bench.Sheet.signedPercent;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import plankton.dsl.validate.Curve;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.io.Table;
import plankton.engine.internal.results.RunSummary;

/** Solve times against those of release 1.0.0, on one thread, with both builds running that release's scripts. */
record EarlierRelease(Lab lab, Optional<Build> release) implements Section {
    private static final double PAIR_RADIUS = 0.01;
    private static final double RIM_SPEED = 0.01 * 0.0125;
    private static final double ROTOR_FRACTION = 48 * Math.PI * 0.0125 * 0.0125 / (0.36 * 0.24 * Math.sqrt(3));

    private record Both(Outcome earlier, Outcome now) {}

    @Override
    public void measure(Sheet sheet) throws IOException {
        if (release.isEmpty()) {
            sheet.note("No earlier release was timed: name its launcher with --release.");
            return;
        }
        Build earlier = release.get();
        Race race = new Race(sheet);
        Both channel = race.run(
                earlier,
                sized(Job.of("channel-cylinder"), "spacing=4mm", "end=0.01"),
                10,
                run -> "drag " + signedPercent(dragError(run)));
        sheet.bar(
                "channel-cylinder, drag",
                signedPercent(dragError(channel.now)),
                "within 0.2%",
                Math.abs(dragError(channel.now)) <= 0.002);

        // The release ships no such case, but this one uses none of the later words.
        Job beads = Job.of("checks/slow-beads");
        race.run(
                earlier.running(lab.home().resolve("cases")),
                lab.size(beads, beads.until(1e-3)),
                20,
                EarlierRelease::expectation);

        Curve orbit = orbit();
        Both pair = race.run(
                earlier,
                sized(Job.of("shear-pair"), "spacing=12mm", "end=20"),
                3,
                run -> figure(stray(run, orbit)) + " R from the orbit");
        double before = stray(pair.earlier, orbit);
        double now = stray(pair.now, orbit);
        sheet.bar(
                "shear-pair, distance from the orbit",
                figure(now) + " R",
                "at most " + figure(before) + " R",
                now <= before);

        Job rotors = Job.of("rotors");
        race.run(
                earlier,
                lab.size(rotors.with("end=10000"), rotors.with("count=7", "end=20")),
                1,
                EarlierRelease::drift);
        race.run(
                earlier,
                sized(Job.of("l-swimmer"), "spacing=2.4um", "end=1e-4"),
                1,
                run -> figure(run.metric("turns")) + " turns; no reference");
        race.run(
                earlier,
                sized(Job.of("schaefer-turek", "shedding=true"), "spacing=0.04", "end=0.05"),
                1,
                EarlierRelease::expectation);
        sheet.table(List.of("case", "build", "steps", "solve, s", "error"), race.rows);
    }

    private Job sized(Job job, String... tiny) {
        return lab.size(job, job.with(tiny));
    }

    /** Runs a case on both builds, and keeps a bar and a row for each. */
    private final class Race {
        private final Sheet sheet;
        private final List<List<String>> rows = new ArrayList<>();

        Race(Sheet sheet) {
            this.sheet = sheet;
        }

        Both run(Build earlier, Job job, double leastGain, Function<Outcome, String> error) throws IOException {
            Outcome before = run(earlier, "release", job, error);
            Outcome now = run(Build.ofClone(lab.home()).running(earlier.cases()), "this", job, error);
            double gain = before.seconds().solve() / now.seconds().solve();
            sheet.bar(
                    now.summary().caseName() + ", solve time",
                    faster(gain),
                    leastGain == 1 ? "no slower" : faster(leastGain),
                    gain >= leastGain);
            return new Both(before, now);
        }

        private Outcome run(Build build, String which, Job job, Function<Outcome, String> error) throws IOException {
            Outcome run = job.run(lab, build, job.caseName() + "-" + which);
            rows.add(List.of(
                    run.summary().caseName(),
                    which,
                    String.valueOf(run.steps()),
                    figure(run.seconds().solve()),
                    error.apply(run)));
            return run;
        }
    }

    private static double dragError(Outcome run) {
        return run.metric("drag") / FiniteElements.CHANNEL_DRAG - 1;
    }

    private static String expectation(Outcome run) {
        RunSummary.Expected first = run.summary().expectations().get(0);
        return first.name() + " " + signedPercent(first.value() / first.reference() - 1);
    }

    /** The momentum that the box of rotors has gained, which should be none. */
    private static String drift(Outcome run) {
        Vec mean = run.summary().superficialVelocity();
        for (RunSummary.BodyState disk : run.summary().bodies().values()) {
            mean = mean.plus(disk.velocity()
                    .multiply(ROTOR_FRACTION / run.summary().bodies().size()));
        }
        return "drift " + figure(100 * mean.length() / RIM_SPEED) + "% of the rim speed";
    }

    /** The separation along the reference orbit of the shipped case. */
    private Curve orbit() throws IOException {
        List<String[]> rows = Files.readAllLines(lab.home().resolve("cases/reference/pair_box_2.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        return new Curve(
                        rows.stream()
                                .mapToDouble(row -> Double.parseDouble(row[1]))
                                .toArray(),
                        rows.stream()
                                .mapToDouble(row -> Double.parseDouble(row[2]))
                                .toArray())
                .subdivided(8);
    }

    /** The largest distance of the path from the orbit, in radii, as {@code validate} measures it. */
    private static double stray(Outcome run, Curve orbit) {
        Table series = run.results().series();
        Curve path = new Curve(series.numbers("separation x"), series.numbers("separation y"));
        return path.between(Double.NEGATIVE_INFINITY, orbit.last().x()).largestDistanceTo(orbit) / PAIR_RADIUS;
    }
}
