package plankton.dsl.outline;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import plankton.dsl.outline.SvgFigures.Figure;
import plankton.engine.geometry.Shape;

/**
 * Decides what is solid in a drawing: whatever is painted, less what white paint then covers. A drawing without paint
 * is a line drawing, in which an outline inside another is a hole.
 */
final class SvgDrawing {
    /** How far a side may stray from its curve, as a share of the drawing's size. */
    private static final double TOLERANCE = 1e-6;

    private final List<Figure> figures;
    private final Flattener flattener;
    private final IdentityHashMap<Figure, List<LinearRing>> rings = new IdentityHashMap<>();
    private final IdentityHashMap<List<Figure>, Geometry> windows = new IdentityHashMap<>();

    /** A painted figure, and the white ones above it. */
    private record Layer(PreparedGeometry paint, List<Geometry> covers) {
        Geometry showing() {
            return covers.isEmpty()
                    ? paint.getGeometry()
                    : Regions.difference(paint.getGeometry(), Regions.union(covers));
        }
    }

    private SvgDrawing(List<Figure> visible) {
        List<Figure> painted = visible.stream().filter(SvgDrawing::isPainted).toList();
        Rectangle2D box = (painted.isEmpty() ? visible : painted)
                .stream()
                        .map(figure -> figure.path().getBounds2D())
                        .reduce(Rectangle2D::createUnion)
                        .orElseGet(Rectangle2D.Double::new);
        flattener = new Flattener(TOLERANCE * Math.max(box.getWidth(), box.getHeight()));
        figures = new ArrayList<>(visible);
        figures.removeIf(figure -> rings(figure).isEmpty());
        if (figures.isEmpty()) {
            throw new Refusal("It has no visible figure that encloses an area. Close open paths, join separate lines,"
                    + " and convert text, images and strokes to paths.");
        }
        Regions.checkComplexity(
                figures.stream().flatMap(figure -> rings(figure).stream()).toList());
    }

    static Shape read(String text) {
        SvgDocument document = SvgDocument.parse(text);
        Rectangle2D page = page(document.root);
        SvgDrawing drawing = new SvgDrawing(SvgFigures.of(document, page));
        Geometry solid =
                drawing.figures.stream().anyMatch(SvgDrawing::isPainted) ? drawing.painted() : drawing.outlined();

        // The page is mirrored onto itself, so that y points up and the drawing looks as it did.
        double mirror = Double.isNaN(page.getHeight()) ? 0 : page.getMinY() + page.getMaxY();
        for (Figure figure : drawing.figures) {
            if (drawing.isWholeEllipse(figure, solid)) {
                AffineTransform map = new AffineTransform(1, 0, 0, -1, 0, mirror);
                map.concatenate(figure.map());
                map.concatenate(SvgGeometry.fromUnitCircle(figure.element(), page));
                return ellipse(map);
            }
        }
        return Regions.shape(new AffineTransformation(1, 0, 0, 0, -1, mirror).transform(solid));
    }

    private static Rectangle2D page(SvgElement root) {
        Rectangle2D box = SvgGeometry.viewBox(root);
        return box != null ? box : new Rectangle2D.Double(0, 0, pageLength(root, "width"), pageLength(root, "height"));
    }

    private static double pageLength(SvgElement root, String attribute) {
        return root.has(attribute) ? root.length(attribute, Double.NaN) : Double.NaN;
    }

    private static boolean isPainted(Figure figure) {
        return figure.style().isFilled() && !figure.style().isWhite();
    }

    private Geometry painted() {
        List<Layer> layers = new ArrayList<>();
        List<Figure> outlines = new ArrayList<>();
        for (Figure figure : figures) {
            if (isPainted(figure)) {
                layers.add(new Layer(PreparedGeometryFactory.prepare(region(figure, "fill-rule")), new ArrayList<>()));
                continue;
            }
            boolean erases = figure.style().isFilled() && erase(layers, region(figure, "fill-rule"));
            if (!erases && figure.style().isStroked()) {
                outlines.add(figure);
            }
        }
        Geometry solid = Regions.union(layers.stream().map(Layer::showing).toList());
        for (Figure outline : outlines) {
            requireTracing(outline, solid);
        }
        return solid;
    }

    private static boolean erase(List<Layer> layers, Geometry white) {
        List<Layer> beneath =
                layers.stream().filter(layer -> layer.paint.intersects(white)).toList();
        beneath.forEach(layer -> layer.covers.add(white));
        return !beneath.isEmpty();
    }

    /** Beside painted figures, a bare outline could be a body, a hole or a guide, unless it just traces one of them. */
    private void requireTracing(Figure outline, Geometry solid) {
        Geometry inside = region(outline, "fill-rule");
        if (!isSame(inside, solid)
                && figures.stream()
                        .noneMatch(other -> isPainted(other) && isSame(inside, region(other, "fill-rule")))) {
            throw outline.element()
                    .refusal("is a bare outline among filled figures, so it could be a body, a hole or"
                            + " a guide. Fill it with a colour for a body or with white for a hole, or hide it.");
        }
    }

    private static boolean isSame(Geometry one, Geometry other) {
        return one.getEnvelopeInternal().intersects(other.getEnvelopeInternal())
                && Math.abs(one.getArea() - other.getArea()) <= 1e-3 * one.getArea()
                && Regions.difference(one, other).getArea() <= 1e-3 * one.getArea();
    }

    /** White without a stroke is the background, unless the drawing has nothing else. */
    private Geometry outlined() {
        List<Figure> stroked =
                figures.stream().filter(figure -> figure.style().isStroked()).toList();
        if (stroked.isEmpty()) {
            return Regions.union(
                    figures.stream().map(figure -> region(figure, "fill-rule")).toList());
        }
        List<Geometry> regions = new ArrayList<>();
        for (Figure figure : stroked) {
            rings(figure).forEach(ring -> regions.add(clipped(Regions.FACTORY.createPolygon(ring), figure)));
        }
        return Regions.nested(regions);
    }

    private List<LinearRing> rings(Figure figure) {
        return rings.computeIfAbsent(
                figure, key -> flattener.rings(figure, !figure.style().isFilled()));
    }

    private Geometry region(Figure figure, String rule) {
        return clipped(Regions.filled(rings(figure), figure.style().is(rule, "evenodd")), figure);
    }

    private Geometry clipped(Geometry region, Figure figure) {
        Geometry shown = region;
        for (List<Figure> clip : figure.clips()) {
            if (!windows.containsKey(clip)) {
                windows.put(
                        clip,
                        Regions.union(clip.stream()
                                .map(part -> region(part, "clip-rule"))
                                .toList()));
            }
            shown = Regions.intersection(shown, windows.get(clip));
        }
        return shown;
    }

    private boolean isWholeEllipse(Figure figure, Geometry solid) {
        if (!figure.element().name().equals("circle")
                && !figure.element().name().equals("ellipse")) {
            return false;
        }
        Geometry whole = Regions.filled(rings(figure), false);
        return Math.abs(whole.getArea() - solid.getArea()) <= 1e-12 * solid.getArea() && isSame(whole, solid);
    }

    /** The exact image of the unit circle: its semi-axes are the singular values of the map. */
    private static Shape ellipse(AffineTransform map) {
        double sum = (map.getScaleX() + map.getScaleY()) / 2;
        double difference = (map.getScaleX() - map.getScaleY()) / 2;
        double symmetric = (map.getShearY() + map.getShearX()) / 2;
        double skew = (map.getShearY() - map.getShearX()) / 2;
        double turning = Math.hypot(sum, skew);
        double mirroring = Math.hypot(difference, symmetric);
        double a = turning + mirroring;
        double b = Math.abs(turning - mirroring);
        Shape shape = a - b <= 1e-9 * a
                ? Shape.circle(a)
                : Shape.ellipse(a, b).rotated((Math.atan2(symmetric, difference) + Math.atan2(skew, sum)) / 2);
        return shape.moved(map.getTranslateX(), map.getTranslateY());
    }
}
