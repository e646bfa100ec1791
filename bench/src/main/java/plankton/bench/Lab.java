package plankton.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Starts processes and times them.
 *
 * @param home the clone
 * @param prefix the words before each command
 */
record Lab(Path home, Path out, boolean smoke, PrintWriter log, List<String> prefix) {
    private static final Path TIME = Path.of("/usr/bin/time");

    Lab(Path home, Path out, boolean smoke, PrintWriter log) {
        this(home, out, smoke, log, List.of());
    }

    /** One whose processes have a single core, which Java's compiler and collector must then share with the solver. */
    Lab onOneCore() throws IOException {
        Matcher allowed =
                Pattern.compile("Cpus_allowed_list:\\s*(\\d+)").matcher(Files.readString(Path.of("/proc/self/status")));
        if (!allowed.find()) {
            throw new MeasurementFailed("Linux does not say which cores this process may use.");
        }
        return new Lab(home, out, smoke, log, List.of("taskset", "--cpu-list", allowed.group(1)));
    }

    /** A process that has ended, with the file that holds all that it printed. */
    record Finished(Cost cost, int status, Path output) {
        Finished requireStatus(Set<Integer> accepted) {
            if (!accepted.contains(status)) {
                throw new MeasurementFailed("A process ended with status " + status + ": see " + output + ".");
            }
            return this;
        }
    }

    <T> T size(T real, T tiny) {
        return smoke ? tiny : real;
    }

    Path folder(String name) throws IOException {
        return Files.createDirectories(out.resolve("runs").resolve(name));
    }

    /** Runs a command in the folder of that name. */
    Finished time(String name, List<String> command) throws IOException {
        if (!Files.isExecutable(TIME)) {
            throw new IllegalArgumentException("The benchmark needs GNU time as " + TIME + " (the package `time`).");
        }
        log.println("running " + name);
        Path folder = folder(name);
        Path cost = folder.resolve("cost.txt");
        Path output = folder.resolve("output.txt");
        List<String> timed = new ArrayList<>(List.of(TIME.toString(), "-f", Cost.FORMAT, "-o", cost.toString()));
        timed.addAll(prefix);
        timed.addAll(command);
        ProcessBuilder builder = new ProcessBuilder(timed)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().put("OMP_NUM_THREADS", "1");
        builder.environment().put("OPENBLAS_NUM_THREADS", "1");
        Process process = builder.start();
        process.getOutputStream().close();
        int status = process.onExit().join().exitValue();
        return new Finished(Cost.parse(Files.readAllLines(cost)), status, output);
    }
}
