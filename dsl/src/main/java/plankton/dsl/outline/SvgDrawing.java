package plankton.dsl.outline;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import plankton.engine.geometry.Shape;

/** Reads a drawing as the shape that a browser fills. If nothing is filled, the shape is what its strokes enclose. */
final class SvgDrawing {
    /** How far a side may stray from its curve, as a share of the drawing's size. */
    private static final double TOLERANCE = 1e-6;

    /** Strokes that cover more than this share of the filled area are a part of the picture. */
    private static final double BOLD = 0.05;

    private static final double PIXELS_PER_EM = 16;

    private final List<Figure> figures;
    private final Silhouettes silhouettes;
    private final Consumer<Refusal> doubts;

    private SvgDrawing(List<Figure> all, Consumer<Refusal> doubts) {
        this.doubts = doubts;
        figures = all.stream()
                .filter(figure -> figure.isPainted()
                        || figure.isWhite()
                        || figure.stroke().faded(figure.opacity()).exists())
                .toList();
        figures.forEach(Flattener::requireFinite);
        List<Figure> painted = figures.stream().filter(Figure::isPainted).toList();
        Rectangle2D box = (painted.isEmpty() ? figures : painted)
                .stream()
                        .map(figure -> figure.path().getBounds2D())
                        .reduce(Rectangle2D::createUnion)
                        .orElseGet(Rectangle2D.Double::new);
        silhouettes = new Silhouettes(new Flattener(TOLERANCE * Math.max(box.getWidth(), box.getHeight())));
    }

    /** {@code doubts} hears of whatever a browser shows otherwise than it is read. */
    static Shape read(String text, Consumer<Refusal> doubts) {
        SvgDocument document = SvgDocument.parse(text);
        Rectangle2D page = page(document.root);
        SvgFigures.Content content = SvgFigures.of(document, page);
        SvgDrawing drawing = new SvgDrawing(content.figures(), doubts);
        Geometry solid = drawing.solid();
        if (solid.isEmpty()) {
            throw new Refusal(
                    "It has no visible figure that encloses an area. Close open paths, and convert text, images and strokes to paths.");
        }
        content.pictures().stream()
                .limit(1)
                .forEach(picture -> doubts.accept(picture.refusal(
                        "is left out, like all text and images. Convert to a path what should count.")));
        drawing.checkPage(document.root, page, solid);

        // The page is mirrored onto itself, so that y points up and the drawing looks as it did.
        double mirror = Double.isNaN(page.getHeight()) ? 0 : page.getMinY() + page.getMaxY();
        for (Figure figure : drawing.figures) {
            if (drawing.isWholeEllipse(figure, solid)) {
                AffineTransform map = new AffineTransform(1, 0, 0, -1, 0, mirror);
                map.concatenate(figure.map());
                map.concatenate(figure.circle());
                return ellipse(map);
            }
        }
        return Regions.shape(new AffineTransformation(1, 0, 0, 0, -1, mirror).transform(solid));
    }

    private static Rectangle2D page(SvgElement root) {
        Rectangle2D box = SvgGeometry.viewBox(root);
        return box != null ? box : new Rectangle2D.Double(0, 0, pageLength(root, "width"), pageLength(root, "height"));
    }

    /** NaN if it depends on the window. */
    private static double pageLength(SvgElement root, String attribute) {
        String text = root.get(attribute);
        String length = text.replaceFirst("r?em$", "");
        return Style.isLength(length) && !length.startsWith("-")
                ? Style.length(length, Double.NaN, null) * (length.equals(text) ? 1 : PIXELS_PER_EM)
                : Double.NaN;
    }

    private Geometry solid() {
        if (figures.stream()
                .anyMatch(figure ->
                        figure.isPainted() && !silhouettes.rings(figure).isEmpty())) {
            Geometry solid = Painting.solid(figures, silhouettes, doubts);
            checkStrokes(solid);
            return solid;
        }
        // White is the background, unless the drawing has nothing else.
        List<Figure> stroked = figures.stream().filter(Figure::isStroked).toList();
        Geometry outlined = outlined(stroked);
        if (!outlined.isEmpty()) {
            return outlined;
        }
        List<Figure> white = figures.stream().filter(Figure::isWhite).toList();
        if (!stroked.isEmpty() || white.isEmpty()) {
            return stroked.isEmpty() ? outlined(figures) : outlined;
        }
        doubts.accept(white.get(0)
                .element()
                .refusal("is white, and counts as solid, because nothing in the drawing is darker."));
        Regions.checkComplexity(white.stream()
                .flatMap(figure -> silhouettes.rings(figure).stream())
                .toList());
        return Regions.union(white.stream().map(silhouettes::fill).toList());
    }

    /** In a line drawing, an outline inside another is a hole. */
    private Geometry outlined(List<Figure> stroked) {
        Silhouettes.Strokes strokes = silhouettes.strokes(stroked);
        LooseLines loose = new LooseLines(strokes.loose());
        loose.requireSeparateLoops();
        List<Geometry> insides = new ArrayList<>(strokes.insides());
        loose.loops().forEach(loop -> insides.add(Regions.FACTORY.createPolygon(loop)));
        Limits.check(insides.size(), Limits.RINGS, "closed outlines");
        Geometry solid = Regions.nested(insides);
        loose.requireNoBrokenOutline(solid);
        loose.rest().stream()
                .limit(1)
                .forEach(line ->
                        doubts.accept(new Refusal("Lines that close no outline are left out, such as the one from "
                                + Refusal.point(line.getCoordinate()) + ".")));
        return solid;
    }

    private void checkStrokes(Geometry solid) {
        List<Figure> stroked = figures.stream()
                .filter(figure -> figure.stroke().faded(figure.opacity()).exists())
                .toList();
        if (stroked.stream().mapToDouble(SvgDrawing::strokeArea).sum() > BOLD * solid.getArea()) {
            doubts.accept(
                    Collections.max(stroked, Comparator.comparingDouble(SvgDrawing::strokeArea))
                            .element()
                            .refusal(
                                    "has a stroke, whose width is left out. If it should count, convert the stroke to a path."));
        }
    }

    private static double strokeArea(Figure figure) {
        String width = figure.style().get("stroke-width");
        return Flattener.length(figure)
                * Math.sqrt(Math.abs(figure.map().getDeterminant()))
                * (Style.isLength(width) ? Style.length(width, 100, null) : 1);
    }

    private void checkPage(SvgElement root, Rectangle2D page, Geometry solid) {
        if (!(page.getWidth() > 0 && page.getHeight() > 0 && page.getWidth() + page.getHeight() < Flattener.LARGEST)) {
            return;
        }
        Envelope sheet = new Envelope(page.getMinX(), page.getMaxX(), page.getMinY(), page.getMaxY());
        if (!sheet.covers(solid.getEnvelopeInternal())) {
            double share =
                    Regions.difference(solid, Regions.FACTORY.toGeometry(sheet)).getArea() / solid.getArea();
            if (share > Painting.NEGLIGIBLE) {
                doubts.accept(new Refusal(String.format(
                        Locale.ROOT,
                        "%.0f%% of the shape lies off the page, where a browser hides it. It is kept. To cut it off, use a clip path.",
                        100 * share)));
            }
        }
        double stretch = pageLength(root, "width") / pageLength(root, "height") * page.getHeight() / page.getWidth();
        if (root.get("preserveaspectratio").startsWith("none") && Math.abs(stretch - 1) > Painting.NEGLIGIBLE) {
            doubts.accept(
                    root.refusal(
                            "is stretched to its width and height in a browser. The shape keeps the proportions of the viewBox."));
        }
    }

    private boolean isWholeEllipse(Figure figure, Geometry solid) {
        if (figure.circle() == null) {
            return false;
        }
        Geometry whole = Regions.filled(silhouettes.rings(figure), false);
        return Math.abs(whole.getArea() - solid.getArea()) <= 1e-12 * solid.getArea()
                && Regions.isSame(whole, solid, 1e-3);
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
