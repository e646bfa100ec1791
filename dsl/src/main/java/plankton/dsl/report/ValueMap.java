package plankton.dsl.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import plankton.engine.internal.io.AtomicFile;
import plankton.engine.internal.io.Csv;
import plankton.engine.internal.text.Words;

/** A value over two parameters, as coloured cells in SVG. Tables are indexed [y][x], and NaN is a grey cell. */
public final class ValueMap {
    private static final int BAR_STEPS = 64;

    final String title;

    private final String xLabel;
    private final List<String> xs;
    private final String yLabel;
    private final List<String> ys;
    private final double[][] values;
    private final Axis range;
    private String[][] links;

    public ValueMap(String title, String xLabel, List<String> xs, String yLabel, List<String> ys, double[][] values) {
        this.title = title;
        this.xLabel = xLabel;
        this.xs = List.copyOf(xs);
        this.yLabel = yLabel;
        this.ys = List.copyOf(ys);
        this.values = values;
        DoubleSummaryStatistics known = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        range = known.getCount() == 0 ? new Axis(0, 1, false) : new Axis(known.getMin(), known.getMax(), false);
    }

    /** The file that each cell opens, relative to the page; null for none. */
    public ValueMap links(String[][] paths) {
        links = paths;
        return this;
    }

    public void write(Path file) throws IOException {
        AtomicFile.write(file, svg());
    }

    public String svg() {
        List<Double> ticks = range.ticks(6);
        SvgFrame frame = new SvgFrame(
                title,
                xLabel,
                yLabel,
                ys,
                36 + SvgFrame.widthOf(ticks.stream().map(Axis::label).toList()),
                0);
        int xStride = (int) Math.ceil(xs.size() * (SvgFrame.widthOf(xs) + 8) / SvgFrame.WIDTH);
        for (int i = 0; i < xs.size(); i += xStride) {
            frame.xTick((i + 0.5) / xs.size(), xs.get(i), false);
        }
        for (int j = 0; j < ys.size(); j++) {
            if (j % (int) Math.ceil(ys.size() * 16 / SvgFrame.HEIGHT) == 0) {
                frame.yTick((j + 0.5) / ys.size(), ys.get(j), false);
            }
            for (int i = 0; i < xs.size(); i++) {
                drawCell(frame, i, j);
            }
        }
        for (int k = 0; k < BAR_STEPS; k++) {
            String fill = Colours.css(Colours.RISING.at(range.span() == 0 ? 0.5 : (k + 0.5) / BAR_STEPS));
            double top = frame.y((k + 1.0) / BAR_STEPS);
            frame.svg.element(
                    "rect",
                    "",
                    "x",
                    frame.x(1) + 14,
                    "y",
                    top,
                    "width",
                    14,
                    "height",
                    SvgFrame.HEIGHT / BAR_STEPS + 0.5,
                    "fill",
                    fill);
        }
        for (double tick : ticks) {
            frame.svg.element("text", Axis.label(tick), "x", frame.x(1) + 34, "y", frame.y(range.fraction(tick)) + 4);
        }
        return frame.finish();
    }

    /** A row for each cell. */
    String csv() {
        int skipped = yLabel.isEmpty() ? 1 : 0;
        StringBuilder csv =
                new StringBuilder(Csv.header(List.of(yLabel, xLabel, title).subList(skipped, 3)));
        for (int j = 0; j < ys.size(); j++) {
            for (int i = 0; i < xs.size(); i++) {
                csv.append(String.join(
                                ",",
                                List.of(cell(ys.get(j)), cell(xs.get(i)), Csv.number(values[j][i]))
                                        .subList(skipped, 3)))
                        .append('\n');
            }
        }
        return csv.toString();
    }

    private static String cell(String label) {
        return label.matches("-?[\\d.]++(?:[eE]-?\\d++)?") ? label : Csv.text(label);
    }

    /** Enough that cells of different colours show different numbers. */
    private int digits() {
        double size = Math.max(Math.abs(range.low()), Math.abs(range.high()));
        return range.span() > 0 ? (int) Math.max(4, Math.min(15, 3 + Math.log10(size / range.span()))) : 4;
    }

    private void drawCell(SvgFrame frame, int i, int j) {
        double width = SvgFrame.WIDTH / xs.size();
        double height = SvgFrame.HEIGHT / ys.size();
        double left = frame.x(0) + i * width;
        double top = frame.y(0) - (j + 1) * height;
        boolean known = Double.isFinite(values[j][i]);
        double fraction = range.fraction(values[j][i]);
        String text = known ? Words.number(values[j][i], digits()) : "none";
        String fill = known ? Colours.css(Colours.RISING.at(fraction)) : "#e4e7eb";
        boolean linked = links != null && links[j][i] != null;
        Markup svg = linked ? frame.svg.open("a", "href", Page.address(links[j][i])) : frame.svg.open("g");
        svg.element("title", xLabel + " = " + xs.get(i) + ", " + yLabel + " = " + ys.get(j) + ": " + text)
                .element("rect", "", "x", left, "y", top, "width", width + 0.3, "height", height + 0.3, "fill", fill);
        if (height >= 16 && width >= SvgFrame.CHARACTER * text.length()) {
            String ink = fraction < 0.6 ? "#fff" : Colours.css(Colours.INK);
            svg.element(
                    "text",
                    text,
                    "x",
                    left + width / 2,
                    "y",
                    top + height / 2 + 4,
                    "text-anchor",
                    "middle",
                    "fill",
                    ink);
        }
        svg.close(linked ? "a" : "g");
    }
}
