package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The wait from saving a script to its result under {@code run --watch}, and the memory of that process. */
record Watching(Lab lab) implements Section {
    /** Java's compiler is still filling its own memory during the first saves. */
    private static final double WARM_UP = 0.3;

    /** The watch collects the garbage after each run. */
    private static final Pattern HEAP = Pattern.compile("System\\.gc.*->(\\d+)M");

    private record Save(double seconds, double megabytes, double heap) {}

    @Override
    public void measure(Sheet sheet) throws IOException {
        List<Save> saves = watch(lab.size(100, 4));
        double[] waits = saves.stream().mapToDouble(Save::seconds).sorted().toArray();
        double median = waits[waits.length / 2];
        sheet.bar(
                "From a save to the result, for the channel at 1%: median of " + saves.size(),
                figure(median) + " s (first " + figure(saves.get(0).seconds()) + " s, longest "
                        + figure(waits[waits.length - 1]) + " s)",
                "under 1 s",
                median < 1);
        int warm = (int) (WARM_UP * saves.size());
        double early = saves.get(warm).megabytes();
        double late = saves.get(saves.size() - 1).megabytes();
        sheet.bar(
                "Resident memory after " + (warm + 1) + " saves, and after " + saves.size(),
                figure(early) + " and " + figure(late) + " MB",
                "within 10%",
                late < 1.1 * early);
        double earlyHeap = leastHeap(saves.subList(0, warm + 1));
        double lateHeap = leastHeap(saves.subList(saves.size() - warm - 1, saves.size()));
        sheet.bar(
                "Live heap in the first and the last " + (warm + 1) + " saves",
                figure(earlyHeap) + " and " + figure(lateHeap) + " MB",
                "within 2 MB",
                lateHeap <= earlyHeap + 2);
    }

    /** Most collections leave some garbage in place. */
    private static double leastHeap(List<Save> saves) {
        return saves.stream()
                .mapToDouble(Save::heap)
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }

    /** Each save changes the code, so that it has to be compiled. */
    private List<Save> watch(int count) throws IOException {
        lab.log().println("running watch");
        Build build = Build.ofClone(lab.home());
        String text = Files.readString(build.cases().resolve("accuracy/channel.groovy"));
        Path script = Files.writeString(lab.folder("watch").resolve("channel.groovy"), text);
        List<String> command = new ArrayList<>(List.of(build.launcher().toString(), "run", script.toString()));
        command.addAll(List.of("-p", "accuracy=0.01", "--watch", "--out", "results", "--overwrite"));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(script.getParent().toFile())
                .redirectErrorStream(true);
        builder.environment().merge("JAVA_OPTS", "-Xlog:gc", (own, log) -> own + " " + log);
        Process process = builder.start();
        List<Save> saves = new ArrayList<>();
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            await("watching", output);
            while (saves.size() < count) {
                long saved = System.nanoTime();
                Files.writeString(script, text + "\nmetric('save') { " + saves.size() + " }\n");
                await("save ", output);
                double seconds = 1e-9 * (System.nanoTime() - saved);
                Matcher heap = HEAP.matcher(await("watching", output));
                saves.add(new Save(
                        seconds, megabytesOf(process), heap.find() ? Double.parseDouble(heap.group(1)) : Double.NaN));
            }
        } finally {
            process.destroy();
            process.onExit().join();
        }
        return saves;
    }

    /** Returns the line before the one that is awaited. */
    private static String await(String start, BufferedReader output) throws IOException {
        String last = "";
        for (String line = output.readLine(); line == null || !line.startsWith(start); line = output.readLine()) {
            if (line == null || line.startsWith("watching")) {
                throw new MeasurementFailed("The watch gave no result: " + last);
            }
            last = line;
        }
        return last;
    }

    /** The launchers replace themselves with Java, so the process is the JVM. */
    private static double megabytesOf(Process process) throws IOException {
        return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                .filter(line -> line.startsWith("VmRSS:"))
                .mapToDouble(line -> 1024e-6 * Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
    }
}
