package plankton.engine.internal.operators;

import plankton.engine.geometry.SurfacePoint;
import plankton.engine.internal.bodies.NearbySolids;
import plankton.engine.internal.particles.Neighbours;
import plankton.engine.internal.particles.Particles;

/** The Voronoi cell of one particle, cut off by the tangents of the solids beside it. One per thread. */
public final class Cell {
    /** A cell ends this many spacings from its particle, in x and y, even in a void. */
    private static final double LARGEST = 1.15;

    private static final int MOST_VERTICES = 64;

    /** The particles near enough to have shaped the cell. */
    public final Neighbours neighbours = new Neighbours();

    public double area;
    /** The integrals over the cell of x, y and x² + y², measured from the particle. */
    public double momentX;

    public double momentY;
    public double polarMoment;
    /** The signed distance to the nearest solid, if that is less than the cell's reach. */
    public double clearance;

    private final Layout layout;
    private final NearbySolids nearby = new NearbySolids();
    private int count;
    private final double[] x = new double[MOST_VERTICES];
    private final double[] y = new double[MOST_VERTICES];
    private final double[] nextX = new double[MOST_VERTICES];
    private final double[] nextY = new double[MOST_VERTICES];
    private double squaredReach;

    public Cell(Layout layout) {
        this.layout = layout;
    }

    public int vertices() {
        return count;
    }

    public double vertexX(int k) {
        return x[k];
    }

    public double vertexY(int k) {
        return y[k];
    }

    /** Finds the cell of a particle. The layout's grid must hold the present positions. */
    public void of(int i) {
        Particles particles = layout.particles;
        double size = particles.size[i];
        double half = LARGEST * size;
        count = 4;
        for (int k = 0; k < 4; k++) {
            x[k] = k == 0 || k == 3 ? -half : half;
            y[k] = k < 2 ? -half : half;
        }
        squaredReach = 2 * half * half;
        layout.grid.gather(particles.x[i], particles.y[i], 2 * half, neighbours);
        neighbours.removeCentre(i, 1e-3 * size);
        // The nearest go first: most of the rest then cannot reach the cell.
        cutByNeighbours(0, 1.7 * size * size);
        cutByNeighbours(1.7 * size * size, Double.POSITIVE_INFINITY);
        cutBySolids(particles.x[i], particles.y[i], size);
        measure();
    }

    private void cutByNeighbours(double fromSquared, double toSquared) {
        for (int k = 0; k < neighbours.count; k++) {
            double squared = neighbours.squaredDistance(k);
            if (squared >= fromSquared && squared < toSquared && squared < 4 * squaredReach) {
                cut(neighbours.dx[k], neighbours.dy[k], squared / 2);
            }
        }
    }

    private void cutBySolids(double px, double py, double size) {
        clearance = layout.solids.clearance(px, py, Math.max(size, Math.sqrt(squaredReach)), nearby);
        boolean besideSolid = nearby.count > 0;
        for (int k = 0; k < nearby.count; k++) {
            SurfacePoint point = nearby.point(k);
            cut(-point.normalX, -point.normalY, Math.max(0, point.distance));
        }
        // In a concave corner the nearest tangent is not enough.
        for (int k = 0; besideSolid && k < count; k++) {
            if (layout.solids.clearance(px + x[k], py + y[k], 0, nearby) < -0.02 * size) {
                SurfacePoint point = nearby.point(nearby.nearest());
                double distance = point.distance - x[k] * point.normalX - y[k] * point.normalY;
                if (distance > 0) {
                    cut(-point.normalX, -point.normalY, distance);
                }
            }
        }
    }

    /** Keeps the part where (x, y) . (nx, ny) is at most the limit. */
    private void cut(double nx, double ny, double limit) {
        if (count == 0 || count > MOST_VERTICES - 2) {
            return;
        }
        double beyond = 0;
        for (int k = 0; k < count; k++) {
            beyond += Math.abs(x[k] * nx + y[k] * ny - limit) + (x[k] * nx + y[k] * ny - limit);
        }
        if (beyond == 0) {
            return;
        }
        int kept = 0;
        double reach = 0;
        int last = count - 1;
        double before = x[last] * nx + y[last] * ny - limit;
        for (int k = 0; k < count; last = k++) {
            double here = x[k] * nx + y[k] * ny - limit;
            if ((here > 0) != (before > 0)) {
                double share = before / (before - here);
                nextX[kept] = x[last] + share * (x[k] - x[last]);
                nextY[kept++] = y[last] + share * (y[k] - y[last]);
            }
            if (here <= 0) {
                nextX[kept] = x[k];
                nextY[kept++] = y[k];
            }
            before = here;
        }
        for (int k = 0; k < kept; k++) {
            x[k] = nextX[k];
            y[k] = nextY[k];
            double squared = x[k] * x[k] + y[k] * y[k];
            reach = squared > reach ? squared : reach;
        }
        count = kept;
        squaredReach = reach;
    }

    private void measure() {
        area = 0;
        momentX = 0;
        momentY = 0;
        polarMoment = 0;
        for (int k = 0, last = count - 1; k < count; last = k++) {
            double triangle = (x[last] * y[k] - x[k] * y[last]) / 2;
            area += triangle;
            momentX += triangle * (x[last] + x[k]) / 3;
            momentY += triangle * (y[last] + y[k]) / 3;
            polarMoment += triangle
                    * (x[last] * (x[last] + x[k]) + y[last] * (y[last] + y[k]) + x[k] * x[k] + y[k] * y[k])
                    / 6;
        }
    }
}
