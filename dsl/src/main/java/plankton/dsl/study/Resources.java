package plankton.dsl.study;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the user asks for. A runner chooses whatever is empty.
 *
 * @param jobs how many runs at once
 * @param threads for each run
 * @param megabytes for the whole process of each run, in units of 2^20 bytes as Slurm counts them
 */
public record Resources(Optional<Integer> jobs, Optional<Integer> threads, Optional<Long> megabytes) {
    /** What Java takes beside its heap: code, classes and stacks. */
    private static final long OVERHEAD_MEGABYTES = 256;

    private static final long LEAST_MEGABYTES = OVERHEAD_MEGABYTES + 128;
    private static final int MOST_THREADS = 1024;
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(?:([MGT])B?)?");

    public Resources {
        if (jobs.filter(count -> count < 1).isPresent()) {
            throw new IllegalArgumentException("--jobs takes 1 or more.");
        } else if (threads.filter(count -> count < 1 || count > MOST_THREADS).isPresent()) {
            throw new IllegalArgumentException("--threads takes from 1 to " + MOST_THREADS + ".");
        } else if (megabytes.filter(size -> size < LEAST_MEGABYTES).isPresent()) {
            throw new IllegalArgumentException("--memory: a run needs at least " + LEAST_MEGABYTES + "M.");
        }
    }

    /** Reads 800M, 1.5G or 1T. A bare number is megabytes. */
    public static long megabytesOf(String size) {
        Matcher parts = SIZE.matcher(size.toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new IllegalArgumentException("--memory takes a size such as 800M or 4G, not " + size + ".");
        }
        int thousands = parts.group(2) == null ? 0 : "MGT".indexOf(parts.group(2));
        return Math.round(Math.scalb(Double.parseDouble(parts.group(1)), 10 * thousands));
    }

    /**
     * What the process of a run needs for so many bytes of data. The heap is twice the data, since the collector keeps a
     * third for young objects, and a checkpoint is a copy.
     */
    static long megabytesFor(long bytes) {
        return OVERHEAD_MEGABYTES + 2 * (bytes >> 20);
    }

    /** The Java options that keep a process within a size. A heap that the user has set is left alone. */
    static String javaOptions(long megabytes) {
        String own = System.getenv().getOrDefault("JAVA_OPTS", "");
        return own.contains("-Xmx") || own.contains("-Xms")
                ? own
                : ("-Xms96m -Xmx" + (megabytes - OVERHEAD_MEGABYTES) + "m " + own).strip();
    }
}
