package plankton.engine.internal.bodies;

import java.util.List;
import plankton.engine.geometry.Contour;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.particles.NeighbourGrid;
import plankton.engine.internal.particles.Neighbours;
import plankton.engine.internal.particles.Particles;
import plankton.engine.internal.particles.SizeLimits;

/**
 * Divides the surfaces into elements a little shorter than the particles beside them.
 *
 * <p>Each stretch between two corners is halved until it is short enough, so the points keep their places on a body
 * while the particles move past. Parts that another solid covers are left out.
 */
public final class SurfaceDivider {
    /** The length of the shortest elements, in finest spacings. */
    private static final double SHORTEST = 0.7;
    /** The largest angle, in radians, that one element of a curve may turn by. */
    private static final double LARGEST_TURN = 0.35;

    private static final int BISECTIONS = 12;

    private final Solids solids;
    private final Particles particles;
    private final NeighbourGrid grid;
    private final SizeLimits limits;
    private final Surface surface;
    private final Neighbours neighbours = new Neighbours();
    private final NearbySolids nearby = new NearbySolids();
    private final SurfacePoint point = new SurfacePoint();
    private final Contour[][] contours;
    private final double[][][] corners;
    private Solid solid;
    private Contour contour;

    public SurfaceDivider(Solids solids, Particles particles, NeighbourGrid grid, SizeLimits limits, Surface surface) {
        this.solids = solids;
        this.particles = particles;
        this.grid = grid;
        this.limits = limits;
        this.surface = surface;
        contours = new Contour[solids.all.size()][];
        corners = new double[contours.length][][];
        for (Solid each : solids.all) {
            List<Contour> curves = each.contours();
            contours[each.id] = curves.toArray(Contour[]::new);
            corners[each.id] = curves.stream()
                    .map(curve -> curve.corners().length == 0 ? new double[] {0} : curve.corners())
                    .toArray(double[][]::new);
        }
    }

    /** Fills the surface for the present poses. The grid must hold the present particles. */
    public void divide() {
        surface.count = 0;
        for (int id = 0; id < contours.length; id++) {
            solid = solids.all.get(id);
            for (int k = 0; k < contours[id].length; k++) {
                contour = contours[id][k];
                double[] ends = corners[id][k];
                int first = surface.count;
                for (int end = 0; end < ends.length; end++) {
                    divideStretch(ends[end], end + 1 < ends.length ? ends[end + 1] : ends[0] + contour.length());
                }
                surface.link(first);
            }
        }
    }

    /** Carries the elements that there are to the present poses. */
    public void follow() {
        for (int element = 0; element < surface.count; element++) {
            solid = solids.all.get(surface.solid[element]);
            contour = surface.piece[element].contour();
            if (!solid.isFixed()) {
                put(element);
            }
        }
    }

    private void divideStretch(double from, double to) {
        double longest = SHORTEST * limits.finest();
        while (2 * longest <= limits.coarsest()) {
            longest *= 2;
        }
        int parts = (int) Math.ceil((to - from) / longest * (1 - 1e-9));
        for (int part = 0; part < parts; part++) {
            halve(from + (to - from) * part / parts, from + (to - from) * (part + 1) / parts);
        }
    }

    private void halve(double from, double to) {
        double length = to - from;
        locate((from + to) / 2);
        if (solid.isFixed() && solids.clearance(solid.x + point.x, solid.y + point.y, -length, nearby) < -length) {
            return;
        }
        int particle = grid.nearest(solid.x + point.x, solid.y + point.y, neighbours);
        boolean tooLong = length > particles.size[particle];
        boolean tooCurved = length * Math.abs(point.curvature) > LARGEST_TURN && length > limits.finest() / 3;
        if (tooLong || tooCurved) {
            halve(from, (from + to) / 2);
            halve((from + to) / 2, to);
        } else if (solid.isFixed()
                && solids.clearance(solid.x + point.x, solid.y + point.y, length, nearby) < length
                && nearby.count > 1) {
            addWettedPart(from, to, particle);
        } else {
            add(from, to, particle);
        }
    }

    private void addWettedPart(double from, double to, int particle) {
        double inset = 0.01 * (to - from);
        boolean startsWet = isWet(from + inset);
        boolean endsWet = isWet(to - inset);
        if (startsWet == endsWet) {
            if (startsWet) {
                add(from, to, particle);
            }
            return;
        }
        double wet = startsWet ? from + inset : to - inset;
        double dry = startsWet ? to - inset : from + inset;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (wet + dry) / 2;
            if (isWet(middle)) {
                wet = middle;
            } else {
                dry = middle;
            }
        }
        add(startsWet ? from : wet, startsWet ? wet : to, particle);
    }

    /** Where two fixed surfaces coincide, the one that comes first in the case is the wetted one. */
    private boolean isWet(double arcLength) {
        locate(arcLength);
        double lift = 1e-4 * limits.finest();
        solids.near(
                solid.x + point.x + lift * point.normalX, solid.y + point.y + lift * point.normalY, 2 * lift, nearby);
        for (int k = 0; k < nearby.count; k++) {
            Solid other = nearby.solid(k);
            if (other.isFixed() && (nearby.point(k).distance < 0 || other.id < solid.id)) {
                return false;
            }
        }
        return true;
    }

    private void add(double from, double to, int particle) {
        if (!armAt(from).equals(armAt(to))) {
            put(surface.add(solid, new Surface.Piece(contour, from, to), particle));
        }
    }

    private void put(int element) {
        Surface.Piece piece = surface.piece[element];
        Vec start = armAt(piece.from());
        Vec end = armAt(piece.to());
        locate((piece.from() + piece.to()) / 2);
        surface.put(element, solid, start, point, end);
    }

    private Vec armAt(double arcLength) {
        locate(arcLength);
        return new Vec(point.x, point.y);
    }

    private void locate(double arcLength) {
        contour.at(arcLength, point);
        solid.turnToWorld(point);
    }
}
