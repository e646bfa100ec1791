package plankton.dsl.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Submits the runs that Slurm does not already have, and waits for them unless told to detach. */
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
        follow(arrays, folder);
        SlurmFeeder feeder = new SlurmFeeder(
                arrays, new SlurmSubmitter(folder, arrays, launcher, resources, options, err), resources, err);
        feeder.add(missing(jobs, arrays.queued().keySet()));
        await(arrays, feeder, folder, jobs);
        if (!arrays.queued().isEmpty()) {
            err.println("Slurm goes on; `" + arrays.cancellation() + "` would end the runs.");
        }
        if (feeder.waiting() > 0) {
            err.println("Not submitted yet: " + feeder.waiting() + " of the runs. Repeat the command"
                    + (options.detach() ? ", or leave out --detach and it submits them as jobs end." : "."));
        }
        return arrays.queued().keySet();
    }

    /** Asks for the queue, and settles the outcomes of the runs that have left it. */
    private void follow(JobArrays arrays, StudyFolder folder) throws IOException {
        folder.requireInPlace();
        List<JobArrays.Departure> departures = arrays.refresh();
        List<JobArrays.Departure> ended = departures.stream()
                .filter(departure -> !arrays.queued().containsKey(departure.run()))
                .toList();
        if (new SlurmEndings(folder, this::pause, err).explain(ended)) {
            arrays.close(departures);
        }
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

    private void await(JobArrays arrays, SlurmFeeder feeder, StudyFolder folder, List<Job> jobs) throws IOException {
        feeder.feed(this::isStopping);
        String shown = "";
        long waited = 0;
        long millis = 0;
        while (!(arrays.queued().isEmpty() && feeder.waiting() == 0) && pause(millis)) {
            if (tryToFollow(arrays, folder)) {
                feeder.resolveUnsure();
                if (waited > 0) {
                    feeder.feed(this::isStopping);
                }
            }
            String news = progress(arrays.queued(), feeder.waiting(), jobs);
            if (!news.equals(shown)) {
                err.println(news);
                shown = news;
            }
            if (options.detach() && (feeder.waiting() == 0 || feeder.hasMetLimit())) {
                return;
            }
            millis = Math.min(LONGEST_PAUSE_MILLIS, Math.max(FIRST_PAUSE_MILLIS, waited / 10));
            waited += millis;
        }
    }

    /** The jobs go on whether or not the controller answers, so the study does too. */
    private boolean tryToFollow(JobArrays arrays, StudyFolder folder) throws IOException {
        try {
            follow(arrays, folder);
            return true;
        } catch (SlurmRefusal busy) {
            if (busy.isMissingCommand()) {
                throw busy;
            }
            err.println("warning: " + busy.getMessage());
            return false;
        }
    }

    /** Such as "2 of 12 ended, 5 pending (Resources), 2 running, 3 not submitted yet". */
    private static String progress(Map<String, Slurm.Task> queued, int waiting, List<Job> jobs) {
        long absent = jobs.stream()
                .filter(job -> !queued.containsKey(job.trial().name()))
                .count();
        StringBuilder text = new StringBuilder(Math.max(0, absent - waiting) + " of " + jobs.size() + " ended");
        queued.values().stream()
                .collect(Collectors.groupingBy(SlurmRunner::describe, TreeMap::new, Collectors.counting()))
                .forEach((state, count) ->
                        text.append(", ").append(count).append(' ').append(state));
        return text + (waiting > 0 ? ", " + waiting + " not submitted yet" : "");
    }

    private static String describe(Slurm.Task task) {
        boolean explained = task.state().equals("PENDING") && !task.reason().equals("None");
        return task.state().toLowerCase(Locale.ROOT) + (explained ? " (" + task.reason() + ")" : "");
    }
}
