package plankton.engine.internal.adapt;

import java.util.ArrayList;
import java.util.List;
import plankton.engine.geometry.Contour;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.NearbySolids;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solids;

/** The sizes that the bodies' shapes and places ask for, before any flow is known: at surfaces, corners and in gaps. */
final class FeatureSizes {
    /** Two surfaces make a gap if the cosine between their normals is under this. */
    private static final double FACING = -0.5;

    /** No flow passes the tip of a wedge, so it is resolved only where it is wider than this share of its body. */
    private static final double DEAD_END = 0.1;

    /** The normals round a corner are tried at about this angle from each other. */
    private static final double FAN = 0.4;

    /** The usual size of a body is stated at places this share of its length apart. */
    private static final double PATCH = 0.2;

    private static final int MOST_SHRINKINGS = 12;

    private final Solids solids;
    private final Fineness fineness;
    private final Cones cones;
    private final NearbySolids nearby = new NearbySolids();
    private final SurfacePoint point = new SurfacePoint();

    /** The least spacing at which a surface is searched for gaps. */
    private final double leastStride;

    /** Takes a size that is wanted within a radius of a place, and how fast it may grow beyond that. */
    @FunctionalInterface
    interface Cones {
        void add(Vec place, double size, double slope, double flat);
    }

    /** A point of a surface. Its width is that of the gap there: zero if the point is covered, and infinite without a gap. */
    private record Sample(Vec place, double size, double width) {}

    FeatureSizes(Solids solids, Fineness fineness, double leastStride, Cones cones) {
        this.solids = solids;
        this.fineness = fineness;
        this.leastStride = leastStride;
        this.cones = cones;
    }

    /** The length over which the flow beside a body varies. */
    static double lengthOf(Solids solids, RigidBody body) {
        return Math.min(body.radius, solids.searchRange);
    }

    /** For the bodies as they are placed. A gap at a side of the box is seen from its body. */
    void find() {
        for (RigidBody body : solids.bodies) {
            for (Contour contour : body.shape.contours()) {
                walk(body, contour);
                for (double corner : contour.corners()) {
                    corner(body, contour, corner);
                }
            }
        }
    }

    private void walk(RigidBody body, Contour contour) {
        double length = lengthOf(solids, body);
        double usual = fineness.atRadius(length);
        double sharpest = fineness.atCorner(length, Math.PI / 2);
        List<Sample> samples = new ArrayList<>();
        double nextUsual = 0;
        for (double arc = 0; arc < contour.length(); ) {
            Vec place = locate(body, contour, arc);
            double size = Math.min(usual, Math.max(sharpest, fineness.atRadius(1 / Math.abs(point.curvature))));
            double depth = depth(place, normal(), length);
            double width = depth > 0 ? 0 : width(place, normal(), length);
            samples.add(new Sample(place, size, width));
            if (arc >= nextUsual && depth == 0) {
                cones.add(place, usual, fineness.slope(), PATCH * length / 4);
                nextUsual = arc + PATCH * length;
            }
            // A corner may lie between two samples, so it has its own.
            double stride = depth > 0 ? Math.max(depth, usual / 8) : Math.max(leastStride, width / fineness.across());
            arc += Math.min(size, stride);
        }
        double[] widths = withoutDeadEnds(samples, DEAD_END * length);
        for (int k = 0; k < widths.length; k++) {
            Sample sample = samples.get(k);
            double size = Math.min(sample.size, widths[k] / fineness.across());
            if (sample.width > 0 && size < 0.99 * usual) {
                cones.add(sample.place, size, Fineness.STEEPEST, 0);
            }
        }
    }

    /** From each tip at which a gap closes, the widths are raised for as long as they grow. */
    private double[] withoutDeadEnds(List<Sample> samples, double widest) {
        int count = samples.size();
        double[] widths = samples.stream().mapToDouble(Sample::width).toArray();
        double closed = fineness.across() * leastStride;
        for (int tip = 0; tip < count; tip++) {
            for (int way = -1; way <= 1 && samples.get(tip).width < closed; way += 2) {
                int steps = 1;
                double reached = 0;
                for (; steps < count && reached < widest; steps++) {
                    double width = samples.get(Math.floorMod(tip + way * steps, count)).width;
                    if (width < Math.max(closed, 1.000001 * reached)) {
                        break;
                    }
                    reached = width;
                }
                for (int step = 0; step < steps; step++) {
                    int k = Math.floorMod(tip + way * step, count);
                    widths[k] = Math.max(widths[k], step == 0 ? widest : Math.min(widest, reached));
                }
            }
        }
        return widths;
    }

    private void corner(RigidBody body, Contour contour, double arc) {
        double length = lengthOf(solids, body);
        locate(body, contour, arc - 1e-9 * contour.length());
        Vec before = normal();
        Vec place = locate(body, contour, arc);
        double turn = StrictMath.atan2(before.cross(normal()).z(), before.dot(normal()));
        int rays = (int) Math.ceil(turn / FAN);
        double width = Double.POSITIVE_INFINITY;
        for (int ray = 0; ray <= rays && turn > 0; ray++) {
            Vec direction = before.rotated(turn * ray / rays);
            if (depth(place, direction, length) > 0) {
                return;
            }
            width = Math.min(width, width(place, direction, length));
        }
        if (turn > 0 && width > fineness.across() * leastStride) {
            double size = Math.min(width / fineness.across(), fineness.atCorner(Math.min(length, width), turn));
            cones.add(place, size, Fineness.STEEPEST, 0);
        }
    }

    /** How deep a point just off a surface lies in another solid, or outside the box. */
    private double depth(Vec place, Vec normal, double length) {
        double lift = 1e-8 * length;
        return -solids.clearance(place.x() + lift * normal.x(), place.y() + lift * normal.y(), 0, nearby);
    }

    /**
     * The diameter of the largest empty ball that touches the surface here, if it touches a facing one too. The ball is
     * shrunk on to the nearest point of any solid until it is empty (Ma, Bae and Choi, 2012).
     */
    private double width(Vec place, Vec normal, double length) {
        double radius = fineness.across() * fineness.atRadius(length) / 2;
        double cosine = 1;
        for (int round = 0; round < MOST_SHRINKINGS; round++) {
            double x = radius * normal.x();
            double y = radius * normal.y();
            solids.near(place.x() + x, place.y() + y, 0.99 * radius, nearby);
            if (nearby.count == 0) {
                break;
            }
            SurfacePoint other = nearby.point(nearby.nearest());
            x -= other.distance * other.normalX;
            y -= other.distance * other.normalY;
            double through = (x * x + y * y) / (2 * (x * normal.x() + y * normal.y()));
            radius = through > 0 && through < 0.995 * radius ? through : radius / 2;
            cosine = other.normalX * normal.x() + other.normalY * normal.y();
        }
        return cosine < FACING ? 2 * radius : Double.POSITIVE_INFINITY;
    }

    private Vec locate(RigidBody body, Contour contour, double arc) {
        contour.at(arc, point);
        body.turnToWorld(point);
        return new Vec(body.x + point.x, body.y + point.y);
    }

    private Vec normal() {
        return new Vec(point.normalX, point.normalY);
    }
}
