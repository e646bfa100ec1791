package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Whether cost and memory stay linear in the particles and the bodies. A smaller run takes more steps. */
record Scaling(Lab lab) implements Section {
    private static final double MOST_SPREAD = 1.5;
    private static final double MOST_BYTES = 1500;

    @Override
    public void measure(Sheet sheet) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        List<Outcome> vortices = new ArrayList<>();
        for (int particles : lab.size(List.of(10_000, 100_000, 1_000_000), List.of(400, 900))) {
            // The step and the viscosity go with the spacing, so that a step is the same work at each size.
            double spacing = 1 / Math.sqrt(particles);
            Outcome run = Job.of("taylor-green", "spacing=" + spacing, "reynolds=" + 1 / spacing)
                    .steps(lab.size(6_000_000, 4000) / particles, 0.2 * spacing)
                    .run(lab, "particles-" + particles);
            vortices.add(run);
            rows.add(row("taylor-green", run));
        }
        List<Outcome> rotors = new ArrayList<>();
        for (int bodies : lab.size(List.of(48, 480), List.of(7, 14))) {
            Outcome run = Job.of("rotors", "spacing=6mm", "count=" + bodies)
                    .steps(lab.size(24_000, 28) / bodies, 5)
                    .run(lab, "bodies-" + bodies);
            rotors.add(run);
            rows.add(row(bodies + " rotors", run));
        }

        spread(sheet, "particles", vortices);
        spread(sheet, "bodies", rotors);
        Outcome largest = vortices.get(vortices.size() - 1);
        double bytes = largest.cost().bytes() / largest.particles();
        sheet.bar(
                "Peak memory of the process over its " + largest.particles() + " particles",
                figure(bytes / 1000) + " kB",
                "under " + figure(MOST_BYTES / 1000) + " kB",
                bytes < MOST_BYTES);
        sheet.table(List.of("case", "particles", "steps", "products", "ns a particle and product", "peak MB"), rows);
    }

    private static void spread(Sheet sheet, String what, List<Outcome> runs) {
        DoubleSummaryStatistics costs =
                runs.stream().mapToDouble(Outcome::nanosPerParticleProduct).summaryStatistics();
        double spread = costs.getMax() / costs.getMin();
        sheet.bar(
                "Cost per particle and product as the " + what + " grow, highest over lowest",
                figure(spread),
                "at most " + MOST_SPREAD,
                spread <= MOST_SPREAD);
    }

    private static List<String> row(String name, Outcome run) {
        return List.of(
                name,
                String.valueOf(run.particles()),
                String.valueOf(run.steps()),
                String.valueOf(run.products()),
                figure(run.nanosPerParticleProduct()),
                figure(run.cost().megabytes()));
    }
}
