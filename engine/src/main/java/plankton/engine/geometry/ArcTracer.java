package plankton.engine.geometry;

import java.util.ArrayList;
import java.util.List;

/** Turns a ring of chords back into the arcs that they stand for, with each corner where the true curves cross. */
@SuppressWarnings("ReferenceEquality")
final class ArcTracer {
    /** In radians. A shorter arc is left out. */
    private static final double SHORTEST = 1e-9;
    /** So many chords turn by well under half a turn. */
    private static final int STRIDE = 256;
    /** Where curves are tangent, Newton's method only halves the error. */
    private static final int MOST_ITERATIONS = 40;
    /** In semi-axes: chords that cross are never this far from the crossing of their curves, if there is one. */
    private static final double FARTHEST_CORNER = 0.05;

    /**
     * One straight side, or all the chords in a row of one ellipse.
     *
     * @param sweep the change of the ellipse's parameter from start to end
     */
    private record Run(Curve curve, Vec start, Vec end, double sweep) {
        /** The sweep of an arc, or else the length, between other ends: not positive if those have passed each other. */
        double extent(Vec from, Vec to) {
            return curve instanceof Ellipse ellipse
                    ? Math.signum(sweep) * (turn(ellipse, from, start) + sweep + turn(ellipse, end, to)) - SHORTEST
                    : to.minus(from).dot(end.minus(start).unit());
        }
    }

    private final List<Vec> vertices = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();

    private ArcTracer() {}

    static Ring trace(Ring chords, Curve[] curves) {
        List<Run> runs = runs(chords, curves);
        // A step between a chord and the tangent of its curve vanishes, and its neighbours then meet each other.
        while (!runs.isEmpty()) {
            List<Vec> corners = new ArrayList<>();
            for (int k = 0; k < runs.size(); k++) {
                corners.add(corner(runs.get((k == 0 ? runs.size() : k) - 1), runs.get(k)));
            }
            corners.add(corners.get(0));
            List<Run> kept = new ArrayList<>();
            for (int k = 0; k < runs.size(); k++) {
                double least = runs.get(k).curve instanceof Ellipse ? 0 : 1e-12 * chords.length();
                if (runs.get(k).extent(corners.get(k), corners.get(k + 1)) > least) {
                    kept.add(runs.get(k));
                }
            }
            if (kept.size() == runs.size()) {
                return new ArcTracer().ring(runs, corners);
            }
            runs = kept;
        }
        return chords;
    }

    private static List<Run> runs(Ring ring, Curve[] curves) {
        List<Run> runs = new ArrayList<>();
        int first = 0;
        while (first < ring.size()) {
            int end = first + 1;
            double sweep = 0;
            if (curves[first] instanceof Ellipse ellipse) {
                while (end < ring.size() && curves[end] == ellipse) {
                    end++;
                }
                for (int i = first; i < end; i += STRIDE) {
                    sweep += turn(ellipse, vertex(ring, i), vertex(ring, Math.min(end, i + STRIDE)));
                }
            }
            runs.add(new Run(curves[first], vertex(ring, first), vertex(ring, end), sweep));
            first = end;
        }
        Run head = runs.get(0);
        Run tail = runs.get(runs.size() - 1);
        if (runs.size() > 1 && head.curve instanceof Ellipse && head.curve == tail.curve) {
            runs.set(0, new Run(head.curve, tail.start, head.end, tail.sweep + head.sweep));
            runs.remove(runs.size() - 1);
        }
        return runs;
    }

    /** Newton's method: the crossing of the two tangents, again and again. The best of its points is kept. */
    private static Vec corner(Run before, Run after) {
        double size = Math.max(sizeOf(before.curve), sizeOf(after.curve));
        if (size == 0) {
            return after.start;
        }
        SurfacePoint one = new SurfacePoint();
        SurfacePoint other = new SurfacePoint();
        double rounding = 4 * Math.ulp(size + after.start.length());
        double least = Double.POSITIVE_INFINITY;
        Vec best = after.start;
        Vec point = best;
        for (int i = 0; i < MOST_ITERATIONS && least > rounding; i++) {
            before.curve.nearest(point.x(), point.y(), one);
            point = Vec.of(one.x, one.y);
            if (!(point.minus(after.start).length() < FARTHEST_CORNER * size)) {
                break;
            }
            after.curve.nearest(one.x, one.y, other);
            if (Math.abs(other.distance) < least) {
                least = Math.abs(other.distance);
                best = point;
            }
            Vec tangent = Vec.of(-one.normalY, one.normalX);
            point = point.minus(tangent.multiply(other.distance / tangent.dot(Vec.of(other.normalX, other.normalY))));
        }
        return best;
    }

    private Ring ring(List<Run> runs, List<Vec> corners) {
        for (int k = 0; k < runs.size(); k++) {
            Run run = runs.get(k);
            vertices.add(corners.get(k));
            if (run.curve instanceof Ellipse ellipse) {
                double sweep = run.extent(corners.get(k), corners.get(k + 1)) + SHORTEST;
                addArcs(ellipse, ellipse.parameterOf(corners.get(k)), sweep, Math.signum(run.sweep));
            } else {
                arcs.add(null);
            }
        }
        return new Ring(
                vertices.stream().mapToDouble(Vec::x).toArray(),
                vertices.stream().mapToDouble(Vec::y).toArray(),
                arcs.toArray(new Arc[0]));
    }

    /** Cuts an arc wherever x or y turns back, so that the ends of each piece bound it. */
    private void addArcs(Ellipse ellipse, double start, double sweep, double sense) {
        SurfacePoint point = new SurfacePoint();
        double from = start;
        while (true) {
            double ahead = Double.POSITIVE_INFINITY;
            for (double extreme : ellipse.extremes()) {
                double way = sense * (extreme - from) - SHORTEST;
                ahead = Math.min(ahead, way - Math.PI * Math.floor(way / Math.PI) + SHORTEST);
            }
            if (sense * (from - start) + ahead > sweep - SHORTEST) {
                arcs.add(new Arc(ellipse, from, start + sense * sweep));
                return;
            }
            arcs.add(new Arc(ellipse, from, from + sense * ahead));
            from += sense * ahead;
            ellipse.fill(StrictMath.cos(from), StrictMath.sin(from), point);
            vertices.add(Vec.of(point.x, point.y));
        }
    }

    private static double sizeOf(Curve curve) {
        return curve instanceof Ellipse ellipse ? ellipse.a : 0;
    }

    private static double turn(Ellipse ellipse, Vec from, Vec to) {
        return Math.IEEEremainder(ellipse.parameterOf(to) - ellipse.parameterOf(from), 2 * Math.PI);
    }

    private static Vec vertex(Ring ring, int i) {
        return Vec.of(ring.x[i % ring.size()], ring.y[i % ring.size()]);
    }
}
