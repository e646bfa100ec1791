package plankton.dsl.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import plankton.engine.internal.io.BodyOutline;
import plankton.engine.internal.results.Frame;

/** The frames for the player, read one at a time. To fit the budget it drops frames first, and then particles. */
final class Film {
    private static final int MOST_FRAMES = 400;
    private static final int FEWEST_FRAMES = 20;

    /** The share of the budget that the last frame may take, since it is the one that people study. */
    private static final double LAST_SHARE = 0.25;

    /** Places are held to this share of the finest spacing. */
    private static final double PRECISION = 0.02;

    /** Values are held to one part in so many of their colour bar, however high a peak is. */
    private static final int SHADES = 2000;

    private final Frames frames;
    private final Box box;
    private final Budget budget;
    private final List<String> omissions;

    /** The most particles of any frame that was thinned. */
    private int mostThinned;

    Film(Frames frames, Box box, Budget budget, List<String> omissions) {
        this.frames = frames;
        this.box = box;
        this.budget = budget;
        this.omissions = omissions;
    }

    /** Hands each frame to {@code sink}, in order, and returns what they share. */
    JsonObject pack(Consumer<JsonObject> sink) {
        JsonObject film = new JsonObject();
        film.add("fields", fields());
        if (frames.last.isEmpty()) {
            return film;
        }
        Frames.Still still = frames.last.get();
        int last = still.index();
        List<BodyOutline> bodies = still.bodies();
        double tolerance = tolerance(still.particles());
        film.add("cast", Cast.pack(bodies, tolerance, budget.outlinePoints(), omissions));
        int particles = still.particles().x().length;
        int inLast = Math.min(particles, (int) (budget.particles() * (last == 0 ? 1 : LAST_SHARE)));
        int rest = budget.particles() - inLast;
        int perBody = 2 * bodies.size();
        int fitting = Math.max(FEWEST_FRAMES, 1 + rest / Math.max(1, frames.mostParticles() + perBody));
        int[] shown = Budget.spread(last + 1, Math.min(MOST_FRAMES, fitting));
        int inOthers = Math.max(rest / Math.max(1, shown.length - 1) - perBody, 100);
        for (int i = 0; i < shown.length - 1; i++) {
            frames.read(shown[i]).ifPresent(other -> sink.accept(frame(other, inOthers)));
        }
        sink.accept(frame(still, inLast));
        if (shown.length <= last) {
            omissions.add("the player shows " + shown.length + " of " + (last + 1) + " frames");
            frames.countFiles();
        }
        if (mostThinned > 0) {
            omissions.add("a frame shows at most " + Math.min(inOthers, mostThinned) + " of " + mostThinned
                    + " particles, and the last " + inLast);
        }
        return film;
    }

    private static double tolerance(Frame frame) {
        return PRECISION * Field.extent(frame.spacing()).low();
    }

    private static JsonArray fields() {
        JsonArray fields = new JsonArray();
        for (Field field : Field.values()) {
            JsonObject entry = new JsonObject();
            entry.addProperty("name", field.label());
            entry.addProperty("unit", field.unit);
            JsonArray stops = new JsonArray();
            for (int stop : field.colours.stops()) {
                stops.add(stop);
            }
            entry.add("stops", stops);
            fields.add(entry);
        }
        return fields;
    }

    private JsonObject frame(Frames.Still still, int most) {
        Frame all = still.particles();
        // A grid of this cell size has at most `most` cells: (width / cell + 1) (height / cell + 1) = most.
        double sum = box.width() + box.height();
        double cell = (sum + Math.sqrt(sum * sum + 4 * (most - 1.0) * box.width() * box.height())) / (2 * (most - 1.0));
        boolean thinned = all.x().length > most;
        int[] kept = thinned ? onePerCell(all, cell) : null;
        mostThinned = Math.max(mostThinned, thinned ? all.x().length : 0);
        double tolerance = thinned ? PRECISION * cell : tolerance(all);
        JsonObject frame = new JsonObject();
        frame.addProperty("time", still.time());
        frame.addProperty("cell", thinned ? cell : 0);
        frame.add("x", Packed.within(select(all.x(), kept), tolerance));
        frame.add("y", Packed.within(select(all.y(), kept), tolerance));
        frame.add("heading", Packed.rounded(headings(select(all.u(), kept), select(all.v(), kept)), 1));
        for (Field field : Field.values()) {
            double[] values = field.values(all);
            Axis scale = field.scale(values, all.spacing());
            Axis extent = Field.extent(values);
            JsonObject packed = field == Field.SPACING
                    ? Packed.logarithms(select(values, kept))
                    : Packed.within(select(values, kept), scale.span() / SHADES);
            packed.addProperty("from", scale.low());
            packed.addProperty("to", scale.high());
            packed.addProperty("least", extent.low());
            packed.addProperty("greatest", extent.high());
            frame.add(field.label(), packed);
        }
        frame.add("poses", Cast.poses(still.bodies()));
        return frame;
    }

    /** The particle nearest the middle of each cell, so that thinning leaves no holes. */
    private int[] onePerCell(Frame frame, double cell) {
        int across = (int) (box.width() / cell) + 1;
        int up = (int) (box.height() / cell) + 1;
        int[] chosen = new int[across * up];
        double[] offset = new double[chosen.length];
        Arrays.fill(chosen, -1);
        for (int i = 0; i < frame.x().length; i++) {
            double x = (frame.x()[i] - box.x()) / cell;
            double y = (frame.y()[i] - box.y()) / cell;
            int column = Math.max(0, Math.min(across - 1, (int) x));
            int row = Math.max(0, Math.min(up - 1, (int) y));
            double square = (x - column - 0.5) * (x - column - 0.5) + (y - row - 0.5) * (y - row - 0.5);
            int at = row * across + column;
            if (chosen[at] < 0 || square < offset[at]) {
                chosen[at] = i;
                offset[at] = square;
            }
        }
        return Arrays.stream(chosen).filter(index -> index >= 0).toArray();
    }

    private static double[] headings(double[] u, double[] v) {
        double[] angles = new double[u.length];
        for (int i = 0; i < angles.length; i++) {
            angles[i] = Math.atan2(v[i], u[i]);
        }
        return angles;
    }

    /** All the values, if there are no indices. */
    private static double[] select(double[] values, int[] indices) {
        if (indices == null) {
            return values;
        }
        double[] selected = new double[indices.length];
        for (int i = 0; i < selected.length; i++) {
            selected[i] = values[indices[i]];
        }
        return selected;
    }
}
