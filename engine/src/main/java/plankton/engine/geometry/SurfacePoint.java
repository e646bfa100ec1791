package plankton.engine.geometry;

/** A point on a surface, which queries fill in so that they allocate nothing. Keep one for each thread. */
public final class SurfacePoint {
    public double x;
    public double y;

    /** The unit normal, out of the solid. */
    public double normalX;

    public double normalY;

    /** Positive where the solid is convex, zero on flats. */
    public double curvature;

    /** From the surface to the query point, negative inside the solid. */
    public double distance;
}
