package plankton.dsl.outline;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import plankton.dsl.outline.SvgPaints.Paint;

/** What is solid in a drawing with filled figures: whatever is painted, less what white paint then covers. */
final class Painting {
    /** A doubt about less than this share of the area is not worth a word. */
    static final double NEGLIGIBLE = 0.005;

    /** Beyond this share of the filled area, what bare outlines enclose is more than a rim around the figures. */
    private static final double STRAY = 0.25;

    private final Silhouettes silhouettes;
    private final List<Figure> figures;
    private final Geometry solid;

    /** A painted figure, and the white ones above it. */
    private record Layer(Figure figure, PreparedGeometry paint, List<Geometry> covers) {
        Geometry showing() {
            return covers.isEmpty()
                    ? paint.getGeometry()
                    : Regions.difference(paint.getGeometry(), Regions.union(covers));
        }

        boolean isHiddenBy(Figure white) {
            double cover = white.fill().leastAlpha() * white.opacityOutside(figure.groups());
            return figure.contrast() * (1 - cover) <= Paint.VISIBLE;
        }
    }

    private Painting(List<Figure> all, Silhouettes silhouettes) {
        this.silhouettes = silhouettes;
        figures = all.stream()
                .filter(figure -> figure.isPainted() || figure.isWhite())
                .toList();
        Regions.checkComplexity(figures.stream()
                .flatMap(figure -> silhouettes.rings(figure).stream())
                .toList());
        solid = paint(figures);
    }

    static Geometry solid(List<Figure> figures, Silhouettes silhouettes, Consumer<Refusal> doubts) {
        Painting painting = new Painting(figures, silhouettes);
        painting.decisive(figure -> figure.effect() != null).ifPresent(figure -> {
            throw figure.element()
                    .refusal("has " + figure.effect()
                            + ", which gives no sharp outline. Remove the effect, or use a clip path.");
        });
        painting.checkPatchyFigures(doubts);
        painting.checkPaleFigures(doubts);
        painting.checkOutlines(figures, doubts);
        return painting.solid;
    }

    private Geometry paint(List<Figure> chosen) {
        List<Layer> layers = new ArrayList<>();
        for (Figure figure : chosen) {
            Geometry region = silhouettes.fill(figure);
            if (region.isEmpty()) {
                continue;
            }
            if (figure.isPainted()) {
                layers.add(new Layer(figure, PreparedGeometryFactory.prepare(region), new ArrayList<>()));
            } else {
                layers.stream()
                        .filter(layer -> layer.paint.intersects(region) && layer.isHiddenBy(figure))
                        .forEach(layer -> layer.covers.add(region));
            }
        }
        return Regions.union(layers.stream().map(Layer::showing).toList());
    }

    /** The largest of the doubtful figures, if the shape would be another without them. */
    private Optional<Figure> decisive(Predicate<Figure> isDoubtful) {
        return largest(figures.stream().filter(isDoubtful))
                .filter(any -> !Regions.isSame(
                        solid,
                        paint(figures.stream().filter(isDoubtful.negate()).toList()),
                        NEGLIGIBLE));
    }

    private Optional<Figure> largest(Stream<Figure> among) {
        return among.max(
                Comparator.comparingDouble(figure -> silhouettes.fill(figure).getArea()));
    }

    /** Where such a figure is see-through, what lies beneath it still shows. Where it is white, nothing does. */
    private void checkPatchyFigures(Consumer<Refusal> doubts) {
        Predicate<Figure> isPatchy =
                figure -> figure.fill().faded(figure.opacity()).isPatchy();
        largest(figures.stream()
                        .filter(isPatchy.and(figure -> figure.fill().leastAlpha() * figure.opacity() > 1 - Paint.PALE)))
                .filter(figure -> silhouettes.fill(figure).getArea() > NEGLIGIBLE * solid.getArea())
                .or(() -> decisive(isPatchy))
                .ifPresent(figure -> doubts.accept(figure.element()
                        .refusal("has a pattern, or a gradient that fades away. All of it counts as "
                                + (figure.isPainted() ? "solid." : "white."))));
    }

    private void checkPaleFigures(Consumer<Refusal> doubts) {
        if (figures.stream().noneMatch(figure -> figure.contrast() >= Paint.PALE)) {
            return;
        }
        Optional<Figure> pale =
                largest(figures.stream().filter(figure -> figure.isPainted() && figure.contrast() < Paint.PALE));
        double area = pale.map(figure -> silhouettes.fill(figure).getArea()).orElse(0.0);
        if (area > (1 - NEGLIGIBLE) * solid.getEnvelopeInternal().getArea()) {
            throw pale.orElseThrow()
                    .element()
                    .refusal(
                            "is a pale rectangle behind the rest, so it could be a body or the background. Make it darker, or white.");
        }
        if (area > NEGLIGIBLE * solid.getArea()) {
            doubts.accept(pale.orElseThrow()
                    .element()
                    .refusal("is nearly white, and counts as solid. For a hole, make it white."));
        }
    }

    /** A bare outline could be a body, a hole or a guide, unless it just traces a filled figure. */
    private void checkOutlines(List<Figure> all, Consumer<Refusal> doubts) {
        List<Figure> bare = all.stream()
                .filter(figure -> figure.isStroked() && !figure.isPainted() && !isHole(figure))
                .toList();
        Silhouettes.Strokes strokes = silhouettes.strokes(bare);
        List<Geometry> insides = new ArrayList<>(strokes.insides());
        new LooseLines(strokes.loose()).loops().forEach(loop -> insides.add(Regions.FACTORY.createPolygon(loop)));
        insides.removeIf(this::isTracing);
        if (insides.isEmpty()) {
            return;
        }
        Envelope widest = insides.stream()
                .max(Comparator.comparingDouble(Geometry::getArea))
                .orElseThrow()
                .getEnvelopeInternal();
        SvgElement culprit = bare.stream()
                .min(Comparator.comparingDouble(figure -> misfit(figure, widest)))
                .orElseThrow()
                .element();
        if (Regions.difference(Regions.union(insides), solid).getArea() > STRAY * solid.getArea()) {
            throw culprit.refusal("is a bare outline among filled figures, so it could be a body, a hole or a guide."
                    + " Fill it with a colour for a body or with white for a hole, or hide it.");
        }
        doubts.accept(culprit.refusal(
                "is a bare outline on filled figures, and changes nothing. For a hole, fill it with white."));
    }

    /** How far a figure's box is from filling another. */
    private static double misfit(Figure figure, Envelope box) {
        Rectangle2D own = figure.path().getBounds2D();
        return Math.abs(own.getMinX() - box.getMinX())
                + Math.abs(own.getMaxX() - box.getMaxX())
                + Math.abs(own.getMinY() - box.getMinY())
                + Math.abs(own.getMaxY() - box.getMaxY());
    }

    private boolean isHole(Figure white) {
        return white.isWhite()
                && figures.stream()
                        .takeWhile(figure -> !figure.equals(white))
                        .anyMatch(figure ->
                                figure.isPainted() && silhouettes.fill(figure).intersects(silhouettes.fill(white)));
    }

    private boolean isTracing(Geometry inside) {
        return Regions.isSame(inside, solid, 1e-3)
                || figures.stream()
                        .anyMatch(figure -> Regions.isSame(inside, silhouettes.fill(figure), 1e-3)
                                && (figure.isPainted() || isHole(figure)));
    }
}
