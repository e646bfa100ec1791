package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.io.IOException;

/** Two threads against one, on a steady creeping flow so large that warming up Java is a small part of it. */
record Threads(Lab lab) implements Section {
    private static final double LEAST_GAIN = 1.7;

    @Override
    public void measure(Sheet sheet) throws IOException {
        if (Runtime.getRuntime().availableProcessors() < 2) {
            sheet.note("This machine has one core, so two threads were not timed.");
            return;
        }
        Job job = Scaling.array(lab.size(400_000, 400));
        Outcome one = job.run(lab, "threads-1");
        Outcome two = job.on(2).run(lab, "threads-2");
        double gain = one.seconds().solve() / two.seconds().solve();
        sheet.bar(
                "Solve time on two threads, " + one.particles() + " particles",
                Sheet.faster(gain) + " (" + figure(two.seconds().solve()) + " s against "
                        + figure(one.seconds().solve()) + " s)",
                Sheet.faster(LEAST_GAIN),
                gain >= LEAST_GAIN);
    }
}
