package plankton.dsl.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import plankton.dsl.report.Box;
import plankton.engine.internal.io.BodyOutline;
import plankton.engine.internal.io.ResultFolder;
import plankton.engine.internal.results.Frame;
import plankton.engine.internal.results.RunSummary;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Side;

/** The frames of a run, to choose from by time and by window. */
final class Recording {
    /** Times and places that differ by this share are the same, as when they are typed with fewer digits. */
    private static final double ROUNDING = 1e-6;

    final Box box;
    final double[] times;

    private final Path folder;
    private final ResultFolder results;

    Recording(Path folder) {
        this.folder = folder;
        results = ResultFolder.open(folder);
        box = Box.of(results.summary(), folder);
        times = results.frameTimes();
        if (times.length == 0) {
            throw new IllegalArgumentException(folder + " has no frames.");
        }
    }

    RunSummary summary() {
        return results.summary();
    }

    int last() {
        return times.length - 1;
    }

    /** Such as "t = 1.5 s". */
    String when(int frame) {
        return isTimeless() ? "the steady state" : "t = " + Words.number(times[frame], 6) + " s";
    }

    boolean isTimeless() {
        return summary().status().equals("steady") && summary().time() == 0;
    }

    int nearest(double time) {
        double slack = ROUNDING * times[last()];
        if (time < times[0] - slack || time > times[last()] + slack) {
            throw new IllegalArgumentException("There is no frame near t = " + Words.number(time, 6) + " s. " + span());
        }
        int nearest = 0;
        for (int frame = 1; frame < times.length; frame++) {
            nearest = Math.abs(times[frame] - time) < Math.abs(times[nearest] - time) ? frame : nearest;
        }
        return nearest;
    }

    int[] between(double from, double to) {
        double slack = ROUNDING * times[last()];
        int[] frames = IntStream.range(0, times.length)
                .filter(frame -> times[frame] >= from - slack && times[frame] <= to + slack)
                .toArray();
        if (frames.length < 2) {
            throw new IllegalArgumentException(
                    "A movie needs two frames or more, and this one would have " + frames.length + ". " + span());
        }
        return frames;
    }

    private String span() {
        return times.length == 1
                ? "The only frame is of " + when(0) + "."
                : "The " + times.length + " frames go from " + when(0) + " to " + when(last()) + ".";
    }

    Envelope wholeBox() {
        return new Envelope(box.x(), box.x() + box.width(), box.y(), box.y() + box.height());
    }

    /** A window must lie in the box, but may take in one more period beyond each periodic side. */
    void checkWindow(Envelope window) {
        Envelope most = wholeBox();
        most.expandBy(box.isPeriodic(Side.LEFT) ? box.width() : 0, box.isPeriodic(Side.BOTTOM) ? box.height() : 0);
        String limits = "x from " + Words.number(most.getMinX(), 6) + " to " + Words.number(most.getMaxX(), 6)
                + " m, and y from " + Words.number(most.getMinY(), 6) + " to " + Words.number(most.getMaxY(), 6) + " m";
        most.expandBy(ROUNDING * box.width(), ROUNDING * box.height());
        if (!most.covers(window)) {
            throw new IllegalArgumentException("--window reaches beyond the flow, which has " + limits + ".");
        }
    }

    List<BodyOutline> bodies(int frame) {
        return results.outlines(frame);
    }

    FlowField field(int index, Envelope window, FlowField.Outlines outlines) {
        Frame frame = results.particles(index);
        List<BodyOutline> bodies = bodies(index);
        double[] motions = motions(frame, bodies.size());
        if (!isSound(frame, bodies) || motions.length != 3 * bodies.size()) {
            throw new IllegalArgumentException("Cannot read the frame of " + when(index) + " in " + folder
                    + ": it is damaged. Choose another with --time.");
        }
        return new FlowField(frame, bodies, motions, box, window, outlines);
    }

    private static boolean isSound(Frame frame, List<BodyOutline> bodies) {
        Frame.Surfaces surfaces = frame.surfaces();
        return frame.x().length > 1
                && Stream.of(frame.u(), frame.pressure(), frame.vorticity(), frame.spacing())
                        .allMatch(field -> field.length == frame.x().length)
                && surfaces.u().length == surfaces.x().length
                && Arrays.stream(frame.spacing()).allMatch(size -> size > 0 && Double.isFinite(size))
                && areFinite(
                        frame.x(),
                        frame.y(),
                        frame.surfaces().x(),
                        frame.surfaces().y())
                && bodies.stream()
                        .flatMap(body -> body.rings().stream())
                        .allMatch(ring -> ring.length >= 6 && areFinite(ring));
    }

    private static boolean areFinite(double[]... arrays) {
        return Arrays.stream(arrays).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
    }

    /** A frame of release 1.0.0 lacks them. The summary has those of the last one. */
    private double[] motions(Frame frame, int bodies) {
        if (frame.surfaces().motions().length > 0) {
            return frame.surfaces().motions();
        }
        if (frame.time() != summary().time()) {
            return DoubleStream.generate(() -> Double.NaN).limit(3L * bodies).toArray();
        }
        return summary().bodies().values().stream()
                .flatMapToDouble(body -> body.velocity() == null
                        ? DoubleStream.of(Double.NaN, Double.NaN, Double.NaN)
                        : DoubleStream.of(body.velocity().x(), body.velocity().y(), body.spin()))
                .toArray();
    }
}
