package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Whether iterations stay few, and cost and memory linear, as the particles, the length and the bodies grow. */
record Scaling(Lab lab) implements Section {
    private static final int MOST_ITERATIONS = 50;
    private static final double MOST_BYTES = 3000;

    /** Of the cylinder array, in m². */
    private static final double FLUID_AREA = 0.1 * 0.1 - Math.PI * 0.02 * 0.02;

    /** The cylinder array as a steady creeping flow, with about so many particles of one size. */
    static Job array(int particles) {
        return Job.of("cylinder-array", "refine=1", "spacing=" + Math.sqrt(FLUID_AREA / particles))
                .creepingAndSteady();
    }

    @Override
    public void measure(Sheet sheet) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        List<Outcome> steady = new ArrayList<>();
        for (int particles : lab.size(List.of(10_000, 100_000, 1_000_000), List.of(400, 900))) {
            Outcome run = array(particles).run(lab, "particles-" + particles);
            steady.add(run);
            rows.add(row("cylinder array", run));
        }
        Outcome largest = steady.get(steady.size() - 1);
        Outcome channel = Job.of(
                        "channel-cylinder", "blockage=0.5", "refine=1", lab.size("spacing=3mm", "spacing=10mm"))
                .adding("domain { size 10, 0.1 }")
                .creepingAndSteady()
                .run(lab, "long-channel");
        steady.add(channel);
        rows.add(row("channel, 100 widths long", channel));

        List<Outcome> rotors = new ArrayList<>();
        for (int bodies : lab.size(List.of(48, 480), List.of(7, 14))) {
            // The smaller run takes more steps, so that both do the same work.
            Outcome run = Job.of("rotors", "spacing=6mm", "count=" + bodies)
                    .steps(lab.size(24_000, 28) / bodies, 5)
                    .run(lab, "bodies-" + bodies);
            rotors.add(run);
            rows.add(row(bodies + " rotors", run));
        }

        long iterations = steady.stream().mapToLong(Outcome::iterations).max().orElseThrow();
        sheet.bar(
                "Most iterations for a creeping flow, from zero",
                String.valueOf(iterations),
                "at most " + MOST_ITERATIONS,
                iterations <= MOST_ITERATIONS);
        spread(sheet, "particles", steady, 2);
        spread(sheet, "bodies", rotors, 1.5);
        double bytes = largest.cost().bytes() / largest.particles();
        sheet.bar(
                "Peak memory of the process over its " + largest.particles() + " particles",
                figure(bytes / 1000) + " kB",
                "under " + figure(MOST_BYTES / 1000) + " kB",
                bytes < MOST_BYTES);
        sheet.table(
                List.of(
                        "case",
                        "particles",
                        "solves",
                        "iterations",
                        "ns a particle and iteration",
                        "peak MB",
                        "bytes a particle"),
                rows);
    }

    private static void spread(Sheet sheet, String what, List<Outcome> runs, double most) {
        DoubleSummaryStatistics costs =
                runs.stream().mapToDouble(Outcome::nanosPerParticleIteration).summaryStatistics();
        double spread = costs.getMax() / costs.getMin();
        sheet.bar(
                "Cost per particle and iteration as the " + what + " grow, highest over lowest",
                figure(spread),
                "at most " + figure(most),
                spread <= most);
    }

    private static List<String> row(String name, Outcome run) {
        return List.of(
                name,
                String.valueOf(run.particles()),
                String.valueOf(run.solves()),
                String.valueOf(run.iterations()),
                figure(run.nanosPerParticleIteration()),
                figure(run.cost().megabytes()),
                figure(run.cost().bytes() / run.particles()));
    }
}
