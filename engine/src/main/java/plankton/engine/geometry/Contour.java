package plankton.engine.geometry;

/** One closed curve of a shape's surface, with the solid on its left. */
public interface Contour {
    double length();

    /** Fills in the point at an arc length, which wraps around. At a corner, the side that starts there counts. */
    void at(double arcLength, SurfacePoint out);

    /** The arc lengths, in order, at which the tangent turns at once by more than 20 degrees. */
    double[] corners();

    /** The arc lengths, in order, of the corners and of the other ends of flat faces. */
    default double[] joints() {
        return corners();
    }
}
