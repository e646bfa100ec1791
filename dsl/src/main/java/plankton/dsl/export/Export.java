package plankton.dsl.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import plankton.engine.internal.io.AtomicFile;
import plankton.engine.internal.io.BodyOutline;

/** Writes the flow of a run as a figure, a movie or a grid. A request that makes no sense throws, with its cause. */
public final class Export {
    private static final double PRINT_PIXELS_PER_POINT = 300 / 72.0;
    private static final double SCREEN_PIXELS_PER_POINT = 2;

    /** A movie takes about so many hundredths of a second, and a frame between these. Browsers ignore less than 2. */
    private static final double MOVIE_LENGTH = 600;

    private static final int SHORTEST_FRAME = 3;
    private static final int LONGEST_FRAME = 50;

    /** The colour bar of a movie is chosen from so many places along each side of each frame. */
    private static final int SURVEY = 48;

    /** From one number to another, which may be the same. */
    public record Span(double from, double to) {}

    /** What the user asked for. Null stands for the default. */
    public record Request(
            String field, Span time, Size size, Span x, Span y, Span range, boolean streamlines, boolean overwrite) {}

    private final Request request;
    private final Target target;
    private final Recording recording;
    private final Quantity quantity;
    private final Envelope window;

    public Export(Path folder, Path file, Request request) {
        this.request = request;
        target = Target.of(file);
        quantity = request.field == null ? Quantity.SPEED : Quantity.named(request.field);
        recording = new Recording(folder);
        window = request.x == null
                ? recording.wholeBox()
                : new Envelope(request.x.from, request.x.to, request.y.from, request.y.to);
        recording.checkWindow(window);
        if (target.isGrid() && (request.streamlines || request.range != null)) {
            throw new IllegalArgumentException((request.streamlines ? "--streamlines" : "--range")
                    + " is for figures and movies, and " + file + " is a grid.");
        }
        if (request.size != null && target.isGrid()) {
            request.size.check(2, 4_000_000, "points");
        } else if (request.size != null) {
            request.size.check(50, 25_000_000, "pixels");
        }
    }

    /** The run's own reasons to doubt what is exported. */
    public List<String> doubts() {
        return switch (recording.summary().status()) {
            case "diverged" -> List.of("The run broke down, so its flow is not to be trusted.");
            case "stopped" -> List.of("The run is unfinished.");
            default -> recording.summary().warnings();
        };
    }

    /** Returns a line on what was written. */
    public String write() throws IOException {
        Span time = request.time;
        if (target.format() == Target.Format.GIF) {
            return writeMovie(
                    time == null ? recording.between(0, Double.MAX_VALUE) : recording.between(time.from, time.to));
        }
        if (time != null && time.from != time.to) {
            throw new IllegalArgumentException("Only a movie takes a range of times. Give --time one number.");
        }
        int frame = time == null ? recording.last() : recording.nearest(time.from);
        FlowField field = field(frame);
        target.prepare(request.overwrite);
        return (target.isGrid() ? writeGrid(field, frame) : writeFigure(field, frame)) + ", for "
                + recording.when(frame);
    }

    private FlowField field(int frame) {
        return recording.field(
                frame, window, target.isGrid() ? FlowField.Outlines.TO_MEASURE : FlowField.Outlines.TO_DRAW);
    }

    private String writeGrid(FlowField field, int frame) throws IOException {
        Size size = request.size == null ? Grid.defaultSize(window) : request.size;
        Grid grid = new Grid(field, size);
        boolean isExtra = request.field != null
                && !List.of(Quantity.U, Quantity.V, Quantity.PRESSURE).contains(quantity);
        AtomicFile.write(target.file(), channel -> {
            Writer out = Channels.newWriter(channel, StandardCharsets.UTF_8);
            if (target.format() == Target.Format.CSV) {
                grid.writeCsv(out, isExtra ? List.of(quantity) : List.of());
            } else {
                grid.writeVti(out, recording.times[frame]);
            }
            out.flush();
        });
        return "A grid of " + size + " points";
    }

    private String writeFigure(FlowField field, int frame) throws IOException {
        Sheet sheet = new Sheet(window, request.size, PRINT_PIXELS_PER_POINT);
        Figure figure = new Figure(field, quantity, sheet);
        ColourBar bar = bar(figure.shading.values);
        String caption = recording.isTimeless() ? "" : recording.when(frame);
        if (target.format() == Target.Format.SVG) {
            SvgCanvas canvas = new SvgCanvas(sheet.width(), sheet.height(), request.size);
            figure.draw(canvas, bar, request.streamlines, new BitSet(), caption);
            AtomicFile.write(target.file(), canvas.finish());
        } else {
            BufferedImage image = render(figure, sheet, bar, new BitSet(), caption);
            AtomicFile.write(target.file(), ImageFiles.png(image, sheet.pixelsPerPoint));
        }
        return "A figure, coloured by " + quantity.label();
    }

    private String writeMovie(int[] frames) throws IOException {
        target.prepare(request.overwrite);
        Sheet sheet = new Sheet(window, request.size, SCREEN_PIXELS_PER_POINT);
        ColourBar bar = bar(request.range != null ? new double[0] : survey(frames));
        BitSet turning = turning(frames);
        AtomicFile.write(target.file(), channel -> {
            try (Gif gif = new Gif(Channels.newOutputStream(channel), bar.colours(), bar.lineColour())) {
                for (int i = 0; i < frames.length; i++) {
                    Figure figure = new Figure(field(frames[i]), quantity, sheet);
                    gif.add(render(figure, sheet, bar, turning, recording.when(frames[i])), duration(frames, i));
                }
            }
        });
        return "A movie of " + frames.length + " frames, coloured by " + quantity.label() + ", from "
                + recording.when(frames[0]) + " to " + recording.when(frames[frames.length - 1]);
    }

    private BufferedImage render(Figure figure, Sheet sheet, ColourBar bar, BitSet turning, String caption) {
        ImageCanvas canvas = new ImageCanvas(sheet.pixels, sheet.pixelsPerPoint);
        figure.draw(canvas, bar, request.streamlines, turning, caption);
        return canvas.image;
    }

    private ColourBar bar(double[] values) {
        return request.range == null
                ? ColourBar.suiting(quantity, values)
                : ColourBar.between(quantity, request.range.from, request.range.to);
    }

    private double[] survey(int[] frames) {
        return Arrays.stream(frames)
                .mapToObj(frame -> new Shading(field(frame), quantity, SURVEY, SURVEY).values)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The bodies whose angle changes. */
    private BitSet turning(int[] frames) {
        BitSet turning = new BitSet();
        List<BodyOutline> first = recording.bodies(frames[0]);
        for (int frame : frames) {
            List<BodyOutline> bodies = recording.bodies(frame);
            for (int body = 0; body < bodies.size(); body++) {
                if (bodies.get(body).angle() != first.get(body).angle()) {
                    turning.set(body);
                }
            }
        }
        return turning;
    }

    /** In proportion to the time until the next frame, so that uneven frames do not distort the motion. */
    private int duration(int[] frames, int i) {
        double[] times = recording.times;
        int next = Math.min(i + 1, frames.length - 1);
        double share =
                (times[frames[next]] - times[frames[next - 1]]) / (times[frames[frames.length - 1]] - times[frames[0]]);
        return (int) Math.max(SHORTEST_FRAME, Math.min(LONGEST_FRAME, Math.round(MOVIE_LENGTH * share)));
    }
}
