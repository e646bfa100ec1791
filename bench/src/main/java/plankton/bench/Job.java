package plankton.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import plankton.dsl.cli.ExitStatus;
import plankton.engine.internal.io.ResultFolder;

/**
 * A shipped case, as a user would run it through a launcher.
 *
 * @param parameters each as {@code name=value}
 * @param additions lines of the case language that follow the case, and so override it
 */
record Job(String caseName, List<String> parameters, String additions, int threads) {
    static Job of(String caseName, String... parameters) {
        return new Job(caseName, List.of(parameters), "", 1);
    }

    Job with(String... more) {
        return new Job(
                caseName, Stream.concat(parameters.stream(), Stream.of(more)).toList(), additions, threads);
    }

    Job on(int threadCount) {
        return new Job(caseName, parameters, additions, threadCount);
    }

    /** The first part of the run. Its end stays as it is, since the steps are chosen with that in view. */
    Job until(double time) {
        return adding("time { stopWhen { run -> run.time >= " + time + " } }");
    }

    /** One linear problem, solved from zero. */
    Job creepingAndSteady() {
        return adding("fluid { creeping() }; time { steady() }");
    }

    /** So many equal steps, with a frame at either end only. */
    Job steps(int count, double step) {
        double end = count * step;
        return adding("numerics { step " + step + " }; time { end " + end + " }; output { every " + end + " }");
    }

    /** Builds Plankton if need be, and fills its caches, so that neither is timed. */
    void prepare(Lab lab) throws IOException {
        lab.time("prepare", command(lab, Build.ofClone(lab.home()), "check")).requireStatus(Set.of(ExitStatus.DONE));
    }

    /** A short or coarse run may miss the case's own expectations, which is no failure here. */
    Outcome run(Lab lab, String name) throws IOException {
        return run(lab, Build.ofClone(lab.home()), name);
    }

    Outcome run(Lab lab, Build build, String name) throws IOException {
        List<String> command = command(lab, build, "run");
        command.addAll(List.of("--threads", String.valueOf(threads), "--overwrite", "--out", "results"));
        Cost cost = lab.time(name, command)
                .requireStatus(Set.of(ExitStatus.DONE, ExitStatus.MISSED))
                .cost();
        return new Outcome(cost, ResultFolder.open(lab.folder(name).resolve("results")));
    }

    Job adding(String line) {
        return new Job(caseName, parameters, additions + line + "\n", threads);
    }

    private List<String> command(Lab lab, Build build, String verb) throws IOException {
        Path script = build.cases().resolve(caseName + ".groovy");
        if (!additions.isEmpty()) {
            script = Files.writeString(
                    lab.folder("cases").resolve(script.getFileName()), Files.readString(script) + additions);
        }
        List<String> command = new ArrayList<>(List.of(build.launcher().toString(), verb, script.toString()));
        parameters.forEach(parameter -> command.addAll(List.of("-p", parameter)));
        return command;
    }
}
