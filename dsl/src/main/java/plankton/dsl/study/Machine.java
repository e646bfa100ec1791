package plankton.dsl.study;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** The cores and the memory that a study may use. */
record Machine(int cores, long megabytes) {
    /** The share of the memory that a single run may take, too. */
    private static final double USABLE = 0.8;

    /** Within the limits of a container, if there is one. */
    static Machine here() {
        long bytes =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        return new Machine(Runtime.getRuntime().availableProcessors(), (long) (USABLE * (bytes >> 20)));
    }

    /** How many of some runs go at once, if memory allows. */
    int jobs(Resources asked, int runs) {
        return Math.min(
                runs, asked.jobs().orElse(Math.max(1, cores / asked.threads().orElse(1))));
    }

    int threads(Resources asked, int jobs) {
        return asked.threads().orElse(Math.max(1, cores / jobs));
    }

    /** The memory to set aside for a run: an even share, or more if it needs more. */
    long allowance(Resources asked, int jobs, long bytesNeeded) {
        long needed = Resources.megabytesFor(bytesNeeded);
        return asked.megabytes().orElse(Math.min(megabytes, Math.max(megabytes / jobs, needed)));
    }
}
