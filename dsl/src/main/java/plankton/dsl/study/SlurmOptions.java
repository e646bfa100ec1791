package plankton.dsl.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * How a study goes to Slurm. What is empty is left to the cluster.
 *
 * @param time the limit for each run, as sbatch reads it
 * @param extra more options for sbatch
 * @param detach whether to return once the runs are submitted
 */
public record SlurmOptions(Optional<String> partition, Optional<String> time, List<String> extra, boolean detach) {
    /** Under five minutes, as minutes, minutes:seconds or hours:minutes:seconds. */
    private static final Pattern SHORT_TIME = Pattern.compile("0*[1-4]|(0+:)?0*[0-4]:[0-5]?\\d");

    /**
     * Slurm sends the warning up to a minute early, which could take all of a short limit. Such a run checkpoints between
     * the SIGTERM at its limit and the SIGKILL, which by default are 30 s apart.
     */
    private static final String WARNING = "--signal=B:TERM@60";

    private static final Pattern CLUSTERS = Pattern.compile("^(?:--clusters?=|-M ?)(.+)");

    List<String> forSbatch() {
        List<String> options = new ArrayList<>();
        partition.ifPresent(name -> options.add("--partition=" + name));
        time.ifPresent(limit -> options.add("--time=" + limit));
        if (time.filter(SHORT_TIME.asMatchPredicate()).isEmpty()) {
            options.add(WARNING);
        }
        options.addAll(extra);
        return options;
    }

    /** Those that sbatch is told to choose from, with commas between them; empty for that of this machine. */
    String clusters(Map<String, String> environment) {
        return extra.stream()
                .flatMap(option -> CLUSTERS.matcher(option).results())
                .map(match -> match.group(1))
                .reduce((earlier, later) -> later)
                .orElse(environment.getOrDefault("SLURM_CLUSTERS", environment.getOrDefault("SBATCH_CLUSTERS", "")));
    }

    /** Whether the user tells sbatch about memory in its own words. */
    boolean setsMemory(Map<String, String> environment) {
        return extra.stream().anyMatch(option -> option.matches("--mem(-per-.*|=.*)"))
                || environment.keySet().stream().anyMatch(name -> name.startsWith("SBATCH_MEM_PER_"));
    }
}
