package plankton.dsl.report;

import java.util.Arrays;
import java.util.List;

/** An image with smooth lines and polygons. Coordinates are pixels, from the top left corner. */
final class Raster {
    private static final int SCANS_PER_PIXEL = 4;

    final int width;
    final int height;
    final int[] pixels;

    Raster(int width, int height, int background) {
        this.width = width;
        this.height = height;
        pixels = new int[width * height];
        fill(0, 0, width, height, background);
    }

    void fill(int left, int top, int across, int down, int colour) {
        int first = top * width + left;
        Arrays.fill(pixels, first, first + across, colour);
        for (int row = 1; row < down; row++) {
            System.arraycopy(pixels, first, pixels, first + row * width, across);
        }
    }

    void paste(Raster part, int left, int top) {
        for (int row = 0; row < part.height; row++) {
            System.arraycopy(part.pixels, row * part.width, pixels, (top + row) * width + left, part.width);
        }
    }

    void disc(double x, double y, double radius, int colour) {
        line(x, y, x, y, 2 * radius, colour);
    }

    /** With round ends. A pixel is covered as far as its centre lies within the line. */
    void line(double x0, double y0, double x1, double y1, double thickness, int colour) {
        double reach = thickness / 2 + 0.5;
        double dx = x1 - x0;
        double dy = y1 - y0;
        double inverseSquare = dx == 0 && dy == 0 ? 0 : 1 / (dx * dx + dy * dy);
        int right = (int) Math.min(width - 1, Math.max(x0, x1) + reach);
        int bottom = (int) Math.min(height - 1, Math.max(y0, y1) + reach);
        int left = (int) Math.max(0, Math.min(x0, x1) - reach);
        for (int row = (int) Math.max(0, Math.min(y0, y1) - reach); row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                double x = column + 0.5 - x0;
                double y = row + 0.5 - y0;
                double along = (x * dx + y * dy) * inverseSquare;
                along = along < 0 ? 0 : along > 1 ? 1 : along;
                x -= along * dx;
                y -= along * dy;
                if (x * x + y * y < reach * reach) {
                    blend(row * width + column, colour, reach - Math.sqrt(x * x + y * y));
                }
            }
        }
    }

    /** The outline of a ring, given as x0, y0, x1, y1 and so on. */
    void outline(double[] ring, double thickness, int colour) {
        for (int i = 0, last = ring.length - 2; i < ring.length; last = i, i += 2) {
            line(ring[last], ring[last + 1], ring[i], ring[i + 1], thickness, colour);
        }
    }

    /** Fills rings by the even-odd rule. */
    void polygon(List<double[]> rings, int colour) {
        double top = height;
        double bottom = -1;
        int sides = 0;
        for (double[] ring : rings) {
            sides += ring.length / 2;
            for (int i = 1; i < ring.length; i += 2) {
                top = Math.min(top, ring[i]);
                bottom = Math.max(bottom, ring[i]);
            }
        }
        double[] crossings = new double[sides];
        float[] cover = new float[width];
        for (int row = (int) Math.max(0, top); row < height && row <= bottom; row++) {
            int first = width;
            int end = 0;
            for (int scan = 0; scan < SCANS_PER_PIXEL; scan++) {
                int count = cross(rings, row + (scan + 0.5) / SCANS_PER_PIXEL, crossings);
                for (int i = 0; i + 1 < count; i += 2) {
                    first = Math.min(first, (int) crossings[i]);
                    end = Math.max(end, (int) Math.ceil(crossings[i + 1]));
                    addSpan(cover, crossings[i], crossings[i + 1]);
                }
            }
            for (int column = first; column < end; column++) {
                blend(row * width + column, colour, cover[column] / SCANS_PER_PIXEL);
                cover[column] = 0;
            }
        }
    }

    private int cross(List<double[]> rings, double y, double[] crossings) {
        int count = 0;
        for (double[] ring : rings) {
            for (int i = 0, last = ring.length - 2; i < ring.length; last = i, i += 2) {
                if ((ring[i + 1] > y) != (ring[last + 1] > y)) {
                    double x = ring[i] + (y - ring[i + 1]) / (ring[last + 1] - ring[i + 1]) * (ring[last] - ring[i]);
                    crossings[count++] = Math.max(0, Math.min(width, x));
                }
            }
        }
        Arrays.sort(crossings, 0, count);
        return count;
    }

    private static void addSpan(float[] cover, double from, double to) {
        for (int column = (int) from; column < to; column++) {
            cover[column] += (float) ((to < column + 1 ? to : column + 1) - (from > column ? from : column));
        }
    }

    private void blend(int index, int colour, double cover) {
        pixels[index] = cover >= 1 ? colour : Colours.mix(pixels[index], colour, cover);
    }
}
