package plankton.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plankton.bench.Ladder.Rung;

/**
 * Another SPH code, with its input in {@code scripts/peers}.
 *
 * @param command for a spacing in metres
 */
record Peer(String name, DoubleFunction<List<String>> command) {
    private static final Pattern RESULT = Pattern.compile("(?m)^u_superficial=(\\S+) steps=\\d+ loop_s=(\\S+)");
    private static final String ADVICE = "; see scripts/peers/README.md.";

    /** Says on the sheet why it is absent, if it is. */
    static Optional<Peer> lammps(Lab lab, Map<String, String> environment, Sheet sheet) {
        String binary = environment.getOrDefault("LMP", "");
        Path path = Path.of(binary).toAbsolutePath();
        if (!Files.isRegularFile(path) || !Files.isExecutable(path)) {
            sheet.note("LAMMPS is absent: " + (binary.isEmpty() ? "LMP is not set" : binary + " is not a program")
                    + ADVICE);
            return Optional.empty();
        }
        String input = lab.home().resolve("scripts/peers/lammps_cylinder.in").toString();
        return Optional.of(new Peer("LAMMPS", spacing -> {
            // In units of dx²/nu. The finest run is unstable at the step of the others.
            String step = spacing < 1e-3 ? "0.32" : "0.35";
            return List.of(
                    path.toString(), "-log", "none", "-in", input, "-var", "dx", "" + spacing, "-var", "dtv", step);
        }));
    }

    /** Says on the sheet why it is absent, if it is. Otherwise it has compiled its kernels, which is not timed. */
    static Optional<Peer> pysph(Lab lab, Map<String, String> environment, Sheet sheet) throws IOException {
        String python = environment.getOrDefault("PYTHON", "/usr/bin/python3");
        if (lab.time("pysph-find", List.of(python, "-c", "import pysph")).status() != 0) {
            sheet.note("PySPH is absent: " + python + " cannot import it" + ADVICE);
            return Optional.empty();
        }
        String input = lab.home().resolve("scripts/peers/pysph_cylinder.py").toString();
        lab.time("pysph-compile", List.of(python, input, "--tend", "0.1")).requireStatus(Set.of(0));
        return Optional.of(new Peer("PySPH", spacing -> List.of(python, input, "--dx", "" + spacing)));
    }

    /** The spacings are in millimetres. */
    Ladder climb(Lab lab, List<Double> spacings) throws IOException {
        List<Rung> rungs = new ArrayList<>();
        for (double spacing : spacings) {
            Lab.Finished run = lab.time(name.toLowerCase(Locale.ROOT) + "-" + spacing, command.apply(spacing / 1000))
                    .requireStatus(Set.of(0));
            Matcher result = RESULT.matcher(Files.readString(run.output()));
            if (!result.find()) {
                throw new MeasurementFailed(name + " gave no result: see " + run.output() + ".");
            }
            rungs.add(Rung.ofArray(
                    spacing, Double.parseDouble(result.group(1)), run.cost(), Double.parseDouble(result.group(2))));
        }
        return new Ladder(name, rungs);
    }
}
