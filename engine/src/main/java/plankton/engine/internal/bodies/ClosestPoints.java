package plankton.engine.internal.bodies;

import java.util.Arrays;
import plankton.engine.geometry.Contour;
import plankton.engine.geometry.SurfacePoint;

/** Finds where a body is closest to another solid: at once for a circle, and otherwise by walking its outline. */
final class ClosestPoints {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int REFINEMENTS = 24;
    /** Near contacts within this many strides of each other count as one. */
    private static final double DISTINCT = 3;

    private final double shortestStride;
    private final SurfacePoint onFirst = new SurfacePoint();
    private final SurfacePoint onSecond = new SurfacePoint();
    private RigidBody first;
    private Solid second;
    private double offsetX;
    private double offsetY;
    /** For each near contact: its offset from the first centroid, and its width. */
    private double[] contacts = new double[0];

    private int contactEnd;

    ClosestPoints(double shortestStride) {
        this.shortestStride = shortestStride;
    }

    /** Fills in the gap, given the offset of its first solid's centroid from its second's. */
    void find(Gap gap, double firstFromSecondX, double firstFromSecondY) {
        first = gap.first;
        second = gap.second;
        offsetX = firstFromSecondX;
        offsetY = firstFromSecondY;
        if (first.isCircle) {
            second.nearest(offsetX, offsetY, onSecond);
            first.nearest(-onSecond.normalX * first.reach, -onSecond.normalY * first.reach, onFirst);
        } else if (second instanceof RigidBody other && other.isCircle) {
            first.nearest(-offsetX, -offsetY, onFirst);
        } else {
            walkOutline();
        }
        fill(gap);
        gap.isNarrowest = true;
    }

    /**
     * Counts the places where the solids of the last search come within a range, the narrowest first. They are the
     * corners of either and the dips in the distance between them: a flat face rests on two, and so does a disk in a notch.
     */
    int findContacts(Gap narrowest, double range) {
        if (first.isCircle && !(second instanceof RigidBody other && !other.isCircle)) {
            return 1;
        }
        contactEnd = 0;
        offer(narrowest.firstArmX, narrowest.firstArmY, Double.NEGATIVE_INFINITY, range);
        for (Contour contour : first.shape.contours()) {
            offerDips(contour, range);
            for (double corner : contour.corners()) {
                offer(contour, corner, range);
            }
        }
        if (second instanceof RigidBody other && !first.isCircle && !other.isCircle) {
            offerCornersOf(other, range);
        }
        return contactEnd / 3;
    }

    /** Fills in the gap at one of those places. */
    void fillContact(int k, Gap gap) {
        onFirst.x = contacts[3 * k];
        onFirst.y = contacts[3 * k + 1];
        fill(gap);
        gap.isNarrowest = false;
    }

    /** A dip must be deeper than rounding, or parallel faces would have many. */
    private void offerDips(Contour contour, double range) {
        for (double arc = 0; arc < contour.length(); ) {
            double distance = distanceAt(contour, arc);
            double rounding = 1e-9 * shortestStride;
            if (distance < range
                    && distanceAt(contour, arc - shortestStride) > distance + rounding
                    && distanceAt(contour, arc + shortestStride) > distance - rounding) {
                offer(contour, refine(contour, arc - shortestStride, arc + shortestStride), range);
            }
            arc += Math.max(shortestStride, distance - range);
        }
    }

    private void offerCornersOf(RigidBody other, double range) {
        for (Contour contour : other.shape.contours()) {
            for (double corner : contour.corners()) {
                contour.at(corner, onSecond);
                other.turnToWorld(onSecond);
                first.nearest(onSecond.x - offsetX, onSecond.y - offsetY, onFirst);
                offer(onFirst.x, onFirst.y, onFirst.distance, range);
            }
        }
    }

    private void offer(Contour contour, double arc, double range) {
        double width = distanceAt(contour, arc);
        offer(onFirst.x, onFirst.y, width, range);
    }

    /** Of two places that count as one, the narrower is kept. */
    private void offer(double x, double y, double width, double range) {
        int at = 0;
        while (at < contactEnd
                && Math.abs(contacts[at] - x) + Math.abs(contacts[at + 1] - y) > DISTINCT * shortestStride) {
            at += 3;
        }
        if (width < (at < contactEnd ? contacts[at + 2] : range)) {
            if (at == contacts.length) {
                contacts = Arrays.copyOf(contacts, 2 * at + 3);
            }
            contacts[at] = x;
            contacts[at + 1] = y;
            contacts[at + 2] = width;
            contactEnd = Math.max(contactEnd, at + 3);
        }
    }

    /** Fills in the gap at the present point of the first surface. */
    private void fill(Gap gap) {
        // Asked again from across the gap, each surface gives its curvature as the gap sees it, also at a corner.
        second.nearest(offsetX + onFirst.x, offsetY + onFirst.y, onSecond);
        gap.width = onSecond.distance;
        gap.normalX = onSecond.normalX;
        gap.normalY = onSecond.normalY;
        gap.firstArmX = onFirst.x;
        gap.firstArmY = onFirst.y;
        gap.secondArmX = onSecond.x;
        gap.secondArmY = onSecond.y;
        gap.secondCurvature = onSecond.curvature;
        first.nearest(onSecond.x - offsetX, onSecond.y - offsetY, onFirst);
        gap.firstCurvature = onFirst.curvature;
        gap.anchor();
    }

    /** The distance changes no faster than the arc length, so the walk may skip ahead by its excess over the least. */
    private void walkOutline() {
        Contour best = null;
        double bestArc = 0;
        double least = Double.POSITIVE_INFINITY;
        for (Contour contour : first.shape.contours()) {
            for (double arc = 0; arc < contour.length(); ) {
                double distance = distanceAt(contour, arc);
                if (distance < least) {
                    least = distance;
                    best = contour;
                    bestArc = arc;
                }
                arc += Math.max(shortestStride, distance - least);
            }
            for (double corner : contour.corners()) {
                double distance = distanceAt(contour, corner);
                if (distance < least) {
                    least = distance;
                    best = contour;
                    bestArc = corner;
                }
            }
        }
        double refined = refine(best, bestArc - shortestStride, bestArc + shortestStride);
        if (distanceAt(best, refined) > least) {
            distanceAt(best, bestArc);
        }
    }

    private double refine(Contour contour, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < REFINEMENTS; i++) {
            double left = high - GOLDEN * (high - low);
            double right = low + GOLDEN * (high - low);
            if (distanceAt(contour, left) < distanceAt(contour, right)) {
                high = right;
            } else {
                low = left;
            }
        }
        return (low + high) / 2;
    }

    private double distanceAt(Contour contour, double arc) {
        contour.at(arc, onFirst);
        first.turnToWorld(onFirst);
        second.nearest(offsetX + onFirst.x, offsetY + onFirst.y, onSecond);
        return onSecond.distance;
    }
}
