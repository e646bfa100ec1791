package plankton.dsl.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The job arrays of a study that may be in Slurm's queue, and their tasks as they were last seen. */
final class JobArrays {
    private final Path folder;
    private final List<JobArray> arrays = new ArrayList<>();
    private final Map<String, Slurm.Task> queued = new LinkedHashMap<>();

    /**
     * A task that has left the queue.
     *
     * @param last its row, if Slurm still shows that
     * @param isRecent whether it is known to have left in the last minutes
     */
    record Departure(JobArray array, int index, Optional<Slurm.Task> last, boolean isRecent) {
        String run() {
            return array.runs().get(index);
        }
    }

    JobArrays(Path study) throws IOException {
        folder = study.toAbsolutePath().resolve("slurm");
        for (Path file : StudyFolder.entries(folder)) {
            if (JobArray.isList(file)) {
                arrays.add(JobArray.read(file));
            }
        }
    }

    /** For work that would get in the way of a task. */
    static void refuseIfQueued(Path study) throws IOException {
        JobArrays arrays = new JobArrays(study);
        List<Departure> departures = arrays.refresh();
        if (!arrays.queued.isEmpty()) {
            throw new IllegalArgumentException("Slurm still has runs of " + study
                    + ". Wait for them with --slurm alone, or end them with `" + arrays.cancellation() + "`.");
        }
        arrays.close(departures);
    }

    Path folder() {
        return folder;
    }

    /** The task of each run that Slurm has, by the name of the run. */
    Map<String, Slurm.Task> queued() {
        return queued;
    }

    /** The arrays that Slurm has tasks of. */
    List<JobArray> live() {
        var names = queued.values().stream().map(Slurm.Task::arrayName).collect(Collectors.toSet());
        return arrays.stream().filter(array -> names.contains(array.name())).toList();
    }

    String cancellation() {
        return live().stream()
                .collect(Collectors.groupingBy(
                        JobArray::slurm, LinkedHashMap::new, Collectors.mapping(JobArray::id, Collectors.toList())))
                .entrySet()
                .stream()
                .map(jobs -> jobs.getKey()
                        .cancellation(jobs.getValue().stream().sorted().toList()))
                .collect(Collectors.joining("; "));
    }

    /** Its tasks count as queued until Slurm says otherwise. */
    void add(JobArray array) {
        arrays.add(array);
        for (int index = 0; index < array.runs().size(); index++) {
            queued.put(array.runs().get(index), new Slurm.Task(array.name(), array.id(), index, "PENDING", "None"));
        }
    }

    /** Asks Slurm again, and gives the tasks that have left its queue and are not closed yet. */
    List<Departure> refresh() throws IOException {
        Map<String, Map<Integer, Slurm.Task>> rows = askQueues();
        List<Departure> departures = new ArrayList<>();
        Set<String> before = Set.copyOf(queued.keySet());
        queued.clear();
        for (JobArray array : arrays) {
            Map<Integer, Slurm.Task> tasks = rows.getOrDefault(array.name(), Map.of());
            if (array.id().isEmpty() && !tasks.isEmpty()) {
                String id = tasks.values().iterator().next().arrayId();
                array.taken(new Slurm.Receipt(id, array.slurm().cluster()));
            }
            for (int index = 0; index < array.runs().size(); index++) {
                Slurm.Task task = tasks.getOrDefault(index, tasks.get(Slurm.REST_OF_ARRAY));
                if (task != null && !task.hasEnded()) {
                    queued.put(array.runs().get(index), task);
                } else if (!array.isClosed(index)) {
                    boolean recent =
                            task != null || before.contains(array.runs().get(index));
                    departures.add(new Departure(array, index, Optional.ofNullable(task), recent));
                }
            }
        }
        return departures;
    }

    /** These need no more attention. An array is forgotten with its last task. */
    void close(List<Departure> departures) throws IOException {
        Map<JobArray, List<Integer>> indices = departures.stream()
                .collect(Collectors.groupingBy(
                        Departure::array, Collectors.mapping(Departure::index, Collectors.toList())));
        for (Map.Entry<JobArray, List<Integer>> ended : indices.entrySet()) {
            if (ended.getKey().close(ended.getValue())) {
                arrays.remove(ended.getKey());
            }
        }
    }

    /** One question for each cluster and user. The rows come by the name of their array, and then by index. */
    private Map<String, Map<Integer, Slurm.Task>> askQueues() {
        record Queue(Slurm slurm, String user) {}
        Map<String, Map<Integer, Slurm.Task>> rows = new HashMap<>();
        arrays.stream()
                .collect(Collectors.groupingBy(
                        array -> new Queue(array.slurm(), array.user()),
                        Collectors.mapping(JobArray::name, Collectors.toSet())))
                .forEach((queue, names) -> queue.slurm()
                        .queue(queue.user(), names)
                        .forEach(task -> rows.computeIfAbsent(task.arrayName(), name -> new HashMap<>())
                                .put(task.index(), task)));
        return rows;
    }
}
