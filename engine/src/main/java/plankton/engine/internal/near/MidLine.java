package plankton.engine.internal.near;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;

/** Follows the line that is equally far from two solids, in strides over which the width of their gap changes little. */
public final class MidLine {
    /** The share by which the width should change in a stride. A stride that meets twice that is halved. */
    private static final double CHANGE = 0.25;
    /** A stride may pass the end of a face if that changes the width by less than this share. */
    private static final double KINK = 1e-3;
    /** In widths: enough for any corner. */
    private static final double SHORTEST_STRIDE = 0.05;
    /** In reaches of the smaller figure. */
    private static final double LONGEST_STRIDE = 0.25;
    /** In the widest gap of interest: anything narrower, or an overlap, is walked as if it had this width. */
    private static final double NARROWEST = 1e-5;

    private static final int MOST_STRIDES = 2000;

    private final Figure first;
    private final Obstacle second;
    private final double widest;
    private final double longest;
    private final SurfacePoint onFirst = new SurfacePoint();
    private final SurfacePoint onSecond = new SurfacePoint();
    private boolean isClosed;

    /**
     * A point of the line.
     *
     * @param normal from the second solid to the first
     * @param slope the size of the first derivative of the width along the line
     * @param curvature about the size of the second
     * @param length its weight in Simpson's rule
     */
    public record Station(Vec middle, Vec normal, double width, double slope, double curvature, double length) {
        private Station weighing(double weight) {
            return new Station(middle, normal, width, slope, curvature, weight);
        }

        private Vec ahead(double stride) {
            return middle.plus(Vec.of(-normal.y(), normal.x()).multiply(stride));
        }
    }

    private MidLine(Figure first, Obstacle second, double widest) {
        this.first = first;
        this.second = second;
        this.widest = widest;
        double size = second instanceof Figure other ? Math.min(first.reach(), other.reach()) : first.reach();
        longest = Math.min(LONGEST_STRIDE * size, widest);
    }

    /** In order, the stretch round a point of the gap over which it is narrower than a width. */
    public static List<Station> through(Vec point, Figure first, Obstacle second, double widest) {
        MidLine line = new MidLine(first, second, widest);
        List<Station> stations = line.walk(point, -1);
        Collections.reverse(stations);
        if (!line.isClosed) {
            stations.addAll(line.walk(point, 1));
        }
        return stations;
    }

    private List<Station> walk(Vec point, int sense) {
        List<Station> stations = new ArrayList<>();
        Station start = stationNear(point);
        Station here = start;
        double owed = 0;
        double walked = 0;
        for (int k = 0; k < MOST_STRIDES && here.width < widest && !isClosed; k++) {
            double width = Math.max(here.width, NARROWEST * widest);
            double stride = strideFrom(here, width);
            double home = start.middle.minus(here.middle).length();
            // A film may run all the way round a shaft.
            isClosed = home < stride && walked > 3 * stride + 2 * home;
            Station next = isClosed ? start : stationNear(here.ahead(sense * stride));
            while (!isClosed && stride > SHORTEST_STRIDE * width && isRough(here, next, stride, width)) {
                stride /= 2;
                next = stationNear(here.ahead(sense * stride));
            }
            double length = next.middle.minus(here.middle).length();
            stations.add(here.weighing(owed + length / 6));
            stations.add(stationNear(here.middle.plus(next.middle).div(2)).weighing(4 * length / 6));
            owed = length / 6;
            walked += length;
            here = next;
        }
        if (!stations.isEmpty()) {
            stations.add(here.weighing(owed));
        }
        return stations;
    }

    private double strideFrom(Station here, double width) {
        double change = CHANGE * width;
        double stride = 2 * change / (here.slope + Math.sqrt(here.slope * here.slope + 2 * here.curvature * change));
        return Math.max(SHORTEST_STRIDE * width, Math.min(longest, stride));
    }

    /** Simpson's rule errs where the curvature jumps, and that error would be noise from step to step. */
    private static boolean isRough(Station here, Station next, double stride, double width) {
        double jump = Math.abs(next.curvature - here.curvature);
        return Math.abs(next.width - here.width) > 2 * CHANGE * width
                || (2 * jump > Math.max(here.curvature, next.curvature) && jump * stride * stride > KINK * width);
    }

    /** Newton's method on the difference of the two distances. */
    private Station stationNear(Vec point) {
        Vec middle = point;
        for (int pass = 0; ; pass++) {
            first.nearest(middle.x(), middle.y(), onFirst);
            second.nearest(middle.x(), middle.y(), onSecond);
            Vec across = Vec.of(onSecond.normalX - onFirst.normalX, onSecond.normalY - onFirst.normalY);
            if (pass == 2) {
                Vec slope = Vec.of(onFirst.normalX + onSecond.normalX, onFirst.normalY + onSecond.normalY);
                double curvature = Math.abs(onFirst.curvature + onSecond.curvature);
                return new Station(
                        middle, across.unit(), onFirst.distance + onSecond.distance, slope.length(), curvature, 0);
            }
            middle = middle.plus(
                    across.multiply((onFirst.distance - onSecond.distance) / Math.max(across.dot(across), 0.1)));
        }
    }
}
