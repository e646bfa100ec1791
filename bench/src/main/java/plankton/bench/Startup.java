package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What a user waits for: a case of one step, and the cylinder array as it is shipped. */
record Startup(Lab lab) implements Section {
    @Override
    public void measure(Sheet sheet) throws IOException {
        Job oneStep = Job.of("cylinder-array", "spacing=2.5mm", "refine=1").until(0);
        oneStep.prepare(lab);
        int repeats = lab.size(5, 1);
        List<Cost> costs = new ArrayList<>();
        for (int i = 0; i < repeats; i++) {
            costs.add(oneStep.run(lab, "one-step").cost());
        }
        costs.sort(Comparator.comparingDouble(Cost::wall));
        Cost median = costs.get(repeats / 2);
        sheet.bar(
                "Whole process for one step, median of " + repeats,
                describe(median),
                "under 1.5 s",
                median.wall() < 1.5);

        int cores = Runtime.getRuntime().availableProcessors();
        Job array = Job.of("cylinder-array").on(cores);
        array.prepare(lab);
        Cost shipped =
                lab.size(array, array.with("spacing=5mm")).run(lab, "shipped").cost();
        sheet.bar(
                "The shipped cylinder array, on " + cores + " threads",
                describe(shipped),
                "under 15 s and 500 MB",
                shipped.wall() < 15 && shipped.megabytes() < 500);
    }

    private static String describe(Cost cost) {
        return figure(cost.wall()) + " s (CPU " + figure(cost.cpu()) + " s), " + figure(cost.megabytes()) + " MB";
    }
}
