package plankton.dsl.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import plankton.dsl.run.Json;
import plankton.engine.internal.io.AtomicFile;

/**
 * The files of one job array, which share its name. They are written before sbatch is called, so the array is found
 * again whenever the study was killed.
 */
final class JobArray {
    private static final String LIST = ".runs";

    private final Path folder;
    private final String name;
    private final List<String> runs;
    private Ticket ticket;

    /**
     * @param cluster empty for the one that this machine belongs to; until sbatch has answered, those it may choose from
     * @param id empty until sbatch has answered
     * @param closed the indices whose end the study has dealt with. Their runs may be in later arrays
     */
    private record Ticket(String user, String cluster, String id, Set<Integer> closed) {}

    private JobArray(Path folder, String name, List<String> runs, Ticket ticket) {
        this.folder = folder;
        this.name = name;
        this.runs = List.copyOf(runs);
        this.ticket = ticket;
    }

    static JobArray create(Path folder, List<String> runs, String clusters) throws IOException {
        String name = "plankton-" + UUID.randomUUID().toString().substring(0, 8);
        JobArray array = new JobArray(folder, name, runs, null);
        Files.createDirectories(folder);
        array.save(new Ticket(Slurm.thisUser(), clusters, "", Set.of()));
        AtomicFile.write(array.list(), String.join("\n", runs) + "\n");
        return array;
    }

    static boolean isList(Path file) {
        return file.getFileName().toString().matches("plankton-\\p{XDigit}{8}\\" + LIST);
    }

    /** Release 1.0 wrote the list alone. */
    static JobArray read(Path list) throws IOException {
        String file = list.getFileName().toString();
        String name = file.substring(0, file.length() - LIST.length());
        JobArray array = new JobArray(list.getParent(), name, Files.readAllLines(list), null);
        array.ticket = Json.read(array.ticketFile(), Ticket.class)
                .filter(saved ->
                        saved.user != null && saved.cluster != null && saved.id != null && saved.closed != null)
                .orElse(new Ticket(Slurm.thisUser(), "", "", Set.of()));
        return array;
    }

    String name() {
        return name;
    }

    /** The name of the run at each index. */
    List<String> runs() {
        return runs;
    }

    String user() {
        return ticket.user();
    }

    Slurm slurm() {
        return new Slurm(ticket.cluster());
    }

    /** Empty if Slurm has not been seen to take it. */
    String id() {
        return ticket.id();
    }

    boolean isClosed(int index) {
        return ticket.closed().contains(index);
    }

    Path list() {
        return folder.resolve(name + LIST);
    }

    Path script() {
        return folder.resolve(name + ".sh");
    }

    /** Slurm's own messages about all its tasks. */
    Path log() {
        return folder.resolve(name + ".log");
    }

    void taken(Slurm.Receipt receipt) throws IOException {
        save(new Ticket(ticket.user(), receipt.cluster(), receipt.id(), ticket.closed()));
    }

    /** Tells whether that was the last of its tasks. Its script and its log then stay, for people to read. */
    boolean close(Collection<Integer> indices) throws IOException {
        Set<Integer> closed = new TreeSet<>(ticket.closed());
        closed.addAll(indices);
        if (closed.size() < runs.size()) {
            save(new Ticket(ticket.user(), ticket.cluster(), ticket.id(), closed));
            return false;
        }
        forget();
        return true;
    }

    /** For an array that Slurm did not take. */
    void discard() throws IOException {
        forget();
        Files.deleteIfExists(script());
    }

    private void forget() throws IOException {
        Files.deleteIfExists(list());
        Files.deleteIfExists(ticketFile());
    }

    private void save(Ticket next) throws IOException {
        Json.write(ticketFile(), next);
        ticket = next;
    }

    private Path ticketFile() {
        return folder.resolve(name + ".json");
    }
}
