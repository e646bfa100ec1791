package plankton.dsl.outline;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import plankton.dsl.outline.Figure.Window;
import plankton.dsl.outline.SvgPaints.Paint;

/** The regions and lines of a drawing's figures, as far as their clips and masks let them show. Each is found once. */
final class Silhouettes {
    private final Flattener flattener;
    private final IdentityHashMap<Figure, List<LinearRing>> rings = new IdentityHashMap<>();
    private final IdentityHashMap<Figure, Geometry> fills = new IdentityHashMap<>();
    private final IdentityHashMap<Window, PreparedGeometry> windows = new IdentityHashMap<>();

    Silhouettes(Flattener flattener) {
        this.flattener = flattener;
    }

    List<LinearRing> rings(Figure figure) {
        return rings.computeIfAbsent(figure, flattener::rings);
    }

    Geometry fill(Figure figure) {
        return fills.computeIfAbsent(figure, key -> region(figure, "fill-rule"));
    }

    /** What the closed strokes of some figures enclose, one region for each, and their open strokes. */
    record Strokes(List<Geometry> insides, List<LineString> loose) {}

    Strokes strokes(List<Figure> figures) {
        IdentityHashMap<Figure, List<LineString>> lines = new IdentityHashMap<>();
        figures.forEach(figure -> lines.put(figure, flattener.strokes(figure)));
        Regions.checkComplexity(lines.values().stream().flatMap(List::stream).toList());
        Strokes strokes = new Strokes(new ArrayList<>(), new ArrayList<>());
        for (Figure figure : figures) {
            for (LineString line : lines.get(figure)) {
                if (line instanceof LinearRing ring) {
                    strokes.insides.add(shown(Regions.filled(List.of(ring), false), figure));
                } else {
                    LinearComponentExtracter.getLines(shown(line, figure), strokes.loose);
                }
            }
        }
        strokes.insides.removeIf(Geometry::isEmpty);
        strokes.loose.removeIf(Geometry::isEmpty);
        return strokes;
    }

    private Geometry region(Figure figure, String rule) {
        return shown(Regions.filled(rings(figure), figure.style().is(rule, "evenodd")), figure);
    }

    private Geometry shown(Geometry whole, Figure figure) {
        Geometry shown = whole;
        for (Window window : figure.windows()) {
            if (window.soft() || shown.isEmpty()) {
                continue;
            }
            if (!windows.containsKey(window)) {
                windows.put(window, PreparedGeometryFactory.prepare(opening(window)));
            }
            PreparedGeometry opening = windows.get(window);
            if (whole.getDimension() == 2) {
                shown = Regions.intersection(shown, opening.getGeometry());
            } else if (!opening.covers(shown)) {
                shown = Regions.FACTORY.buildGeometry(LinearComponentExtracter.getLines(
                        OverlayNGRobust.overlay(shown, opening.getGeometry(), OverlayNG.INTERSECTION)));
            }
        }
        return shown;
    }

    private Geometry opening(Window window) {
        Regions.checkComplexity(
                window.figures().stream().flatMap(part -> rings(part).stream()).toList());
        List<Geometry> open = new ArrayList<>();
        for (Figure part : window.figures()) {
            if (window.kind() == Window.Kind.CLIP) {
                open.add(region(part, "clip-rule"));
            } else if (part.fill().colours().stream()
                    .anyMatch(colour -> opens(window.kind(), colour.faded(part.opacity())))) {
                open.add(region(part, "fill-rule"));
            } else if (part.fill().leastAlpha() * part.opacity() >= 1 - Paint.VISIBLE) {
                open = new ArrayList<>(List.of(Regions.difference(Regions.union(open), region(part, "fill-rule"))));
            }
        }
        return Regions.union(open);
    }

    /** Whether a figure opens or closes a mask by its fill alone, and in the same way all over. */
    static boolean isSharpIn(Window.Kind mask, Figure figure) {
        return figure.effect() == null
                && !figure.stroke().exists()
                && (mask == Window.Kind.ALPHA_MASK
                        || figure.fill().colours().size() < 2
                        || figure.fill().leastAlpha() > 0)
                && figure.fill().colours().stream()
                                .map(colour -> opens(mask, colour))
                                .distinct()
                                .count()
                        <= 1;
    }

    private static boolean opens(Window.Kind mask, CssColour colour) {
        return colour.alpha() * (mask == Window.Kind.ALPHA_MASK ? 1 : colour.brightest()) > Paint.VISIBLE;
    }
}
