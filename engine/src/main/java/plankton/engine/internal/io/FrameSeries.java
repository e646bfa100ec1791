package plankton.engine.internal.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import plankton.engine.internal.results.Frame;

/** The frames of a run, and the two collection files through which ParaView opens them. */
public final class FrameSeries {
    private static final List<String> SERIES = List.of(Layout.PARTICLE_SERIES, Layout.BODY_SERIES);
    /** Replacing the collection files waits for the disk, so quick frames are listed in batches. */
    private static final long LEAST_PAUSE_NANOS = 1_000_000_000;
    /** A pause is also this many times as long as the listing before it, which grows with the number of frames. */
    private static final int PAUSE_PER_LISTING = 50;

    private final Path folder;
    private final List<Double> times = new ArrayList<>();
    private int listed;
    private long nextListing;
    private int forced;

    /** Carries on after the frames at these times, and deletes any later ones. */
    public FrameSeries(Path folder, double[] kept) throws IOException {
        this.folder = folder;
        for (double time : kept) {
            times.add(time);
        }
        forced = kept.length;
        Files.createDirectories(folder.resolve(Layout.FRAMES));
        list();
        for (Path later : Layout.framesFrom(folder, kept.length)) {
            Files.delete(later);
        }
    }

    public void add(Frame particles, List<BodyOutline> bodies) throws IOException {
        FrameFiles.writeParticles(file(Layout.PARTICLE_SERIES, times.size()), particles);
        FrameFiles.writeBodies(file(Layout.BODY_SERIES, times.size()), particles.time(), bodies);
        times.add(particles.time());
        if (listed == 0 || System.nanoTime() - nextListing > 0) {
            list();
        }
    }

    /** Lists the frames so far, forces them to the disk, and returns their times. */
    public double[] mark() throws IOException {
        if (listed < times.size()) {
            list();
        }
        for (; forced < times.size(); forced++) {
            for (String series : SERIES) {
                try (FileChannel channel = FileChannel.open(file(series, forced), StandardOpenOption.WRITE)) {
                    channel.force(false);
                } catch (NoSuchFileException deletedByTheUser) {
                    // Clearing frames away during a run is no reason to stop it.
                }
            }
        }
        return times.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Brings the collection files up to date. They name the frames that are still there. */
    public void list() throws IOException {
        long began = System.nanoTime();
        for (String series : SERIES) {
            StringBuilder xml = new StringBuilder("""
                    <?xml version="1.0"?>
                    <VTKFile type="Collection" version="1.0" byte_order="LittleEndian">
                    <Collection>
                    """);
            for (int i = 0; i < times.size(); i++) {
                if (Files.exists(file(series, i))) {
                    xml.append("<DataSet timestep=\"").append(times.get(i));
                    xml.append("\" part=\"0\" file=\"")
                            .append(Layout.frame(series, i))
                            .append("\"/>\n");
                }
            }
            AtomicFile.write(folder.resolve(Layout.collection(series)), xml + "</Collection>\n</VTKFile>\n");
        }
        listed = times.size();
        nextListing = began + Math.max(LEAST_PAUSE_NANOS, PAUSE_PER_LISTING * (System.nanoTime() - began));
    }

    private Path file(String series, int index) {
        return folder.resolve(Layout.frame(series, index));
    }
}
