package plankton.dsl.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What can be asked of one cluster.
 *
 * @param cluster empty for the one that this machine belongs to
 */
record Slurm(String cluster) {
    /** The index of a row that does not list its tasks, as when they were cancelled before they began. */
    static final int REST_OF_ARRAY = -1;

    /** The states that a job does not leave. */
    private static final Set<String> ENDED = Set.of(
            "BOOT_FAIL",
            "CANCELLED",
            "COMPLETED",
            "DEADLINE",
            "FAILED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "PREEMPTED",
            "TIMEOUT");

    private static final Pattern ARRAY_LIMIT = Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d+)");
    private static final Pattern DEFAULT_MEMORY = Pattern.compile("DefMemPer(CPU|Node)\\s*=\\s*(\\d+)");
    private static final Pattern QUEUE_ROW = Pattern.compile("(?m)^(\\S+) (\\d+) (\\S+) (\\w+) (.*)$");
    private static final Pattern RANGE = Pattern.compile("(\\d+)(?:-(\\d+)(?::(\\d+))?)?(?:%\\d+)?");
    private static final Pattern ACCOUNT_ROW = Pattern.compile("(?m)^\\d+_\\[?([^|\\]]+)\\]?\\|(\\w+)");
    private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$");

    /** @param reason why it waits, or why it ended */
    record Task(String arrayName, String arrayId, int index, String state, String reason) {
        boolean hasEnded() {
            return ENDED.contains(state);
        }
    }

    /** A job that sbatch has taken, and the cluster that it went to. */
    record Receipt(String id, String cluster) {}

    /**
     * @param largestArray the most tasks in one array. Their indices start at 0
     * @param defaultMegabytes what a task gets if it asks for no memory; zero if that is not set
     */
    record Settings(int largestArray, long defaultMegabytes) {}

    Settings settings(int threads) {
        String config = SlurmCommand.ask(command("scontrol", "show", "config"));
        int largestArray = ARRAY_LIMIT
                .matcher(config)
                .results()
                .mapToInt(limit -> Integer.parseInt(limit.group(1)))
                .min()
                .orElse(0);
        if (largestArray == 0) {
            throw new SlurmRefusal("This cluster allows no job arrays: see MaxArraySize in `scontrol show config`.");
        }
        long megabytes = DEFAULT_MEMORY
                .matcher(config)
                .results()
                .mapToLong(
                        size -> Long.parseLong(size.group(2)) * (size.group(1).equals("CPU") ? threads : 1))
                .max()
                .orElse(0);
        return new Settings(largestArray, megabytes);
    }

    /** The arguments may choose any cluster, so the answer says which it was. */
    static Receipt submit(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
        command.addAll(arguments);
        String answer = SlurmCommand.call(command);
        return JOB_ID.matcher(answer)
                .results()
                .map(id -> new Receipt(id.group(1), id.group(2) == null ? "" : id.group(2)))
                .findFirst()
                .orElseThrow(() -> new SlurmRefusal("sbatch gave no job id. " + answer.strip()));
    }

    /**
     * The tasks of the named arrays, with those that ended in the last few minutes. Unlike an id, a name that Slurm has
     * forgotten is no error. Without a user, the controller would send everybody's jobs.
     */
    List<Task> queue(String user, Collection<String> arrayNames) {
        String rows = SlurmCommand.ask(command(
                "squeue",
                user.equals(thisUser()) ? "--me" : "--user=" + user,
                "--noheader",
                "--all",
                "--states=all",
                "--format=%j %F %K %T %r",
                "--name=" + String.join(",", arrayNames)));
        return QUEUE_ROW
                .matcher(rows)
                .results()
                .filter(row -> arrayNames.contains(row.group(1)))
                .flatMap(row -> indicesOf(row.group(3))
                        .mapToObj(index -> new Task(row.group(1), row.group(2), index, row.group(4), row.group(5))))
                .toList();
    }

    /** Whether this user has any job at all in the queue. */
    boolean hasJobs() {
        return SlurmCommand.ask(command("squeue", "--me", "--noheader", "--all", "--format=%F"))
                .lines()
                .anyMatch(line -> line.strip().matches("\\d+"));
    }

    /** The last state of the tasks of an array, by their index. None if the cluster keeps no accounts. */
    Map<Integer, String> accounts(String arrayId) {
        String rows;
        try {
            rows = SlurmCommand.call(command(
                    "sacct",
                    "--jobs=" + arrayId,
                    "--allocations",
                    "--noheader",
                    "--parsable2",
                    "--format=JobID,State"));
        } catch (SlurmRefusal noAccounting) {
            return Map.of();
        }
        Map<Integer, String> states = new HashMap<>();
        for (MatchResult row : ACCOUNT_ROW.matcher(rows).results().toList()) {
            if (ENDED.contains(row.group(2))) {
                indicesOf(row.group(1)).forEach(index -> states.put(index, row.group(2)));
            }
        }
        return states;
    }

    /** What the user would type to end some jobs. */
    String cancellation(Collection<String> ids) {
        return String.join(" ", command("scancel", ids.toArray(String[]::new)));
    }

    static String thisUser() {
        return System.getProperty("user.name");
    }

    private List<String> command(String name, String... arguments) {
        List<String> command = new ArrayList<>(List.of(name));
        if (!cluster.isEmpty()) {
            command.add("--clusters=" + cluster);
        }
        command.addAll(List.of(arguments));
        return command;
    }

    /**
     * Reads "0,2-8:2%5". The option --array of squeue would do that, but it drops the tasks of another cluster whose
     * indices exceed the MaxArraySize of this one.
     */
    private static IntStream indicesOf(String ranges) {
        return Arrays.stream(ranges.split(",", -1)).map(RANGE::matcher).flatMapToInt(range -> {
            if (!range.matches()) {
                return IntStream.of(REST_OF_ARRAY);
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            int step = range.group(3) == null ? 1 : Integer.parseInt(range.group(3));
            return IntStream.iterate(first, index -> index <= last, index -> index + step);
        });
    }
}
