package plankton.dsl.outline;

import java.nio.file.Path;
import java.util.Locale;
import org.locationtech.jts.geom.TopologyException;
import plankton.engine.geometry.Shape;

/** Shapes from files. */
public final class Outlines {
    private Outlines() {}

    /** Reads SVG, WKT or a list of points, told apart by their content. The shape keeps the file's own units. */
    public static Shape read(Path file) {
        String text = TextFiles.read(file);
        String name = String.valueOf(file.getFileName());
        try {
            if (text.isBlank()) {
                throw new Refusal("The file is empty.");
            }
            if (text.stripLeading().startsWith("<")
                    || name.toLowerCase(Locale.ROOT).endsWith(".svg")) {
                return SvgDrawing.read(text);
            }
            return Wkt.isIn(text) ? Wkt.read(text) : PointList.read(text);
        } catch (IllegalArgumentException e) {
            String line = e instanceof Refusal refusal && refusal.line > 0 ? ":" + refusal.line : "";
            throw new IllegalArgumentException(name + line + ": " + e.getMessage(), e);
        } catch (TopologyException e) {
            String place = e.getCoordinate() == null ? "" : " near " + Refusal.point(e.getCoordinate());
            throw new IllegalArgumentException(name + ": Its outlines are too tangled to combine" + place + ".", e);
        }
    }
}
