package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.io.IOException;

/** Two threads against one, on the cylinder array with over 50,000 particles. */
record Threads(Lab lab) implements Section {
    private static final double LEAST_GAIN = 1.7;

    @Override
    public void measure(Sheet sheet) throws IOException {
        if (Runtime.getRuntime().availableProcessors() < 2) {
            sheet.note("This machine has one core, so two threads were not timed.");
            return;
        }
        Job job = Job.of("cylinder-array", "refine=1", lab.size("spacing=0.4mm", "spacing=5mm"))
                .until(lab.size(30.0, 1.0));
        Outcome one = job.run(lab, "threads-1");
        Outcome two = job.on(2).run(lab, "threads-2");
        double gain = one.seconds().solve() / two.seconds().solve();
        sheet.bar(
                "Solve time on two threads, " + one.particles() + " particles",
                figure(gain) + " times faster (" + figure(two.seconds().solve()) + " s against "
                        + figure(one.seconds().solve()) + " s)",
                LEAST_GAIN + " times faster",
                gain >= LEAST_GAIN);
    }
}
