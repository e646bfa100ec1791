package plankton.dsl.outline;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.locationtech.jts.geom.TopologyException;
import plankton.engine.geometry.Shape;

/** Shapes from files. */
public final class Outlines {
    private Outlines() {}

    /** Reads SVG, WKT or a list of points, told apart by their content. The shape keeps the file's own units. */
    public static Shape read(Path file) {
        return read(file, warning -> {});
    }

    /** Also warns of whatever is left out, or is read otherwise than a browser shows it. */
    public static Shape read(Path file, Consumer<String> warnings) {
        String text = TextFiles.read(file);
        String name = String.valueOf(file.getFileName());
        Consumer<Refusal> doubts = doubt -> warnings.accept(doubt.in(name));
        try {
            if (text.isBlank()) {
                throw new Refusal("The file is empty.");
            }
            if (text.stripLeading().startsWith("<")
                    || name.toLowerCase(Locale.ROOT).endsWith(".svg")) {
                return SvgDrawing.read(text, doubts);
            }
            return Wkt.isIn(text) ? Wkt.read(text) : PointList.read(text, doubts);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    e instanceof Refusal refusal ? refusal.in(name) : name + ": " + e.getMessage(), e);
        } catch (TopologyException e) {
            String place = e.getCoordinate() == null ? "" : " near " + Refusal.point(e.getCoordinate());
            throw new IllegalArgumentException(name + ": Its outlines are too tangled to combine" + place + ".", e);
        }
    }
}
