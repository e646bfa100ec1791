package plankton.dsl.report;

import java.util.ArrayList;
import java.util.List;
import plankton.engine.internal.io.BodyOutline;

/**
 * Restores the curves of an outline. A frame stores chords, which stray by a thousandth of a radius: more than the width
 * of a narrow gap. Each chord becomes an arc of the lesser curvature at its two ends, which is exact for circles and
 * keeps straight sides straight.
 */
public final class Arcs {
    /** A vertex that turns by more than this, in radians, is a corner and tells nothing of the curvature. */
    private static final double CORNER = 0.3;

    /** A stored chord is within this share of the perimeter of its arc. */
    private static final double MOST_SAG = 2e-4;

    private static final int MOST_PIECES = 64;

    private Arcs() {}

    /** The same bodies, with chords that stray by at most the tolerance. */
    public static List<BodyOutline> restored(List<BodyOutline> bodies, double tolerance) {
        List<BodyOutline> restored = new ArrayList<>();
        for (BodyOutline body : bodies) {
            List<double[]> rings = new ArrayList<>();
            for (double[] ring : body.rings()) {
                rings.add(restored(ring, tolerance));
            }
            restored.add(new BodyOutline(body.name(), body.x(), body.y(), body.angle(), rings));
        }
        return restored;
    }

    static double[] restored(double[] ring, double tolerance) {
        int count = ring.length / 2;
        double[] dx = new double[count];
        double[] dy = new double[count];
        double perimeter = 0;
        for (int i = 0; i < count; i++) {
            dx[i] = ring[2 * ((i + 1) % count)] - ring[2 * i];
            dy[i] = ring[2 * ((i + 1) % count) + 1] - ring[2 * i + 1];
            perimeter += Math.sqrt(dx[i] * dx[i] + dy[i] * dy[i]);
        }
        if (MOST_SAG * perimeter <= tolerance) {
            return ring;
        }
        double[] sags = new double[count];
        int[] pieces = new int[count];
        int total = 0;
        for (int i = 0; i < count; i++) {
            double bend = lesser(curvature(dx, dy, (i + count - 1) % count), curvature(dx, dy, i));
            double length = Math.hypot(dx[i], dy[i]);
            double sine = bend * length / 2;
            sags[i] = length / 2 * sine / (1 + Math.sqrt(1 - sine * sine));
            boolean isArc = Math.abs(sags[i]) > tolerance && Math.abs(sags[i]) <= 1.01 * MOST_SAG * perimeter;
            pieces[i] = isArc ? (int) Math.min(MOST_PIECES, Math.ceil(Math.sqrt(Math.abs(sags[i]) / tolerance))) : 1;
            total += pieces[i];
        }
        double[] points = new double[2 * total];
        for (int i = 0, at = 0; i < count; i++) {
            for (int k = 0; k < pieces[i]; k++) {
                double along = (double) k / pieces[i];
                double out = k == 0 ? 0 : 4 * along * (1 - along) * sags[i] / Math.hypot(dx[i], dy[i]);
                points[at++] = ring[2 * i] + along * dx[i] + out * dy[i];
                points[at++] = ring[2 * i + 1] + along * dy[i] - out * dx[i];
            }
        }
        return points;
    }

    /** That of the circle through a chord and the next one, or NaN at a corner. */
    private static double curvature(double[] dx, double[] dy, int chord) {
        int next = (chord + 1) % dx.length;
        double turn =
                Math.atan2(dx[chord] * dy[next] - dy[chord] * dx[next], dx[chord] * dx[next] + dy[chord] * dy[next]);
        return Math.abs(turn) > CORNER
                ? Double.NaN
                : 2 * Math.sin(turn) / Math.hypot(dx[chord] + dx[next], dy[chord] + dy[next]);
    }

    private static double lesser(double one, double other) {
        if (Double.isNaN(one) || Double.isNaN(other)) {
            return Double.isNaN(one) ? other : one;
        }
        return one * other <= 0 ? 0 : Math.abs(one) < Math.abs(other) ? one : other;
    }
}
