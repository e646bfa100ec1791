package plankton.dsl.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import plankton.engine.internal.io.AtomicFile;

/** Submits some runs as one job array. */
final class SlurmSubmitter {
    /** The least that is asked for unbidden. The estimate knows the particles, and not what a script keeps. */
    private static final long LEAST_MEGABYTES = 1000;

    private static final int MOST_UNANSWERED = 5;

    private final StudyFolder folder;
    private final JobArrays arrays;
    private final Launcher launcher;
    private final Resources resources;
    private final SlurmOptions options;
    private final PrintWriter err;
    private final Set<String> assigned = new HashSet<>();

    /** Empty for the one that this machine belongs to. Of several, the first array chooses one for all the others. */
    private String clusters;

    /** The arrays that a later one waits for, since they wait for the earlier ones. */
    private final Set<String> awaited = new HashSet<>();

    private Slurm.Settings settings;
    private boolean choosesMemory;
    private int unanswered;

    SlurmSubmitter(
            StudyFolder folder,
            JobArrays arrays,
            Launcher launcher,
            Resources resources,
            SlurmOptions options,
            PrintWriter err) {
        this.folder = folder;
        this.arrays = arrays;
        this.launcher = launcher;
        this.resources = resources;
        this.options = options;
        this.err = err;
        choosesMemory = resources.megabytes().isEmpty() && !options.setsMemory(System.getenv());
        List<String> allowed = List.of(options.clusters(System.getenv()).split(",", -1));
        clusters = arrays.live().stream()
                .map(array -> array.slurm().cluster())
                .filter(allowed::contains)
                .findFirst()
                .orElse(String.join(",", allowed));
    }

    int largestArray() {
        return settings().largestArray();
    }

    boolean userHasJobs() {
        return new Slurm(clusters).hasJobs();
    }

    /**
     * Tells whether sbatch answered. If it did not, only the queue can tell whether Slurm took the array.
     *
     * @throws SlurmRefusal if it did not take it
     */
    boolean submit(List<Job> jobs) throws IOException {
        for (Job job : jobs) {
            if (assigned.add(job.trial().name())) {
                job.assign();
            }
        }
        JobArray array = JobArray.create(
                arrays.folder(), jobs.stream().map(job -> job.trial().name()).toList(), clusters);
        Optional<Long> megabytes = megabytesFor(jobs);
        AtomicFile.write(
                array.script(),
                BatchScript.of(
                        folder.path().resolve(StudyFolder.RUNS),
                        array.list(),
                        launcher.worker(threads()),
                        megabytes.map(Resources::javaOptions)));
        launcher.keepBuildWhileThereIs(array.list());
        List<JobArray> before = arraysToAwait(jobs.size());
        try {
            Slurm.Receipt receipt = Slurm.submit(arguments(array, megabytes, before));
            array.taken(receipt);
            clusters = clusters.isEmpty() || receipt.cluster().isEmpty() ? clusters : receipt.cluster();
            unanswered = 0;
            err.println("submitted job " + receipt.id() + ", an array of " + jobs.size()
                    + (receipt.cluster().isEmpty() ? "" : ", to the cluster " + receipt.cluster()));
        } catch (SlurmRefusal refusal) {
            if (!refusal.isUnanswered()) {
                array.discard();
                return submitWithoutMemory(jobs, refusal);
            } else if (++unanswered == MOST_UNANSWERED) {
                throw refusal;
            }
            err.println("warning: " + refusal.getMessage());
        }
        arrays.add(array);
        if (!array.id().isEmpty()) {
            before.forEach(earlier -> awaited.add(earlier.name()));
        }
        return !array.id().isEmpty();
    }

    /** Some clusters do not manage memory, and refuse any request for it. */
    private boolean submitWithoutMemory(List<Job> jobs, SlurmRefusal refusal) throws IOException {
        if (!choosesMemory || !refusal.isAboutMemory()) {
            throw refusal;
        }
        err.println("warning: Slurm refused the " + megabytesFor(jobs).orElseThrow()
                + "M that a run is thought to need, so the runs get the cluster's default. " + refusal.getMessage());
        choosesMemory = false;
        return submit(jobs);
    }

    private Optional<Long> megabytesFor(List<Job> jobs) {
        if (!choosesMemory) {
            return resources.megabytes();
        }
        long needed = jobs.stream()
                .mapToLong(job -> Resources.megabytesFor(job.trial().prospect().bytes()))
                .max()
                .orElseThrow();
        return Optional.of(Math.max(needed, Math.max(LEAST_MEGABYTES, settings().defaultMegabytes())));
    }

    /** Slurm throttles each array alone, so one that would exceed --jobs waits for those before it. */
    private List<JobArray> arraysToAwait(int size) {
        if (arrays.queued().size() + size <= resources.jobs().orElse(Integer.MAX_VALUE)) {
            return List.of();
        }
        return arrays.live().stream()
                .filter(array -> !awaited.contains(array.name()) && !array.id().isEmpty())
                // An id means nothing on another cluster.
                .filter(array -> array.slurm().cluster().equals(clusters))
                .toList();
    }

    private List<String> arguments(JobArray array, Optional<Long> megabytes, List<JobArray> before) {
        // An option wins over a site's SBATCH_EXPORT.
        List<String> arguments = new ArrayList<>(List.of("--ntasks=1", "--cpus-per-task=" + threads(), "--export=ALL"));
        megabytes.ifPresent(size -> arguments.add("--mem=" + size + "M"));
        if (!before.isEmpty()) {
            arguments.add("--dependency=afterany:"
                    + String.join(":", before.stream().map(JobArray::id).toList()));
        }
        arguments.addAll(options.forSbatch());
        // These come last, since the last of two equal options wins and the study relies on them.
        if (!clusters.isEmpty()) {
            arguments.add("--clusters=" + clusters);
        }
        arguments.addAll(List.of(
                "--job-name=" + array.name(),
                "--array=0-" + (array.runs().size() - 1)
                        + resources.jobs().map(limit -> "%" + limit).orElse(""),
                "--output=" + literal(array.log()),
                "--error=" + literal(array.log()),
                "--open-mode=append",
                array.script().toString()));
        return arguments;
    }

    /** Until one of several clusters is chosen, there is none to ask. */
    private Slurm.Settings settings() {
        if (clusters.contains(",") || clusters.equals("all")) {
            return new Slurm.Settings(Integer.MAX_VALUE, 0);
        }
        if (settings == null) {
            settings = new Slurm(clusters).settings(threads());
        }
        return settings;
    }

    /** Slurm replaces %a and the like in a file name, unless that holds a backslash, which must then be doubled. */
    private static String literal(Path file) {
        String name = file.toString();
        return name.contains("\\") ? name.replace("\\", "\\\\") : name.replace("%", "%%");
    }

    private int threads() {
        return resources.threads().orElse(1);
    }
}
