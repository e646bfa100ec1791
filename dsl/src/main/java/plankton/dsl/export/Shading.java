package plankton.dsl.export;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import plankton.dsl.report.Axis;
import plankton.dsl.report.Colours;

/**
 * A quantity at the middle of each pixel of the window, row by row from the top; NaN in solids. A fit for every pixel
 * would be slow, so a block that is clear of solids and small against the particles is interpolated from its corners.
 */
final class Shading {
    /** The largest block to interpolate, in spacings. */
    private static final double BLOCK = 0.4;

    final double[] values;

    private final FlowField field;
    private final Quantity quantity;
    private final int width;
    private final int height;

    /** Zero where there is no fit yet, and infinite where there is no particle. */
    private final float[] spacings;

    Shading(FlowField field, Quantity quantity, int width, int height) {
        this.field = field;
        this.quantity = quantity;
        this.width = Math.max(2, width);
        this.height = Math.max(2, height);
        values = new double[this.width * this.height];
        spacings = new float[values.length];
        Arrays.fill(values, Double.NaN);
        fill(0, 0, this.width - 1, this.height - 1);
    }

    BufferedImage image(Axis scale, Colours colours) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = new int[values.length];
        Arrays.setAll(pixels, i -> Double.isNaN(values[i]) ? Colours.SOLID : colours.at(scale.fraction(values[i])));
        image.getRaster().setDataElements(0, 0, width, height, pixels);
        return image;
    }

    private double x(int column) {
        return field.window.getMinX() + field.window.getWidth() * (column + 0.5) / width;
    }

    private double y(int row) {
        return field.window.getMaxY() - field.window.getHeight() * (row + 0.5) / height;
    }

    /** A block includes its four corners. */
    private void fill(int left, int top, int right, int bottom) {
        double spacing =
                Math.min(Math.min(fit(left, top), fit(right, top)), Math.min(fit(left, bottom), fit(right, bottom)));
        int pixels = Math.max(right - left, bottom - top);
        if (pixels <= 1) {
            return;
        }
        Envelope block = new Envelope(x(left), x(right), y(bottom), y(top));
        if ((pixels <= 2 || block.maxExtent() <= BLOCK * spacing)
                && field.solids.edgesIn(block).isEmpty()) {
            interpolate(left, top, right, bottom);
        } else if (right - left == pixels) {
            fill(left, top, left + pixels / 2, bottom);
            fill(left + pixels / 2, top, right, bottom);
        } else {
            fill(left, top, right, top + pixels / 2);
            fill(left, top + pixels / 2, right, bottom);
        }
    }

    /** Gives the spacing there. */
    private double fit(int column, int row) {
        int at = row * width + column;
        if (spacings[at] == 0) {
            Flow flow = field.at(x(column), y(row));
            values[at] = flow.isSolid() ? Double.NaN : quantity.of(flow);
            spacings[at] = Double.isNaN(flow.spacing()) ? Float.POSITIVE_INFINITY : (float) flow.spacing();
        }
        return spacings[at];
    }

    private void interpolate(int left, int top, int right, int bottom) {
        for (int row = top; row <= bottom; row++) {
            double down = (double) (row - top) / (bottom - top);
            double first = mix(values[top * width + left], values[bottom * width + left], down);
            double last = mix(values[top * width + right], values[bottom * width + right], down);
            for (int column = left; column <= right; column++) {
                if (spacings[row * width + column] == 0) {
                    values[row * width + column] = mix(first, last, (double) (column - left) / (right - left));
                }
            }
        }
    }

    private static double mix(double from, double to, double share) {
        return from + share * (to - from);
    }
}
