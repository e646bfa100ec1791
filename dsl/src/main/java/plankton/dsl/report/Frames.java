package plankton.dsl.report;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import plankton.engine.internal.io.BodyOutline;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.io.ResultFolder;
import plankton.engine.internal.results.Frame;
import plankton.engine.internal.text.Words;

/** The frames of a run. One that cannot be read is noted, and passed over. */
final class Frames {
    private static final int BYTES_PER_PARTICLE = 60;

    /** The flow and the bodies at one time. */
    record Still(int index, double time, Frame particles, List<BodyOutline> bodies) {}

    /** The last that can be read. */
    final Optional<Still> last;

    private final ResultFolder results;
    private final Path folder;
    private final List<String> losses;
    private double[] times = {};
    private boolean anyUnreadable;

    Frames(ResultFolder results, Path folder, List<String> losses) {
        this.results = results;
        this.folder = folder;
        this.losses = losses;
        try {
            times = results.frameTimes();
            double end = results.summary().time();
            if (Overview.isComplete(results.summary())
                    && (times.length == 0 || times[times.length - 1] < end - 1e-9 * Math.abs(end))) {
                losses.add("The list of frames stops before the end of the run.");
            }
        } catch (IllegalArgumentException e) {
            losses.add("The player has no frames. " + withinFolder(e));
        }
        Optional<Still> found = Optional.empty();
        for (int index = times.length - 1; index >= 0 && found.isEmpty(); index--) {
            found = read(index);
        }
        last = found;
    }

    Optional<Still> read(int index) {
        try {
            return Optional.of(new Still(index, times[index], results.particles(index), results.outlines(index)));
        } catch (IllegalArgumentException e) {
            anyUnreadable = true;
            losses.add("The frame at t = " + Words.number(times[index], 6) + " s is left out. " + withinFolder(e));
            return Optional.empty();
        }
    }

    /** An upper bound for any frame, from the sizes of the files. */
    int mostParticles() {
        File[] files = folder.resolve(Layout.FRAMES).toFile().listFiles();
        long largest = 0;
        for (int i = 0; files != null && i < files.length; i++) {
            largest = Math.max(largest, files[i].getName().startsWith("particles-") ? files[i].length() : 0);
        }
        return (int) (largest / BYTES_PER_PARTICLE);
    }

    /** For a report that reads only some of the frames. Each has a file of particles and one of bodies. */
    void countFiles() {
        String[] files = folder.resolve(Layout.FRAMES).toFile().list((parent, name) -> name.endsWith(".vtp"));
        int missing = 2 * times.length - (files == null ? 0 : files.length);
        if (missing > 0 && !anyUnreadable) {
            losses.add("The folder " + Layout.FRAMES + " lacks " + missing + " of its " + 2 * times.length + " files.");
        }
    }

    /** A report is sent to others, who have no use for its author's folders. */
    private String withinFolder(IllegalArgumentException e) {
        return e.getMessage().replace(folder + folder.getFileSystem().getSeparator(), "");
    }
}
