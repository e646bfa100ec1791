package plankton.engine.internal.near;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import plankton.engine.geometry.Contour;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;

/** Finds where two solids come closest: at once for a circle, and otherwise by a walk along the smaller outline. */
public final class ClosestPoints {
    /** A stride is about as long as the gap is wide, within these shares of the smaller figure's reach. */
    private static final double SHORTEST_STRIDE = 1e-3;

    private static final double LONGEST_STRIDE = 0.1;
    private static final int BISECTIONS = 32;
    /** Faces whose angle is smaller are parallel. */
    private static final double LEVEL = 1e-9;

    private static final Comparator<Approach> BY_WIDTH = Comparator.comparingDouble(Approach::width);

    private final Figure walked;
    private final Obstacle other;
    private final double range;
    private final double size;
    private final SurfacePoint own = new SurfacePoint();
    private final SurfacePoint across = new SurfacePoint();
    private final List<Approach> dips = new ArrayList<>();
    private double least = Double.POSITIVE_INFINITY;
    private Vec nearestSample = Vec.ZERO;

    private ClosestPoints(Figure walked, Obstacle other, double range) {
        this.walked = walked;
        this.other = other;
        this.range = range;
        size = other instanceof Figure figure ? Math.min(walked.reach(), figure.reach()) : walked.reach();
    }

    public static Approach narrowest(Figure first, Obstacle second) {
        return within(first, second, Double.NEGATIVE_INFINITY).get(0);
    }

    /**
     * The narrowest place, and then the others that are narrower than a range. They are the dips in the distance and the
     * ends of flat faces: a block rests on two, and so does a disk in a notch.
     */
    public static List<Approach> within(Figure first, Obstacle second, double range) {
        if (first.shape().isCircle()) {
            Approach narrowest = fromCircle(first, second);
            return narrowest.width() < range
                            && second instanceof Figure figure
                            && !figure.shape().isCircle()
                    ? reversed(new ClosestPoints(figure, first, range).besides(narrowest.reversed()))
                    : List.of(narrowest);
        }
        if (second instanceof Figure figure && (figure.shape().isCircle() || figure.reach() < first.reach())) {
            return reversed(within(figure, first, range));
        }
        return new ClosestPoints(first, second, range).places();
    }

    private static Approach fromCircle(Figure circle, Obstacle other) {
        SurfacePoint across = new SurfacePoint();
        other.nearest(circle.centre().x(), circle.centre().y(), across);
        Vec normal = Vec.of(across.normalX, across.normalY);
        Vec point = circle.centre().minus(normal.multiply(circle.reach()));
        double width = across.distance - circle.reach();
        other.nearest(point.x(), point.y(), across);
        return new Approach(point, normal, width, 1 / circle.reach(), across.curvature);
    }

    private List<Approach> besides(Approach narrowest) {
        least = narrowest.width();
        dips.add(narrowest);
        walked.shape().contours().forEach(this::walk);
        return distinct(dips);
    }

    private List<Approach> places() {
        walked.shape().contours().forEach(this::walk);
        List<Approach> ownJoints = joints(walked, other);
        List<Approach> otherJoints = new ArrayList<>();
        if (other instanceof Figure figure) {
            otherJoints.addAll(reversed(joints(figure, walked)));
        }
        for (Approach dip : dips) {
            dropNearest(dip.firstCurvature() > 0 ? ownJoints : List.of(), dip);
            dropNearest(dip.secondCurvature() > 0 ? otherJoints : List.of(), dip);
        }
        List<Approach> all = new ArrayList<>(dips);
        all.addAll(ownJoints);
        all.addAll(otherJoints);
        // Concentric arcs have neither dips nor joints.
        if (all.stream().noneMatch(place -> place.width() <= least + LEVEL * size)) {
            all.add(Approach.from(nearestSample, walked, other));
        }
        return distinct(all);
    }

    /** The distance changes no faster than the arc length, so the walk skips ahead by its excess over what matters. */
    private void walk(Contour contour) {
        double arc = 0;
        boolean fell = falls(contour, 0);
        while (arc < contour.length()) {
            double distance = across.distance;
            if (distance < least) {
                least = distance;
                nearestSample = Vec.of(own.x, own.y);
            }
            double matters = Math.max(least, range);
            double stride = Math.max(SHORTEST_STRIDE * size, Math.min(LONGEST_STRIDE * size, Math.abs(distance)));
            double ahead = Math.min(contour.length(), arc + Math.max(stride, distance - matters));
            boolean falls = falls(contour, ahead);
            if (fell && !falls && distance + across.distance - (ahead - arc) < 2 * matters) {
                addDip(contour, arc, ahead);
                falls(contour, ahead);
            }
            arc = ahead;
            fell = falls;
        }
    }

    private void addDip(Contour contour, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (falls(contour, middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        dips.add(Approach.from(Vec.of(own.x, own.y), walked, other));
    }

    /** Goes to a point of the contour, and tells whether the distance falls there. */
    private boolean falls(Contour contour, double arc) {
        walked.at(contour, arc, own);
        other.nearest(own.x, own.y, across);
        return own.normalX * across.normalY - own.normalY * across.normalX < -LEVEL;
    }

    private List<Approach> joints(Figure figure, Obstacle opposite) {
        List<Approach> joints = new ArrayList<>();
        for (Contour contour : figure.shape().contours()) {
            for (double joint : contour.joints()) {
                figure.at(contour, joint, own);
                if (!(opposite instanceof Figure small)
                        || Vec.of(own.x, own.y).minus(small.centre()).length() - small.reach()
                                < Math.max(least, range) + size) {
                    joints.add(Approach.from(Vec.of(own.x, own.y), figure, opposite));
                }
            }
        }
        return joints;
    }

    /** A dip on a curve stands for the end of the face beside it, so that a capsule rests on two places however it tilts. */
    private static void dropNearest(List<Approach> joints, Approach dip) {
        joints.stream()
                .min(Comparator.comparingDouble(joint -> apart(joint, dip)))
                .ifPresent(joints::remove);
    }

    /** Places count as one if they are no further apart than the gap is wide. */
    private List<Approach> distinct(List<Approach> places) {
        places.sort(BY_WIDTH);
        List<Approach> kept = new ArrayList<>();
        for (Approach place : places) {
            double same = Math.abs(place.width()) + 1e-6 * size;
            if (kept.isEmpty()
                    || (place.width() < range && kept.stream().allMatch(known -> apart(known, place) > same))) {
                kept.add(place);
            }
        }
        return kept;
    }

    private static double apart(Approach one, Approach another) {
        return one.middle().minus(another.middle()).length();
    }

    private static List<Approach> reversed(List<Approach> places) {
        return places.stream().map(Approach::reversed).toList();
    }
}
