package plankton.dsl.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.io.BodyOutline;

/** The inside of the box, with its particles and bodies. */
final class Scene {
    private static final int TRAIL = 0xff7a33;

    /** How far a particle's cell may reach, in spacings. Anything beyond is a void, and stays white. */
    private static final double CELL_REACH = 1;

    /** Between these spacings, in pixels, the dot that marks a particle in its cell fades in. */
    private static final double FAINTEST_DOT = 2.5;

    private static final double BOLDEST_DOT = 10;

    final Raster raster;

    private final Box box;
    private final double scale;

    Scene(Box box, int mostWidth, int mostHeight) {
        this.box = box;
        scale = Math.min(mostWidth / box.width(), mostHeight / box.height());
        raster = new Raster(
                Math.max(2, (int) Math.round(scale * box.width())),
                Math.max(2, (int) Math.round(scale * box.height())),
                0xffffff);
    }

    double left(double x) {
        return (x - box.x()) * scale;
    }

    double top(double y) {
        return raster.height - (y - box.y()) * scale;
    }

    void drawDots(double[] x, double[] y, double[] spacing, int[] colours) {
        for (int i = 0; i < x.length; i++) {
            raster.disc(left(x[i]), top(y[i]), Math.max(0.5, 0.36 * scale * spacing[i]), colours[i]);
        }
    }

    /** Gives each pixel the colour of the particle that is nearest, measured in that particle's spacing. */
    void drawCells(double[] x, double[] y, double[] spacing, int[] colours) {
        byte[] closeness = new byte[raster.pixels.length];
        for (Vec shift : box.images()) {
            claimCells(closeness, x, y, spacing, colours, shift.x(), shift.y());
        }
        for (int i = 0; i < x.length; i++) {
            double size = scale * spacing[i];
            double strength = 0.25 * Math.min(1, (size - FAINTEST_DOT) / (BOLDEST_DOT - FAINTEST_DOT));
            if (strength > 0) {
                raster.disc(
                        left(x[i]),
                        top(y[i]),
                        0.5 + 0.06 * size,
                        Colours.mix(colours[i], contrast(colours[i]), strength));
            }
        }
    }

    private void claimCells(
            byte[] closeness, double[] x, double[] y, double[] spacing, int[] colours, double shiftX, double shiftY) {
        for (int i = 0; i < x.length; i++) {
            double reach = Math.max(1, CELL_REACH * scale * spacing[i]);
            double left = left(x[i] + shiftX);
            double top = top(y[i] + shiftY);
            if (left > -reach && top > -reach && left < raster.width + reach && top < raster.height + reach) {
                claim(closeness, left, top, reach, colours[i]);
            }
        }
    }

    private static int contrast(int colour) {
        return (colour >> 8 & 0xff) > 150 ? 0 : 0xffffff;
    }

    private void claim(byte[] closeness, double x, double y, double reach, int colour) {
        int first = (int) Math.max(0, x - reach + 0.5);
        int last = (int) Math.min(raster.width - 1, x + reach - 0.5);
        int bottom = (int) Math.min(raster.height - 1, y + reach - 0.5);
        double weight = Byte.MAX_VALUE / (reach * reach);
        int[] pixels = raster.pixels;
        for (int row = (int) Math.max(0, y - reach + 0.5); row <= bottom; row++) {
            double rowCloseness = Byte.MAX_VALUE - weight * (row + 0.5 - y) * (row + 0.5 - y);
            for (int column = first, at = row * raster.width + first; column <= last; column++, at++) {
                int close = (int) (rowCloseness - weight * (column + 0.5 - x) * (column + 0.5 - x));
                if (close > closeness[at]) {
                    closeness[at] = (byte) close;
                    pixels[at] = colour;
                }
            }
        }
    }

    void drawBodies(List<BodyOutline> bodies) {
        for (Vec shift : box.images()) {
            for (BodyOutline body : bodies) {
                List<double[]> rings = new ArrayList<>();
                for (double[] ring : body.rings()) {
                    rings.add(inPixels(ring, shift));
                }
                raster.polygon(rings, Colours.SOLID);
                for (double[] ring : rings) {
                    raster.outline(ring, 1.2, Colours.INK);
                }
            }
        }
    }

    /** A recorded path is continuous, so a step across a periodic side is drawn on both sides. */
    void drawTrail(double[] x, double[] y) {
        for (int i = 1; i < x.length; i++) {
            Vec before = box.wrapping(x[i - 1], y[i - 1]);
            Vec after = box.wrapping(x[i], y[i]);
            if (x[i] != x[i - 1] || y[i] != y[i - 1]) {
                for (Vec shift : List.of(before, after)) {
                    raster.line(
                            left(x[i - 1] + shift.x()),
                            top(y[i - 1] + shift.y()),
                            left(x[i] + shift.x()),
                            top(y[i] + shift.y()),
                            1.4,
                            TRAIL);
                }
            }
        }
    }

    /** Writes each name that fits inside the width of its body. */
    void drawNames(List<BodyOutline> bodies) {
        Lettering lettering = new Lettering(raster, 10, Colours.INK);
        for (BodyOutline body : bodies) {
            double half = lettering.width(body.name()) / 2;
            double x = left(body.x());
            double y = top(body.y());
            if (isSolid(x - half - 2, y) && isSolid(x + half + 2, y) && isSolid(x, y - 7) && isSolid(x, y + 7)) {
                lettering.write(body.name(), x, y, 0.5);
            }
        }
    }

    private boolean isSolid(double x, double y) {
        return x >= 0
                && y >= 0
                && x < raster.width
                && y < raster.height
                && raster.pixels[((int) y) * raster.width + (int) x] == Colours.SOLID;
    }

    private double[] inPixels(double[] ring, Vec shift) {
        double[] pixels = Arrays.copyOf(ring, ring.length);
        for (int i = 0; i < ring.length; i += 2) {
            pixels[i] = left(ring[i] + shift.x());
            pixels[i + 1] = top(ring[i + 1] + shift.y());
        }
        return pixels;
    }
}
