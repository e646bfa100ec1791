package plankton.engine.internal.bodies;

import java.util.Arrays;
import plankton.engine.geometry.Contour;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;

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
    /** Where the element starts, as an offset from the centroid. */
    private double[] startX = new double[0];

    private double[] startY = new double[0];

    /** The piece of its solid's outline that each element is. */
    Piece[] piece = new Piece[0];

    /** A stretch of a curve, between two arc lengths. */
    record Piece(Contour contour, double from, double to) {}

    public double normal(int point, int axis) {
        return axis == 0 ? normalX[point] : normalY[point];
    }

    public Vec normal(int point) {
        return new Vec(normalX[point], normalY[point]);
    }

    public double coordinate(int point, int axis) {
        return axis == 0 ? x[point] : y[point];
    }

    public Vec start(int point) {
        return new Vec(startX[point], startY[point]);
    }

    /** From the start of an element to its end. */
    public Vec chord(int point) {
        return new Vec(-normalY[point] * length[point], normalX[point] * length[point]);
    }

    /** The offset from the centroid of a place on an element, from -1/2 at its start to 1/2 at its end. */
    public Vec armAlong(int point, double share) {
        Vec middle = new Vec(armX[point], armY[point]);
        Vec sag = start(point).plus(chord(point).div(2)).minus(middle);
        return middle.plus(chord(point).multiply(share)).plus(sag.multiply(4 * share * share));
    }

    /** The place, beside a point, that has this offset from the centroid of its solid. */
    public Vec place(int point, Vec arm) {
        return new Vec(x[point] + arm.x() - armX[point], y[point] + arm.y() - armY[point]);
    }

    /** The velocity of a point along an axis, for a unit rate of one freedom of its body. */
    public double lever(int point, int axis, int freedom) {
        if (freedom < 2) {
            return freedom == axis ? 1 : 0;
        }
        return axis == 0 ? -armY[point] : armX[point];
    }

    /** The velocity of a point along an axis, for the rates of its body's freedoms from {@code first} on. */
    public double velocity(int point, int axis, double[] rates, int first) {
        return rates[first + axis] + rates[first + 2] * lever(point, axis, 2);
    }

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

    /** Adds an element, which has no place until it is {@linkplain #put put}. */
    int add(Solid owner, Piece stretch, int particle) {
        if (count == x.length) {
            grow();
        }
        solid[count] = owner.id;
        piece[count] = stretch;
        nearestParticle[count] = particle;
        return count++;
    }

    /** Places an element by its ends and its middle, which are offsets from the centroid. The solid is on its left. */
    void put(int point, Solid owner, Vec start, SurfacePoint middle, Vec end) {
        Vec chord = end.minus(start);
        startX[point] = start.x();
        startY[point] = start.y();
        armX[point] = middle.x;
        armY[point] = middle.y;
        x[point] = owner.box.wrapX(owner.x + middle.x);
        y[point] = owner.box.wrapY(owner.y + middle.y);
        length[point] = Math.sqrt(chord.dot(chord));
        normalX[point] = chord.y() / length[point];
        normalY[point] = -chord.x() / length[point];
        curvature[point] = middle.curvature;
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
        startX = Arrays.copyOf(startX, capacity);
        startY = Arrays.copyOf(startY, capacity);
        piece = Arrays.copyOf(piece, capacity);
    }
}
