package plankton.dsl.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The script of a job array. It holds no value of a parameter: a worker reads those from its folder. */
final class BatchScript {
    private BatchScript() {}

    /** The worker replaces the shell, and so gets the signals that Slurm sends to that. */
    static String of(Path runs, Path list, List<String> worker, Optional<String> javaOptions) {
        return String.join(
                "\n",
                "#!/bin/sh",
                "set -eu",
                "name=$(sed -n \"$((SLURM_ARRAY_TASK_ID + 1))p\" " + quoted(list) + ")",
                "run=" + quoted(runs.toAbsolutePath()) + "/${name:?}",
                "rm -f \"$run/" + TaskFolder.OUTCOME + "\"",
                "echo \"$SLURM_JOB_ID\" >\"$run/" + TaskFolder.STARTED + "\"",
                "exec >>\"$run/" + TaskFolder.LOG + "\" 2>&1",
                "cd " + quoted(Path.of("").toAbsolutePath()),
                javaOptions
                                .map(options -> "export JAVA_OPTS=" + quoted(options) + "\n")
                                .orElse("") + "exec "
                        + worker.stream().map(BatchScript::quoted).collect(Collectors.joining(" ")) + " \"$run\"\n");
    }

    private static String quoted(Object word) {
        return "'" + word.toString().replace("'", "'\\''") + "'";
    }
}
