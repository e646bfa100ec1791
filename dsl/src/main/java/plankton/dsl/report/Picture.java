package plankton.dsl.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import plankton.engine.internal.io.AtomicFile;
import plankton.engine.internal.io.BodyOutline;
import plankton.engine.internal.io.ResultFolder;
import plankton.engine.internal.io.Table;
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
        Axis scale = Field.SPACING.scale(spacing);
        picture.scene.drawDots(x, y, spacing, colours(Field.SPACING, scale, spacing));
        List<BodyOutline> bodies = new ArrayList<>();
        for (Body body : c.bodies()) {
            bodies.add(BodyOutline.of(body));
        }
        picture.scene.drawBodies(bodies);
        picture.scene.drawNames(bodies);
        picture.drawBar(Field.SPACING, scale);
        picture.write(c.name(), "at the start, " + x.length + " particles", png);
    }

    /** The last frame of a run, coloured by "speed", "pressure", "vorticity" or "spacing". */
    public static void ofLastState(Path resultFolder, String field, Path png) throws IOException {
        ResultFolder results = ResultFolder.open(resultFolder);
        ofLastState(
                results,
                new Overview(results.summary(), resultFolder),
                Field.valueOf(field.toUpperCase(Locale.ROOT)),
                png);
    }

    static void ofLastState(ResultFolder results, Overview overview, Field field, Path png) throws IOException {
        Picture picture = new Picture(overview.box());
        int last = results.frameTimes().length - 1;
        String caption = "no frame was written";
        if (last >= 0) {
            Frame frame = results.particles(last);
            double[] values = field.values(frame);
            Axis scale = field.scale(values);
            picture.scene.drawCells(frame.x(), frame.y(), frame.spacing(), colours(field, scale, values));
            List<BodyOutline> bodies = results.outlines(last);
            picture.scene.drawBodies(bodies);
            if (!bodies.isEmpty() && bodies.size() <= MOST_TRAILS) {
                for (Table path : results.bodies().byName().values()) {
                    picture.scene.drawTrail(path.numbers("x"), path.numbers("y"));
                }
            }
            picture.drawBar(field, scale);
            caption = "t = " + Words.number(results.frameTimes()[last], 6) + " s, " + values.length + " particles";
        }
        picture.write(overview.name(), caption, png);
    }

    private static int[] colours(Field field, Axis scale, double[] values) {
        int[] colours = new int[values.length];
        for (int i = 0; i < colours.length; i++) {
            colours[i] = field.colours.at(scale.fraction(values[i]));
        }
        return colours;
    }

    private void write(String name, String caption, Path png) throws IOException {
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
        AtomicFile.write(png, Png.encode(page));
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

    private void drawBar(Field field, Axis scale) {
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
    }
}
