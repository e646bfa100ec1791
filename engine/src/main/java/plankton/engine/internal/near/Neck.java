package plankton.engine.internal.near;

import plankton.engine.geometry.Contour;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;

/** The width between two surfaces of one shape that face each other, and the point midway. */
public record Neck(double width, Vec middle) {
    private static final Neck NONE = new Neck(Double.POSITIVE_INFINITY, Vec.ZERO);

    /** Surfaces face each other if they are within 20 degrees of parallel; a blunter wedge is just a corner. */
    private static final double FACING = -Math.cos(Math.toRadians(20));

    private static final int MOST_SAMPLES = 20_000;

    public static Neck thinnestPart(Shape shape, double limit) {
        Neck part = acrossItself(shape, -1, limit);
        return shape.thickness() < limit && part.width >= limit ? new Neck(shape.thickness(), shape.centroid()) : part;
    }

    public static Neck narrowestSlot(Shape shape, double limit) {
        Neck narrowest = acrossItself(shape, 1, limit);
        SurfacePoint on = new SurfacePoint();
        for (Contour contour : shape.contours()) {
            contour.at(0, on);
            double diameter = contour.length() / Math.PI;
            if (on.curvature < 0 && diameter < Math.min(limit, narrowest.width)) {
                narrowest =
                        new Neck(diameter, Vec.of(on.x + on.normalX * diameter / 2, on.y + on.normalY * diameter / 2));
            }
        }
        return narrowest;
    }

    /**
     * Rolls a ball along the surface, outside it (+1) or inside (-1), and looks for stretches where it is squeezed below
     * the limit by a facing surface. A stretch counts by its mean width, so that a fine tip does not count as zero.
     */
    private static Neck acrossItself(Shape shape, int side, double limit) {
        Neck narrowest = NONE;
        SurfacePoint foot = new SurfacePoint();
        for (Contour contour : shape.contours()) {
            int samples = (int) Math.min(MOST_SAMPLES, Math.ceil(8 * contour.length() / limit));
            double widths = 0;
            int count = 0;
            for (int i = 0; i <= samples; i++) {
                contour.at(contour.length() * (i + 0.5) / samples, foot);
                double width = i < samples ? squeezedWidth(shape, foot, side, limit) : limit;
                if (width < limit) {
                    widths += width;
                    count++;
                    continue;
                }
                double mean = widths / count;
                if (count * contour.length() / samples > mean / 2 && mean < narrowest.width) {
                    contour.at(contour.length() * (i - count / 2.0) / samples, foot);
                    double half = side * mean / 2;
                    narrowest = new Neck(mean, Vec.of(foot.x + half * foot.normalX, foot.y + half * foot.normalY));
                }
                widths = 0;
                count = 0;
            }
        }
        return narrowest;
    }

    /** Shrinks a ball that touches the foot, each time to pass through the surface point nearest its centre. */
    private static double squeezedWidth(Shape shape, SurfacePoint foot, int side, double limit) {
        SurfacePoint touch = new SurfacePoint();
        Vec normal = Vec.of(foot.normalX, foot.normalY).multiply(side);
        double radius = limit / 2;
        double facing = 1;
        for (int pass = 0; pass < 30; pass++) {
            shape.nearest(foot.x + radius * normal.x(), foot.y + radius * normal.y(), touch);
            Vec chord = Vec.of(touch.x - foot.x, touch.y - foot.y);
            if (Math.abs(touch.distance) > radius * (1 - 1e-4) || !(chord.dot(normal) > 0)) {
                return facing < FACING ? 2 * radius : limit;
            }
            radius = chord.dot(chord) / (2 * chord.dot(normal));
            facing = 1 - chord.dot(normal) / radius;
        }
        // The ball shrinks without end only in a corner.
        return limit;
    }
}
