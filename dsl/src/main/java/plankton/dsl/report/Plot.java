package plankton.dsl.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import plankton.engine.internal.io.AtomicFile;
import plankton.engine.internal.io.Csv;
import plankton.engine.internal.text.Words;

/**
 * A static line plot in SVG. Series of one name share a colour and an entry in the legend. NaN breaks a line, and so
 * does a value that a logarithmic axis cannot show.
 */
public final class Plot {
    private static final int MOST_TICKS = 7;

    final String title;

    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private boolean logX;
    private boolean logY;
    private boolean equalAxes;

    private enum Style {
        LINE,
        DASHED,
        POINTS,
        BARS
    }

    private static final class Series {
        final String name;
        final double[] x;
        final double[] y;
        final Style style;

        Series(String name, double[] x, double[] y, Style style) {
            this.name = name;
            this.x = x.clone();
            this.y = y.clone();
            this.style = style;
        }
    }

    public Plot(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    public Plot logX() {
        logX = true;
        return this;
    }

    public Plot logY() {
        logY = true;
        return this;
    }

    /** One scale for both linear axes, as paths need. */
    public Plot equalAxes() {
        equalAxes = true;
        return this;
    }

    public Plot line(String name, double[] x, double[] y) {
        return add(name, x, y, Style.LINE);
    }

    public Plot dashed(String name, double[] x, double[] y) {
        return add(name, x, y, Style.DASHED);
    }

    public Plot points(String name, double[] x, double[] y) {
        return add(name, x, y, Style.POINTS);
    }

    public Plot linePoints(String name, double[] x, double[] y) {
        return line(name, x, y).points(name, x, y);
    }

    /** An error bar at each point whose error is a number. */
    public Plot bars(String name, double[] x, double[] y, double[] errors) {
        int[] barred = IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(y[i] + errors[i]))
                .toArray();
        double[] xs = Arrays.stream(barred)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(x[i], x[i]))
                .toArray();
        double[] ends = Arrays.stream(barred)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(y[i] - errors[i], y[i] + errors[i]))
                .toArray();
        return barred.length == 0 ? this : add(name, xs, ends, Style.BARS);
    }

    private Plot add(String name, double[] x, double[] y, Style style) {
        if (x.length != y.length) {
            throw new IllegalArgumentException("'" + name + "' has " + x.length + " x and " + y.length + " y values.");
        }
        if (!names.contains(name)) {
            names.add(name);
        }
        series.add(new Series(name, x, y, style));
        return this;
    }

    public void write(Path file) throws IOException {
        AtomicFile.write(file, svg());
    }

    public String svg() {
        Axis x = Axis.around(series.stream().map(one -> one.x).toList(), logX);
        Axis y = Axis.around(series.stream().map(one -> one.y).toList(), logY);
        if (equalAxes && !logX && !logY) {
            double scale = Math.max(x.span() / SvgFrame.WIDTH, y.span() / SvgFrame.HEIGHT);
            x = x.widenedTo(scale * SvgFrame.WIDTH);
            y = y.widenedTo(scale * SvgFrame.HEIGHT);
        }
        List<String> legend = names.stream()
                .filter(name -> !name.isEmpty() && !names.equals(List.of(yLabel)))
                .toList();
        List<Double> yTicks = y.ticks(MOST_TICKS);
        double legendWidth = legend.isEmpty() ? 10 : 50 + SvgFrame.widthOf(legend);
        SvgFrame frame = new SvgFrame(
                title, xLabel, yLabel, yTicks.stream().map(Axis::label).toList(), legendWidth, 20.0 * legend.size());
        for (double tick : x.ticks(Math.min(MOST_TICKS, 64 / (2 + longestLabel(x))))) {
            frame.xTick(x.fraction(tick), Axis.label(tick), true);
        }
        for (double tick : yTicks) {
            frame.yTick(y.fraction(tick), Axis.label(tick), true);
        }
        for (Series one : series) {
            draw(one, frame, x, y);
        }
        for (String name : legend) {
            drawLegend(name, frame, SvgFrame.TOP + 10 + 20 * legend.indexOf(name));
        }
        return frame.finish();
    }

    /** A row for each point. A series that is drawn both as a line and as points is listed once. */
    String csv() {
        StringBuilder csv = new StringBuilder(Csv.header(List.of("curve", xLabel, yLabel)));
        Series last = null;
        for (Series one : series) {
            boolean repeats = last != null
                    && one.name.equals(last.name)
                    && Arrays.equals(one.x, last.x)
                    && Arrays.equals(one.y, last.y);
            for (int i = 0; i < one.x.length && !repeats; i++) {
                String curve = one.style == Style.BARS ? (one.name + " error bar").strip() : one.name;
                csv.append(Csv.text(curve)).append(',').append(Csv.row(new double[] {one.x[i], one.y[i]}));
            }
            last = one;
        }
        return csv.toString();
    }

    private static int longestLabel(Axis axis) {
        return axis.ticks(MOST_TICKS).stream()
                .mapToInt(tick -> Axis.label(tick).length())
                .max()
                .orElse(1);
    }

    private void draw(Series one, SvgFrame frame, Axis x, Axis y) {
        StringBuilder path = new StringBuilder();
        char command = 'M';
        for (int i = 0; i < one.x.length; i++) {
            double left = frame.x(x.fraction(one.x[i]));
            double top = frame.y(y.fraction(one.y[i]));
            if (!Double.isFinite(left + top)) {
                command = 'M';
            } else if (one.style == Style.POINTS) {
                drawPoint(one, frame.svg, left, top, Words.number(one.x[i], 6) + ", " + Words.number(one.y[i], 6));
            } else if (one.style == Style.BARS) {
                // Each end has a cap, and the second is joined to the first.
                path.append(i % 2 == 1 ? command : 'M')
                        .append(Markup.pixels(left))
                        .append(' ')
                        .append(Markup.pixels(top));
                path.append("m-3 0h6m-3 0");
                command = 'L';
            } else {
                path.append(command).append(Markup.pixels(left)).append(' ').append(Markup.pixels(top));
                command = 'L';
            }
        }
        if (path.length() > 0) {
            drawLine(one, frame.svg, path.toString());
        }
    }

    private void drawLegend(String name, SvgFrame frame, double top) {
        double left = frame.x(1) + 12;
        for (Series one : series) {
            if (one.name.equals(name) && one.style == Style.POINTS) {
                drawPoint(one, frame.svg, left + 12, top, name);
            } else if (one.name.equals(name) && one.style != Style.BARS) {
                drawLine(one, frame.svg, "M" + Markup.pixels(left) + " " + Markup.pixels(top) + "h24");
            }
        }
        frame.svg.element("text", name, "x", left + 30, "y", top + 4);
    }

    private void drawLine(Series one, Markup svg, String path) {
        String dashes = one.style == Style.DASHED ? "6 4" : "none";
        svg.element(
                "path",
                "",
                "d",
                path,
                "fill",
                "none",
                "stroke",
                colour(one),
                "stroke-width",
                1.8,
                "stroke-dasharray",
                dashes);
    }

    private void drawPoint(Series one, Markup svg, double left, double top, String tip) {
        svg.open("circle", "cx", left, "cy", top, "r", 3.2, "fill", colour(one))
                .element("title", tip)
                .close("circle");
    }

    private String colour(Series one) {
        int index = names.indexOf(one.name);
        return names.size() <= Colours.SERIES.size()
                ? Colours.SERIES.get(index)
                : Colours.css(Colours.RISING.at(0.95 * index / (names.size() - 1)));
    }
}
