package plankton.dsl.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import plankton.engine.internal.io.AtomicFile;
import plankton.engine.internal.io.BodyOutline;
import plankton.engine.internal.io.ResultFolder;
import plankton.engine.internal.results.Frame;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Body;
import plankton.engine.model.Case;
import plankton.engine.model.Side;

/** A PNG of the box, its bodies and its particles, with axes and a colour bar. */
public final class Picture {
    private static final int MOST_WIDTH = 960;
    private static final int MOST_HEIGHT = 640;
    private static final int LEFT = 72;
    private static final int RIGHT = 136;
    private static final int TOP = 68;
    private static final int BOTTOM = 60;
    private static final int LEAST_BAR = 120;
    private static final int LEAST_WIDTH = 640;
    private static final int MOST_TRAILS = 8;
    private static final int FLOW = 0x0072b2;

    private final Box box;
    private final Scene scene;
    private final Raster page;
    private final Lettering labels;
    private final int right;
    private final int bottom;

    private Picture(Box box) {
        this.box = box;
        scene = new Scene(box, MOST_WIDTH, MOST_HEIGHT);
        right = LEFT + scene.raster.width;
        bottom = TOP + scene.raster.height;
        page = new Raster(Math.max(LEAST_WIDTH, right + RIGHT), Math.max(bottom, TOP + LEAST_BAR) + BOTTOM, 0xffffff);
        labels = new Lettering(page, 10, Colours.INK);
    }

    /** A case before it runs: its first particles as dots, coloured by their spacing. */
    public static void ofSetUp(Case c, double[] x, double[] y, double[] spacing, Path png) throws IOException {
        Picture picture = new Picture(Box.of(c.domain()));
        Axis scale = Field.SPACING.scale(spacing, spacing);
        picture.scene.drawDots(x, y, spacing, colours(Field.SPACING, scale, spacing));
        List<BodyOutline> bodies = new ArrayList<>();
        for (Body body : c.bodies()) {
            bodies.add(BodyOutline.of(body));
        }
        picture.scene.drawBodies(bodies);
        picture.scene.drawNames(bodies);
        picture.drawBar(Field.SPACING, scale, scale);
        AtomicFile.write(png, picture.finish(c.name(), "at the start, " + x.length + " particles"));
    }

    /** The last frame of a run, coloured by "speed", "pressure", "vorticity" or "spacing". */
    public static void ofLastState(Path resultFolder, String field, Path png) throws IOException {
        ResultFolder results = ResultFolder.open(resultFolder);
        Omissions omissions = new Omissions();
        AtomicFile.write(
                png,
                ofLastState(
                        new Overview(results.summary(), resultFolder),
                        new Frames(results, resultFolder, omissions.lost()),
                        new Curves(resultFolder, results.summary(), Budget.DEFAULT, omissions),
                        Field.valueOf(field.toUpperCase(Locale.ROOT))));
    }

    /** The bytes of the PNG file. */
    static byte[] ofLastState(Overview overview, Frames frames, Curves curves, Field field) {
        Picture picture = new Picture(overview.box());
        String caption = "there is no frame";
        if (frames.last.isPresent()) {
            Frame frame = frames.last.get().particles();
            double[] values = field.values(frame);
            Axis scale = field.scale(values, frame.spacing());
            picture.scene.drawCells(frame.x(), frame.y(), frame.spacing(), colours(field, scale, values));
            List<BodyOutline> bodies = frames.last.get().bodies();
            picture.scene.drawBodies(bodies);
            picture.scene.drawNames(bodies.size() > 1 ? bodies : List.of());
            if (bodies.size() <= MOST_TRAILS) {
                curves.forEachPath(picture.scene::drawTrail);
            }
            picture.drawBar(field, scale, Field.extent(values));
            String when = overview.isSteadySolve()
                    ? "steady state"
                    : "t = " + Words.number(frames.last.get().time(), 6) + " s";
            caption = when + ", " + values.length + " particles";
        }
        return picture.finish(overview.name(), caption);
    }

    private static int[] colours(Field field, Axis scale, double[] values) {
        int[] colours = new int[values.length];
        for (int i = 0; i < colours.length; i++) {
            colours[i] = field.colours.at(scale.fraction(values[i]));
        }
        return colours;
    }

    private byte[] finish(String name, String caption) {
        page.paste(scene.raster, LEFT, TOP);
        drawSide(Side.LEFT, LEFT - 3, TOP - 3, 3, bottom - TOP + 6);
        drawSide(Side.RIGHT, right, TOP - 3, 3, bottom - TOP + 6);
        drawSide(Side.TOP, LEFT, TOP - 3, right - LEFT, 3);
        drawSide(Side.BOTTOM, LEFT, bottom, right - LEFT, 3);
        drawAxes();
        Lettering title = new Lettering(page, 14, Colours.INK);
        String shown = name.length() > 28 ? name.substring(0, 25) + "..." : name;
        title.write(shown, LEFT, 20, 0);
        labels.write(caption, LEFT + title.width(shown) + 18, 22, 0);
        return Png.encode(page);
    }

    /** A wall is solid, a periodic side dashed, and an open side dotted in blue and named. */
    private void drawSide(Side side, int left, int top, int across, int down) {
        String kind = box.sides().get(side);
        if (kind.equals("wall")) {
            page.fill(left, top, across, down, Colours.INK);
            return;
        }
        boolean upright = side == Side.LEFT || side == Side.RIGHT;
        boolean periodic = kind.equals("periodic");
        int dash = periodic ? 8 : 3;
        for (int at = 0; at + dash <= (upright ? down : across); at += 2 * dash) {
            page.fill(
                    upright ? left : left + at,
                    upright ? top + at : top,
                    upright ? 3 : dash,
                    upright ? dash : 3,
                    periodic ? 0x8a939d : FLOW);
        }
        if (!periodic) {
            double share = upright ? (side == Side.LEFT ? 0 : 1) : 0.5;
            new Lettering(page, 9, FLOW)
                    .write(kind, LEFT + share * (right - LEFT), side == Side.BOTTOM ? bottom + 52 : TOP - 13, share);
        }
    }

    private void drawAxes() {
        Unit unit = Unit.suiting(Math.max(box.width(), box.height()), "m");
        for (double tick : new Axis(box.x(), box.x() + box.width(), false).ticks(1 + (right - LEFT) / 90)) {
            page.fill(LEFT + (int) scene.left(tick), bottom + 3, 1, 5, Colours.INK);
            labels.write(unit.number(tick), LEFT + scene.left(tick), bottom + 19, 0.5);
        }
        for (double tick : new Axis(box.y(), box.y() + box.height(), false).ticks(1 + (bottom - TOP) / 70)) {
            page.fill(LEFT - 8, TOP + (int) scene.top(tick), 5, 1, Colours.INK);
            labels.write(unit.number(tick), LEFT - 13, TOP + scene.top(tick), 1);
        }
        labels.write("x (" + unit.symbol() + ")", (LEFT + right) / 2.0, bottom + 38, 0.5);
        labels.write("y (" + unit.symbol() + ")", LEFT - 10, TOP - 22, 1);
    }

    /** An end beyond which there are values gets a point, and the extreme is written below the bar. */
    private void drawBar(Field field, Axis scale, Axis extent) {
        int left = right + 26;
        int height = Math.max(LEAST_BAR, bottom - TOP);
        for (int row = 0; row < height; row++) {
            page.fill(left, TOP + row, 16, 1, field.colours.at(scale.span() == 0 ? 0.5 : 1 - (row + 0.5) / height));
        }
        Unit unit = Unit.suiting(scale.high(), field.unit);
        for (double tick : scale.ticks(Math.min(8, height / 30))) {
            double y = TOP + height * (1 - scale.fraction(tick));
            page.fill(left + 16, (int) y, 4, 1, Colours.INK);
            labels.write(Words.number(tick / unit.size(), scale.span() == 0 ? 3 : 7), left + 25, y, 0);
        }
        labels.write(field.label() + " (" + unit.symbol() + ")", left - 8, TOP - 22, 0);
        int line = 0;
        for (int end = 1; end >= 0; end--) {
            double extreme = end == 1 ? extent.high() : extent.low();
            if (end == 1 ? extreme > scale.high() : extreme < scale.low()) {
                for (int step = 1; step < 8; step++) {
                    page.fill(
                            left + step,
                            end == 1 ? TOP - 1 - step : TOP + height + step,
                            16 - 2 * step,
                            1,
                            field.colours.at(end));
                }
                labels.write(
                        (end == 1 ? "max " : "min ") + Words.number(extreme / unit.size(), 3),
                        left,
                        TOP + height + 24 + 18 * line++,
                        0);
            }
        }
    }
}
