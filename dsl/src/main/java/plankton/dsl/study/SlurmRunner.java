package plankton.dsl.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import plankton.engine.internal.io.AtomicFile;

/** Submits the runs that Slurm does not already have as job arrays, and waits for them unless told to detach. */
final class SlurmRunner extends Runner {
    private static final long FIRST_PAUSE_MILLIS = 1000;

    /** All users of a cluster share its controller, so questions grow rarer. */
    private static final long LONGEST_PAUSE_MILLIS = 30_000;

    private final SlurmOptions options;

    SlurmRunner(Launcher launcher, Resources resources, SlurmOptions options, PrintWriter err) {
        super(launcher, resources, err);
        this.options = options;
    }

    @Override
    Set<String> run(StudyFolder folder, List<Job> jobs) throws IOException {
        JobArrays arrays = new JobArrays(folder.path());
        Map<String, Slurm.Task> queued = arrays.refresh();
        List<Job> missing = missing(jobs, queued.keySet());
        if (!missing.isEmpty()) {
            submit(
                    missing,
                    folder,
                    arrays,
                    queued.values().stream()
                            .map(Slurm.Task::arrayId)
                            .collect(Collectors.toCollection(LinkedHashSet::new)));
            queued = arrays.refresh();
        }
        queued = await(arrays, queued, jobs);
        if (!queued.isEmpty()) {
            err.println("Slurm goes on; `" + JobArrays.cancellation(queued) + "` would end the runs.");
        } else if (!isStopping() && anyNeverStarted(jobs)) {
            err.println("Some runs never started: they were cancelled, or their nodes cannot write to "
                    + arrays.folder() + ".");
        }
        return queued.keySet();
    }

    /** The outcomes are read after the queue, since a run may have ended in between. */
    private List<Job> missing(List<Job> jobs, Set<String> queued) throws IOException {
        List<Job> missing = new ArrayList<>();
        for (Job job : jobs) {
            Outcome outcome = job.folder().lastOutcome();
            if (!queued.contains(job.trial().name()) && !outcome.state().isSettled()) {
                missing.add(job);
                if (outcome.state() != Outcome.State.PENDING) {
                    err.println("submitting " + job.trial().label() + " again; last time " + outcome.describe());
                }
            }
        }
        return missing;
    }

    private static boolean anyNeverStarted(List<Job> jobs) throws IOException {
        for (Job job : jobs) {
            if (job.folder().outcome().state() == Outcome.State.PENDING) {
                return true;
            }
        }
        return false;
    }

    /** Slurm throttles each array alone, so under a limit each waits for those before it. */
    private void submit(List<Job> jobs, StudyFolder folder, JobArrays arrays, Set<String> earlier) throws IOException {
        int largest = Slurm.largestArray();
        Set<String> before = earlier;
        for (int first = 0; first < jobs.size() && !isStopping(); first += largest) {
            List<Job> part = jobs.subList(first, Math.min(jobs.size(), first + largest));
            for (Job job : part) {
                job.assign();
            }
            String name =
                    arrays.add(part.stream().map(job -> job.trial().name()).toList());
            Path script = arrays.folder().resolve(name + ".sh");
            AtomicFile.write(
                    script,
                    BatchScript.of(
                            folder.path().resolve(StudyFolder.RUNS),
                            arrays.listOf(name),
                            launcher.worker(threads()),
                            resources.megabytes().map(Resources::javaOptions)));
            String id = Slurm.submit(arguments(name, script, part.size(), before));
            err.println("submitted job " + id + ", an array of " + part.size());
            before = Set.of(id);
        }
    }

    private List<String> arguments(String name, Path script, int size, Set<String> before) {
        List<String> arguments = new ArrayList<>(List.of("--ntasks=1", "--cpus-per-task=" + threads()));
        resources.megabytes().ifPresent(megabytes -> arguments.add("--mem=" + megabytes + "M"));
        if (resources.jobs().isPresent() && !before.isEmpty()) {
            arguments.add("--dependency=afterany:" + String.join(":", before));
        }
        arguments.addAll(options.forSbatch());
        // These come last, since the last of two equal options wins and the study relies on them.
        arguments.addAll(List.of(
                "--job-name=" + name,
                "--array=0-" + (size - 1)
                        + resources.jobs().map(limit -> "%" + limit).orElse(""),
                "--output=" + literal(script.resolveSibling(name + ".log")),
                "--open-mode=append",
                script.toString()));
        return arguments;
    }

    /** Slurm replaces %a and the like in a file name, unless that holds a backslash, which must then be doubled. */
    private static String literal(Path file) {
        String name = file.toString();
        return name.contains("\\") ? name.replace("\\", "\\\\") : name.replace("%", "%%");
    }

    private int threads() {
        return resources.threads().orElse(1);
    }

    private Map<String, Slurm.Task> await(JobArrays arrays, Map<String, Slurm.Task> atFirst, List<Job> jobs)
            throws IOException {
        Map<String, Slurm.Task> queued = atFirst;
        String shown = "";
        long waited = 0;
        while (true) {
            String news = progress(queued, jobs);
            if (!queued.isEmpty() && !news.equals(shown)) {
                err.println(news);
                shown = news;
            }
            long millis = Math.min(LONGEST_PAUSE_MILLIS, Math.max(FIRST_PAUSE_MILLIS, waited / 10));
            if (queued.isEmpty() || options.detach() || !pause(millis)) {
                return queued;
            }
            waited += millis;
            try {
                queued = arrays.refresh();
            } catch (Slurm.Refusal busy) {
                err.println("warning: " + busy.getMessage());
            }
        }
    }

    /** Such as "2 of 9 ended, 5 pending (Resources), 2 running". */
    private static String progress(Map<String, Slurm.Task> queued, List<Job> jobs) {
        long ended = jobs.stream()
                .filter(job -> !queued.containsKey(job.trial().name()))
                .count();
        StringBuilder text = new StringBuilder(ended + " of " + jobs.size() + " ended");
        queued.values().stream()
                .collect(Collectors.groupingBy(SlurmRunner::describe, TreeMap::new, Collectors.counting()))
                .forEach((state, count) ->
                        text.append(", ").append(count).append(' ').append(state));
        return text.toString();
    }

    private static String describe(Slurm.Task task) {
        boolean explained = task.state().equals("PENDING") && !task.reason().equals("None");
        return task.state().toLowerCase(Locale.ROOT) + (explained ? " (" + task.reason() + ")" : "");
    }
}
