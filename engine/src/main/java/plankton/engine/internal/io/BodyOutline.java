package plankton.engine.internal.io;

import java.util.ArrayList;
import java.util.List;
import plankton.engine.geometry.Contour;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;
import plankton.engine.model.Body;

/**
 * The surface of a body at one time, for drawing.
 *
 * @param x of the centroid
 * @param y of the centroid
 * @param rings each as x0, y0, x1, y1 and so on, without the first point repeated; holes run clockwise
 */
public record BodyOutline(String name, double x, double y, double angle, List<double[]> rings) {
    private static final int FEWEST_SIDES = 16;
    private static final int DEEPEST_SPLIT = 7;
    private static final double SAG_PER_LENGTH = 1e-4;

    /** A body where its case puts it. */
    public static BodyOutline of(Body body) {
        return of(body.shape()).placed(body.name(), body.position(), body.angle());
    }

    /** A shape in its own frame, with few points where it is straight and many where it bends. */
    public static BodyOutline of(Shape shape) {
        return new BodyOutline(
                "", 0, 0, 0, shape.contours().stream().map(BodyOutline::ring).toList());
    }

    /** This outline, which must be in its own frame, turned and then moved. */
    public BodyOutline placed(String newName, Vec centroid, double turn) {
        double cos = StrictMath.cos(turn);
        double sin = StrictMath.sin(turn);
        List<double[]> moved = new ArrayList<>();
        for (double[] ring : rings) {
            double[] points = new double[ring.length];
            for (int k = 0; k < ring.length; k += 2) {
                points[k] = centroid.x() + cos * ring[k] - sin * ring[k + 1];
                points[k + 1] = centroid.y() + sin * ring[k] + cos * ring[k + 1];
            }
            moved.add(points);
        }
        return new BodyOutline(newName, centroid.x(), centroid.y(), turn, moved);
    }

    private static double[] ring(Contour contour) {
        double length = contour.length();
        double[] corners = contour.corners().length == 0 ? new double[] {0} : contour.corners();
        List<Vec> points = new ArrayList<>();
        for (int i = 0; i < corners.length; i++) {
            double span = (i + 1 < corners.length ? corners[i + 1] : corners[0] + length) - corners[i];
            int sides = (int) Math.ceil(FEWEST_SIDES * span / length);
            for (int k = 0; k < sides; k++) {
                trace(contour, corners[i] + span * k / sides, span / sides, 0, points);
            }
        }
        double[] ring = new double[2 * points.size()];
        for (int k = 0; k < points.size(); k++) {
            ring[2 * k] = points.get(k).x();
            ring[2 * k + 1] = points.get(k).y();
        }
        return ring;
    }

    /** Halves an arc until its middle is close to that of its chord, and adds the start of each piece. */
    private static void trace(Contour contour, double start, double span, int depth, List<Vec> points) {
        Vec first = pointAt(contour, start);
        Vec chordMiddle = first.plus(pointAt(contour, start + span)).div(2);
        double sag = pointAt(contour, start + span / 2).minus(chordMiddle).length();
        if (depth == DEEPEST_SPLIT || sag <= 2 * SAG_PER_LENGTH * contour.length()) {
            points.add(first);
        } else {
            trace(contour, start, span / 2, depth + 1, points);
            trace(contour, start + span / 2, span / 2, depth + 1, points);
        }
    }

    private static Vec pointAt(Contour contour, double arcLength) {
        SurfacePoint point = new SurfacePoint();
        contour.at(arcLength, point);
        return Vec.of(point.x, point.y);
    }
}
