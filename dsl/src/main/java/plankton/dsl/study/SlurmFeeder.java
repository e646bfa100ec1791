package plankton.dsl.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Hands runs to Slurm as fast as its limits allow. A user cannot read all of them, and they count other jobs too, so the
 * room in the queue is found by trying: an array that is refused as too large is halved.
 */
final class SlurmFeeder {
    private final JobArrays arrays;
    private final SlurmSubmitter submitter;
    private final int mostAtOnce;
    private final PrintWriter err;
    private final List<Job> waiting = new ArrayList<>();

    /** The runs of arrays that sbatch left unanswered, until the queue shows whether Slurm took them. */
    private final Set<Job> unsure = new LinkedHashSet<>();

    /** How many tasks of the study the queue held when it last was full. */
    private int capacity = Integer.MAX_VALUE;

    private int largestArray = Integer.MAX_VALUE;

    SlurmFeeder(JobArrays arrays, SlurmSubmitter submitter, Resources resources, PrintWriter err) {
        this.arrays = arrays;
        this.submitter = submitter;
        this.mostAtOnce = resources.jobs().orElse(Integer.MAX_VALUE);
        this.err = err;
    }

    void add(Collection<Job> jobs) {
        waiting.addAll(jobs);
    }

    /** How many runs Slurm has not been seen to take. */
    int waiting() {
        return waiting.size() + unsure.size();
    }

    boolean hasMetLimit() {
        return capacity < Integer.MAX_VALUE;
    }

    /** To be called whenever the queue has been asked. */
    void resolveUnsure() throws IOException {
        for (Job job : unsure) {
            if (!arrays.queued().containsKey(job.trial().name())
                    && job.folder().outcome().state() == Outcome.State.PENDING) {
                waiting.add(0, job);
            }
        }
        unsure.clear();
    }

    /** Submits what there is room for. */
    void feed(BooleanSupplier isStopping) throws IOException {
        // Arrays that wait for each other keep to --jobs, but small ones would leave most of its places empty.
        int most = hasMetLimit() ? mostAtOnce : Integer.MAX_VALUE;
        boolean full = false;
        int size = likelyRoom();
        while (size > 0 && !waiting.isEmpty() && queued() < most && unsure.isEmpty() && !isStopping.getAsBoolean()) {
            size = Math.min(
                    Math.min(size, most - queued()),
                    Math.min(waiting.size(), Math.min(largestArray, submitter.largestArray())));
            try {
                submit(size);
                size = full ? size : likelyRoom();
            } catch (SlurmRefusal refusal) {
                if (refusal.isOversizedArray() && size > 1) {
                    largestArray = size / 2;
                } else if (refusal.isFullQueue()) {
                    full = true;
                    size /= 2;
                    if (size == 0) {
                        noteFull(refusal);
                    }
                } else {
                    throw refusal;
                }
            }
        }
    }

    /** Other jobs may have ended, so it looks beyond the known capacity too, in steps that double. */
    private int likelyRoom() {
        return queued() < capacity ? capacity - queued() : queued() - capacity + 1;
    }

    private void submit(int size) throws IOException {
        List<Job> part = waiting.subList(0, size);
        if (!submitter.submit(part)) {
            unsure.addAll(part);
        }
        part.clear();
    }

    private void noteFull(SlurmRefusal refusal) throws IOException {
        if (queued() == 0 && refusal.isOwnLimit() && !submitter.userHasJobs()) {
            // No job can end and make room, unless the last one just did. So this is the last try.
            submit(1);
            return;
        }
        if (!hasMetLimit()) {
            err.println("The queue is full, so the other runs follow as jobs end. " + refusal.getMessage());
        }
        capacity = queued();
    }

    private int queued() {
        return arrays.queued().size();
    }
}
