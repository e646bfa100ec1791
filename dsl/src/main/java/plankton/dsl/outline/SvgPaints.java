package plankton.dsl.outline;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what a figure is filled or stroked with. */
final class SvgPaints {
    /** The colours of a gradient's stops, or one, or none. A pattern counts as black with gaps in it. */
    record Paint(List<CssColour> colours) {
        static final Paint NONE = new Paint(List.of());

        /** The least contrast that shows: five steps of the 255 from white to black. */
        static final double VISIBLE = 0.02;

        /** Below this contrast, a colour may have been meant as white. */
        static final double PALE = 0.1;

        /** That of its darkest part, unless all of it is pale. */
        double contrast() {
            DoubleSummaryStatistics all =
                    colours.stream().mapToDouble(CssColour::contrast).summaryStatistics();
            return all.getMax() >= PALE ? all.getMax() : all.getAverage();
        }

        double leastAlpha() {
            return colours.stream().mapToDouble(CssColour::alpha).min().orElse(0);
        }

        boolean exists() {
            return colours.stream().anyMatch(colour -> colour.alpha() > VISIBLE);
        }

        /** Whether some parts of it show on white and others do not. */
        boolean isPatchy() {
            return colours.stream()
                            .map(colour -> colour.contrast() > VISIBLE)
                            .distinct()
                            .count()
                    > 1;
        }

        Paint faded(double opacity) {
            return new Paint(
                    colours.stream().map(colour -> colour.faded(opacity)).toList());
        }
    }

    private static final Pattern SERVER = Pattern.compile("(?is)(url\\([^)]*+\\))\\s*+(.*)");

    private final SvgDocument document;
    private final SvgStyles styles;
    private final Map<SvgElement, Paint> servers = new HashMap<>();

    SvgPaints(SvgDocument document, SvgStyles styles) {
        this.document = document;
        this.styles = styles;
    }

    /** {@code property} is fill or stroke. */
    Paint of(Style style, String property) {
        String value = style.values().getOrDefault(property, property.equals("fill") ? "black" : "none");
        Matcher reference = SERVER.matcher(value);
        Paint paint;
        if (reference.matches()) {
            SvgElement server = document.target(style.element(), reference.group(1));
            paint = server != null
                            && server.is("lineargradient", "radialgradient", "pattern")
                            && !styles.isHidden(server)
                    ? servers.computeIfAbsent(server, this::served)
                    : plain(style, reference.group(2));
        } else {
            paint = plain(style, value);
        }
        return paint.faded(style.opacity(property + "-opacity"));
    }

    private static Paint plain(Style style, String value) {
        return value.isEmpty() || value.equalsIgnoreCase("none")
                ? Paint.NONE
                : new Paint(List.of(colour(style, value)));
    }

    private static CssColour colour(Style style, String given) {
        String value = given.equalsIgnoreCase("currentcolor") ? style.get("color") : given;
        CssColour colour = value.isEmpty() ? CssColour.BLACK : CssColour.parse(value);
        if (colour == null) {
            throw style.element()
                    .refusal("has the colour " + Refusal.quote(value) + ", which cannot be read. Write it as #rrggbb.");
        }
        return colour;
    }

    private Paint served(SvgElement server) {
        if (server.is("pattern")) {
            return new Paint(List.of(CssColour.BLACK, CssColour.BLACK.faded(0)));
        }
        // A gradient without stops takes those of the one that it refers to.
        Set<SvgElement> seen = new HashSet<>();
        SvgElement gradient = server;
        while (gradient != null && seen.add(gradient)) {
            List<CssColour> stops = gradient.children.stream()
                    .filter(child -> child.is("stop"))
                    .map(styles::inPlace)
                    .map(stop -> colour(stop, stop.get("stop-color")).faded(stop.opacity("stop-opacity")))
                    .toList();
            if (!stops.isEmpty()) {
                return new Paint(stops);
            }
            gradient = gradient.has("href") ? document.target(gradient, gradient.get("href")) : null;
        }
        return Paint.NONE;
    }
}
