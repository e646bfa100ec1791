package plankton.dsl.outline;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import plankton.dsl.outline.Figure.Window;
import plankton.dsl.outline.SvgPaints.Paint;

/** Walks a drawing as a browser does, and lists its figures in the order they are painted. */
final class SvgFigures {
    private static final Set<String> GROUPS = Set.of("g", "a", "switch", "svg", "symbol", "use");
    private static final Set<String> FIGURES =
            Set.of("path", "rect", "circle", "ellipse", "polygon", "polyline", "line");
    private static final Set<String> PICTURES = Set.of("text", "image", "foreignobject");

    /** What a walk finds: figures, and the text and images that have no outline. */
    record Content(List<Figure> figures, List<SvgElement> pictures) {
        Content() {
            this(new ArrayList<>(), new ArrayList<>());
        }
    }

    private record Context(
            AffineTransform map, Rectangle2D viewport, List<Window> windows, List<Style> groups, int depth) {
        Context then(AffineTransform inner) {
            AffineTransform combined = new AffineTransform(map);
            combined.concatenate(inner);
            return new Context(combined, viewport, windows, groups, depth);
        }

        Context through(Window window) {
            return new Context(map, viewport, with(windows, window), groups, depth);
        }

        Context inside(Style group) {
            return new Context(map, viewport, windows, with(groups, group), depth + 1);
        }

        Context showing(Rectangle2D box) {
            return new Context(map, box, windows, groups, depth);
        }

        /** For the content of a clip or a mask, which takes only the coordinates of the element that uses it. */
        Context afresh() {
            return new Context(map, viewport, List.of(), List.of(), depth + 1);
        }

        private static <T> List<T> with(List<T> list, T last) {
            return Stream.concat(list.stream(), Stream.of(last)).toList();
        }
    }

    private final SvgDocument document;
    private final SvgStyles styles;
    private final SvgPaints paints;
    private int visited;
    private long pathCharacters;

    private SvgFigures(SvgDocument document) {
        this.document = document;
        styles = new SvgStyles(document);
        paints = new SvgPaints(document, styles);
    }

    static Content of(SvgDocument document, Rectangle2D page) {
        Content content = new Content();
        new SvgFigures(document)
                .visit(
                        document.root,
                        Style.INITIAL,
                        new Context(new AffineTransform(), page, List.of(), List.of(), 0),
                        content);
        return content;
    }

    private void visit(SvgElement element, Style parent, Context outer, Content content) {
        Limits.check(++visited, Limits.ELEMENTS, "elements, counting each <use> anew");
        Limits.check(outer.depth + 1L, Limits.NESTING, "levels of nesting, perhaps by a <use> that refers to itself");
        if (!isDrawn(element) || (element.is("symbol") && !parent.element().is("use"))) {
            return;
        }
        Style style = styles.of(element, parent);
        if (style.is("display", "none") && !element.is("symbol")) {
            return;
        }
        if (PICTURES.contains(element.name)) {
            if (style.isVisible()) {
                content.pictures.add(element);
            }
            return;
        }
        requireStill(style);
        Supplier<Rectangle2D> bounds = () -> measure(style, parent, outer);
        Context context =
                outer.then(SvgTransforms.of(style, outer.viewport, bounds)).inside(style);
        if (element.is("use")) {
            context = context.then(SvgGeometry.shift(style, outer.viewport));
        }
        draw(style, parent, masked(style, clipped(style, context, bounds), bounds), content);
    }

    /** The reader is taken to want English, and to have no extensions. */
    private static boolean isDrawn(SvgElement element) {
        String languages = element.attributes.getOrDefault("systemlanguage", "en");
        return (GROUPS.contains(element.name) || FIGURES.contains(element.name) || PICTURES.contains(element.name))
                && !element.attributes.containsKey("requiredextensions")
                && Stream.of(languages.split(","))
                        .anyMatch(language -> language.strip().matches("(?i)en(?:-.*)?"));
    }

    private void requireStill(Style style) {
        if (document.isAnimated(style.element())) {
            throw style.element().refusal("is animated, so it has no one shape. Remove the animation.");
        }
        for (String property : SvgStyles.UNSUPPORTED) {
            if (style.has(property)) {
                throw CssRules.unreadable(style.element(), property + ": " + style.get(property));
            }
        }
    }

    private void draw(Style style, Style parent, Context context, Content content) {
        SvgElement element = style.element();
        if (FIGURES.contains(element.name)) {
            addFigure(style, context, content);
            return;
        }
        Context inner =
                element.parent != null && element.is("svg", "symbol") ? viewport(style, parent, context) : context;
        Stream<SvgElement> children = element.children.stream();
        if (element.is("use")) {
            children = Stream.ofNullable(document.target(element, element.get("href")));
        } else if (element.is("switch")) {
            children = children.filter(SvgFigures::isDrawn).limit(1);
        }
        for (SvgElement child : children.toList()) {
            visit(child, style, inner, content);
        }
    }

    private static Context viewport(Style style, Style parent, Context outer) {
        Rectangle2D port = SvgGeometry.port(style, parent.element().is("use") ? parent : style, outer.viewport);
        boolean spills = style.is("overflow", "visible")
                || style.is("overflow", "auto")
                || Double.isNaN(port.getWidth() + port.getHeight());
        Context context = spills ? outer : outer.through(Window.of(style, port, outer.map));
        Rectangle2D box = SvgGeometry.viewBox(style.element());
        return context.then(SvgGeometry.fit(style.element(), box, port)).showing(box == null ? port : box);
    }

    private void addFigure(Style style, Context context, Content content) {
        pathCharacters +=
                style.get("d").length() + style.element().get("points").length();
        Limits.check(pathCharacters, Limits.BYTES, "characters of path data, counting each <use> anew");
        if (!style.isVisible()) {
            return;
        }
        Path2D path = SvgGeometry.path(style, context.viewport);
        path.transform(context.map);
        AffineTransform circle =
                style.element().is("circle", "ellipse") ? SvgGeometry.fromUnitCircle(style, context.viewport) : null;
        Paint stroke = style.get("stroke-width").matches("[0.]++[a-z%]*+") ? Paint.NONE : paints.of(style, "stroke");
        content.figures.add(new Figure(
                style, path, context.map, circle, paints.of(style, "fill"), stroke, context.windows, context.groups));
    }

    /** The box around an element's content, in its own coordinates. */
    private Rectangle2D measure(Style style, Style parent, Context outer) {
        Content content = new Content();
        draw(
                style,
                parent,
                new Context(new AffineTransform(), outer.viewport, List.of(), List.of(), outer.depth + 1),
                content);
        return content.figures.stream()
                .map(Flattener::bounds)
                .flatMap(Optional::stream)
                .reduce(Rectangle2D::createUnion)
                .orElseGet(Rectangle2D.Double::new);
    }

    /** The style of the clip or mask that a property names. Null if there is none, which a browser also passes over. */
    private Style named(Style style, String property, String kind) {
        if (!style.has(property)) {
            return null;
        }
        if (style.element().parent == null) {
            throw style.element().refusal("has a " + property + " on the whole page. Put it on a group instead.");
        }
        if (!style.get(property).matches("(?i)url\\([^)]*+\\)")) {
            throw CssRules.unreadable(style.element(), property + ": " + style.get(property));
        }
        SvgElement target = document.target(style.element(), style.get(property));
        return target != null && target.is(kind) && !styles.isHidden(target) ? styles.inPlace(target) : null;
    }

    private Context clipped(Style style, Context context, Supplier<Rectangle2D> bounds) {
        Style clip = named(style, "clip-path", "clippath");
        if (clip == null) {
            return context;
        }
        Limits.check(context.depth + 1L, Limits.NESTING, "levels of nesting, perhaps by a clip that refers to itself");
        Context inside = clipped(clip, context.afresh(), bounds).then(SvgTransforms.of(clip, context.viewport, bounds));
        Content content = content(clip, "clippathunits", inside, bounds);
        if (!content.pictures.isEmpty()) {
            throw clip.element().refusal("clips by text. Convert the text to a path.");
        }
        content.figures.removeIf(figure ->
                figure.groups().stream().anyMatch(group -> group.element().is("g", "svg", "symbol", "switch")));
        return context.through(new Window(Window.Kind.CLIP, content.figures, false));
    }

    private Context masked(Style style, Context context, Supplier<Rectangle2D> bounds) {
        Style mask = named(style, "mask", "mask");
        if (mask == null) {
            return context;
        }
        Content content = content(mask, "maskcontentunits", context.afresh(), bounds);
        Window.Kind kind = mask.is("mask-type", "alpha") ? Window.Kind.ALPHA_MASK : Window.Kind.LUMINANCE_MASK;
        boolean soft = mask.has("mask")
                || !content.pictures.isEmpty()
                || content.figures.stream().anyMatch(figure -> !Silhouettes.isSharpIn(kind, figure));
        return context.through(new Window(kind, content.figures, soft))
                .through(Window.of(mask, SvgGeometry.maskRegion(mask, context.viewport, bounds), context.map));
    }

    private Content content(Style window, String units, Context context, Supplier<Rectangle2D> bounds) {
        Context inside = context;
        if (window.element().get(units).equals("objectBoundingBox")) {
            Rectangle2D box = bounds.get();
            inside = context.then(new AffineTransform(box.getWidth(), 0, 0, box.getHeight(), box.getX(), box.getY()));
        }
        Content content = new Content();
        for (SvgElement child : window.element().children) {
            visit(child, window, inside, content);
        }
        return content;
    }
}
