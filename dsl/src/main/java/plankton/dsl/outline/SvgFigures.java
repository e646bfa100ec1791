package plankton.dsl.outline;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plankton.dsl.outline.SvgStyles.Style;

/** Walks a drawing and lists its visible figures in the order they are painted. Text and images are passed over. */
final class SvgFigures {
    /** The path is in the page's coordinates. The figure shows only where every one of its clips has a figure. */
    record Figure(SvgElement element, Path2D path, AffineTransform map, Style style, List<List<Figure>> clips) {}

    private record Context(AffineTransform map, Style style, List<List<Figure>> clips, int depth) {
        Context then(AffineTransform inner) {
            AffineTransform combined = new AffineTransform(map);
            combined.concatenate(inner);
            return new Context(combined, style, clips, depth);
        }
    }

    private final SvgDocument document;
    private final SvgStyles styles;
    private final Rectangle2D page;
    private int visited;
    private long pathCharacters;

    private SvgFigures(SvgDocument document, Rectangle2D page) {
        this.document = document;
        this.styles = new SvgStyles(document.styleSheet.toString());
        this.page = page;
    }

    static List<Figure> of(SvgDocument document, Rectangle2D page) {
        List<Figure> figures = new ArrayList<>();
        Context top = new Context(new AffineTransform(), Style.INITIAL, List.of(), 0);
        new SvgFigures(document, page).visit(document.root, null, top, figures);
        figures.removeIf(figure -> !figure.style().isVisible());
        return figures;
    }

    /** {@code use} is the element that refers to this one, if any. */
    private void visit(SvgElement element, SvgElement use, Context outer, List<Figure> figures) {
        Limits.check(++visited, Limits.ELEMENTS, "elements, counting each <use> anew");
        Limits.check(outer.depth + 1L, Limits.NESTING, "levels of nesting, perhaps by a <use> that refers to itself");
        Style style = styles.of(element, outer.style);
        if (style.hidesSubtree() || (element.name().equals("symbol") && use == null)) {
            return;
        }
        switch (element.name()) {
            case "g", "a", "switch", "svg", "symbol" -> {
                Context context = enter(element, style, outer);
                if (outer.depth > 0
                        && (element.name().equals("svg") || element.name().equals("symbol"))) {
                    context = context.then(
                            SvgGeometry.viewport(element, use != null && use.has("width") ? use : element, page));
                }
                for (SvgElement child : element.children()) {
                    visit(child, null, context, figures);
                }
            }
            case "use" -> {
                AffineTransform shift = AffineTransform.getTranslateInstance(
                        element.length("x", page.getWidth()), element.length("y", page.getHeight()));
                visit(
                        target(element, element.get("href")),
                        element,
                        enter(element, style, outer).then(shift),
                        figures);
            }
            default -> addFigure(element, style, outer, figures);
        }
    }

    private void addFigure(SvgElement element, Style style, Context outer, List<Figure> figures) {
        Path2D path = SvgGeometry.path(element, page);
        if (path != null) {
            pathCharacters += element.get("d").length() + element.get("points").length();
            Limits.check(pathCharacters, Limits.BYTES, "characters of path data, counting each <use> anew");
            Context context = enter(element, style, outer);
            path.transform(context.map);
            requireFinite(path, element);
            figures.add(new Figure(element, path, context.map, style, context.clips));
        }
    }

    private static void requireFinite(Path2D path, SvgElement element) {
        double[] coordinates = new double[6];
        for (PathIterator steps = path.getPathIterator(null); !steps.isDone(); steps.next()) {
            steps.currentSegment(coordinates);
            if (!Arrays.stream(coordinates).allMatch(value -> Math.abs(value) < 1e30)) {
                throw element.refusal("has a coordinate that is too large, or a percentage of a page without a size.");
            }
        }
    }

    private Context enter(SvgElement element, Style style, Context outer) {
        if (style.isSet("mask")) {
            throw element.refusal("has a mask, which gives no sharp outline. Release the mask, or use a clip path.");
        }
        AffineTransform map = outer.then(SvgGeometry.transform(element)).map;
        List<List<Figure>> clips = new ArrayList<>(outer.clips);
        if (style.isSet("clip-path")) {
            SvgElement clip = target(element, style.values().get("clip-path").replaceAll("url\\(|[)'\"\\s]", ""));
            if (clip.get("clippathunits").equals("objectBoundingBox")) {
                throw clip.refusal("is in units of a bounding box. Intersect the paths in your editor instead.");
            }
            Context inside = new Context(map, styles.of(clip, Style.INITIAL), List.of(), outer.depth + 1);
            List<Figure> window = new ArrayList<>();
            for (SvgElement child : clip.children()) {
                visit(child, null, inside.then(SvgGeometry.transform(clip)), window);
            }
            clips.add(window);
        }
        return new Context(map, style, clips, outer.depth + 1);
    }

    private SvgElement target(SvgElement element, String reference) {
        if (!reference.startsWith("#")) {
            throw element.refusal("refers to " + Refusal.quote(reference) + ", outside the file, which is never read.");
        }
        SvgElement target = document.byId.get(reference.substring(1));
        if (target == null) {
            throw element.refusal("refers to " + Refusal.quote(reference) + ", which is not in the file.");
        }
        return target;
    }
}
