package plankton.engine.internal.bodies;

import java.util.Arrays;
import plankton.engine.geometry.SurfacePoint;

/** Points on the wetted surfaces of the solids, solid after solid. Each stands for a short straight element. */
public final class Surface {
    public int count;
    public int[] solid = new int[0];
    public int[] nearestParticle = new int[0];
    public double[] x = new double[0];
    public double[] y = new double[0];
    /** The offset from the solid's centroid. */
    public double[] armX = new double[0];

    public double[] armY = new double[0];
    /** The element's unit normal, into the fluid. Normal times length sums to zero round a body. */
    public double[] normalX = new double[0];

    public double[] normalY = new double[0];
    public double[] length = new double[0];
    public double[] curvature = new double[0];

    /** The elements that adjoin each along its curve, with the solid on the left; -1 at an end. */
    public int[] next = new int[0];

    public int[] previous = new int[0];

    /** Links the elements from one on, which are those of one curve, wherever their ends meet. */
    void link(int first) {

        for (int k = first; k < count; k++) {
            int after = k + 1 < count ? k + 1 : first;
            double gapX = armX[after] - armX[k] + (normalY[after] * length[after] + normalY[k] * length[k]) / 2;
            double gapY = armY[after] - armY[k] - (normalX[after] * length[after] + normalX[k] * length[k]) / 2;
            boolean meet = Math.abs(gapX) + Math.abs(gapY) < 0.2 * Math.max(length[k], length[after]);
            next[k] = meet ? after : -1;
            previous[after] = meet ? k : -1;
        }
    }

    /** Adds the element with a chord from (0, 0) to (chordX, chordY), which has the solid on its left. */
    void add(Solid owner, SurfacePoint middle, double chordX, double chordY, int particle) {
        if (count == x.length) {
            grow();
        }
        solid[count] = owner.id;
        nearestParticle[count] = particle;
        armX[count] = middle.x;
        armY[count] = middle.y;
        x[count] = owner.box.wrapX(owner.x + middle.x);
        y[count] = owner.box.wrapY(owner.y + middle.y);
        length[count] = Math.sqrt(chordX * chordX + chordY * chordY);
        normalX[count] = chordY / length[count];
        normalY[count] = -chordX / length[count];
        curvature[count] = middle.curvature;
        count++;
    }

    private void grow() {
        int capacity = 2 * count + 64;
        solid = Arrays.copyOf(solid, capacity);
        nearestParticle = Arrays.copyOf(nearestParticle, capacity);
        next = Arrays.copyOf(next, capacity);
        previous = Arrays.copyOf(previous, capacity);
        x = Arrays.copyOf(x, capacity);
        y = Arrays.copyOf(y, capacity);
        armX = Arrays.copyOf(armX, capacity);
        armY = Arrays.copyOf(armY, capacity);
        normalX = Arrays.copyOf(normalX, capacity);
        normalY = Arrays.copyOf(normalY, capacity);
        length = Arrays.copyOf(length, capacity);
        curvature = Arrays.copyOf(curvature, capacity);
    }
}
