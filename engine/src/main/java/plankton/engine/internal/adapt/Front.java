package plankton.engine.internal.adapt;

import java.util.Arrays;
import java.util.Optional;
import plankton.engine.geometry.Contour;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.internal.bodies.NearbySolids;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.particles.Box;
import plankton.engine.internal.particles.Neighbours;
import plankton.engine.internal.particles.Particles;

/**
 * Fills the fluid with particles of the wanted sizes: a layer along each surface, and from there an advancing front. Each
 * particle in turn offers places a spacing away, and those with room are taken (Slak and Kosec, 2019).
 */
final class Front {
    /** In spacings. The front leaves a few holes, so that at this distance each particle has about dx² of room. */
    private static final double REACH = 1.03;

    /** A place is taken if no particle is nearer than this share of that distance. */
    private static final double ROOM = 0.93;

    /** The first layer lies this many spacings from its surface, and no particle nearer than so many. */
    private static final double LAYER = 0.5;

    private static final double CLEARANCE = 0.35;

    private static final int DIRECTIONS = 18;
    private static final double[] COSINE = new double[DIRECTIONS];
    private static final double[] SINE = new double[DIRECTIONS];

    static {
        Arrays.setAll(COSINE, k -> StrictMath.cos(2 * Math.PI * k / DIRECTIONS));
        Arrays.setAll(SINE, k -> StrictMath.sin(2 * Math.PI * k / DIRECTIONS));
    }

    private final Solids solids;
    private final Box box;
    private final SizeField field;
    private final int most;
    private final GrowingCloud cloud;
    private final Neighbours near = new Neighbours();
    private final NearbySolids nearby = new NearbySolids();
    private final double[] place = new double[2];

    private Front(Solids solids, SizeField field, int most) {
        this.solids = solids;
        this.field = field;
        this.most = most;
        box = solids.box;
        cloud = new GrowingCloud(box);
    }

    /** Empty if it takes more particles than the most allowed. */
    static Optional<Particles> fill(Solids solids, SizeField field, int most) {
        return new Front(solids, field, most).fill();
    }

    private Optional<Particles> fill() {
        for (Solid solid : solids.all) {
            solid.contours().forEach(contour -> line(solid, contour));
        }
        if (cloud.count == 0) {
            take(box.minX() + box.width() / 2, box.minY() + box.height() / 2);
        }
        for (int i = 0; i < cloud.count && cloud.count <= most; i++) {
            surround(i);
        }
        if (cloud.count > most) {
            return Optional.empty();
        }
        Particles particles = new Particles(cloud.count);
        System.arraycopy(cloud.x, 0, particles.x, 0, cloud.count);
        System.arraycopy(cloud.y, 0, particles.y, 0, cloud.count);
        System.arraycopy(cloud.size, 0, particles.size, 0, cloud.count);
        return Optional.of(particles);
    }

    private void line(Solid solid, Contour contour) {
        SurfacePoint point = new SurfacePoint();
        for (double arc = 0; arc < contour.length() && cloud.count <= most; ) {
            contour.at(arc, point);
            solid.turnToWorld(point);
            double size = sizeAt(solid.x + point.x, solid.y + point.y);
            double x = solid.x + point.x + LAYER * size * point.normalX;
            double y = solid.y + point.y + LAYER * size * point.normalY;
            size = sizeAt(x, y);
            cloud.gather(place[0], place[1], size, 0.75 * size, near);
            if (near.count == 0) {
                take(x, y);
            }
            arc += REACH * size / Math.max(0.7, Math.min(1.5, 1 + LAYER * size * point.curvature));
        }
    }

    /** The places start opposite to the nearest particle, so that rows go on and a hexagonal order forms where it can. */
    private void surround(int i) {
        double size = cloud.size[i];
        double reach = REACH * size;
        cloud.gather(cloud.x[i], cloud.y[i], size, 2.1 * reach, near);
        near.removeCentre(i, size);
        int nearest = near.nearest();
        double scale = nearest < 0 ? 0 : reach / Math.sqrt(near.squaredDistance(nearest));
        double firstX = nearest < 0 ? reach : -scale * near.dx[nearest];
        double firstY = nearest < 0 ? 0 : -scale * near.dy[nearest];
        for (int turn = 0; turn < DIRECTIONS; turn++) {
            int k = turn % 6 * (DIRECTIONS / 6) + turn / 6;
            double dx = COSINE[k] * firstX - SINE[k] * firstY;
            double dy = SINE[k] * firstX + COSINE[k] * firstY;
            if (hasRoom(dx, dy, size) && take(cloud.x[i] + dx, cloud.y[i] + dy)) {
                near.add(cloud.count - 1, dx, dy);
            }
        }
    }

    private boolean hasRoom(double dx, double dy, double size) {
        for (int k = 0; k < near.count; k++) {
            double x = near.dx[k] - dx;
            double y = near.dy[k] - dy;
            double least = ROOM * REACH * (size + cloud.size[near.index[k]]) / 2;
            if (x * x + y * y < least * least) {
                return false;
            }
        }
        return true;
    }

    private boolean take(double x, double y) {
        double size = sizeAt(x, y);
        boolean isClear = solids.clearance(x, y, CLEARANCE * size, nearby) >= CLEARANCE * size;
        if (isClear) {
            cloud.add(place[0], place[1], size);
        }
        return isClear;
    }

    private double sizeAt(double x, double y) {
        place[0] = box.wrapX(x);
        place[1] = box.wrapY(y);
        return field.at(place);
    }
}
