package plankton.dsl.outline;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import plankton.dsl.outline.SvgPaints.Paint;

/**
 * A path, in the page's coordinates, with all that decides how it shows.
 *
 * @param map from the element's coordinates to the page's
 * @param circle for a circle or an ellipse, from the unit circle to the element's coordinates; otherwise null
 * @param windows it shows only through all of these
 * @param groups the styles of itself and of the groups around it
 */
record Figure(
        Style style,
        Path2D path,
        AffineTransform map,
        AffineTransform circle,
        Paint fill,
        Paint stroke,
        List<Window> windows,
        List<Style> groups) {
    /** A clip or a mask. {@code soft} says that it has no sharp edge, so that its figures do not tell what shows. */
    record Window(Kind kind, List<Figure> figures, boolean soft) {
        enum Kind {
            CLIP,
            ALPHA_MASK,
            LUMINANCE_MASK
        }

        /** Its paint is never asked for. */
        static Window of(Style owner, Rectangle2D box, AffineTransform map) {
            Figure frame = new Figure(
                    owner, new Path2D.Double(box, map), map, null, Paint.NONE, Paint.NONE, List.of(), List.of());
            return new Window(Kind.CLIP, List.of(frame), false);
        }
    }

    SvgElement element() {
        return style.element();
    }

    double opacity() {
        return opacityOutside(List.of());
    }

    /** Of the groups that it does not share with another figure. Within a group, figures cover each other in full. */
    double opacityOutside(List<Style> others) {
        double opacity = 1;
        for (int i = groups.size() - 1; i >= 0 && !(i < others.size() && isSame(others.get(i), groups.get(i))); i--) {
            opacity *= groups.get(i).opacity("opacity");
        }
        return opacity;
    }

    @SuppressWarnings("ReferenceEquality") // Each <use> of a group has a style of its own, equal to the others.
    private static boolean isSame(Style one, Style other) {
        return one == other;
    }

    double contrast() {
        return fill.contrast() * opacity();
    }

    boolean isPainted() {
        return contrast() > Paint.VISIBLE && !element().is("line");
    }

    boolean isWhite() {
        return fill.faded(opacity()).exists()
                && fill.contrast() <= Paint.VISIBLE
                && !element().is("line");
    }

    boolean isStroked() {
        return stroke.contrast() * opacity() > Paint.VISIBLE;
    }

    /** What blurs, moves or blends it, or null. */
    String effect() {
        if (windows.stream().anyMatch(Window::soft)) {
            return "a mask without a sharp edge";
        }
        if (groups.stream().anyMatch(group -> group.has("filter"))) {
            return "a filter, such as a blur or a shadow";
        }
        boolean blends = groups.stream()
                .anyMatch(group -> group.has("mix-blend-mode")
                        && !group.is("mix-blend-mode", "normal")
                        && !(isPainted() && group.is("mix-blend-mode", "multiply")));
        return blends ? "a blend mode" : null;
    }
}
