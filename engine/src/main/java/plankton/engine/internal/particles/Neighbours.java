package plankton.engine.internal.particles;

import java.util.Arrays;

/** A reusable list of points near a centre, each with its offset from that centre. */
public final class Neighbours {
    private static final int FIRST_CAPACITY = 128;

    public int count;
    public int[] index = new int[FIRST_CAPACITY];
    public double[] dx = new double[FIRST_CAPACITY];
    public double[] dy = new double[FIRST_CAPACITY];

    public void add(int point, double offsetX, double offsetY) {
        reserve(1);
        index[count] = point;
        dx[count] = offsetX;
        dy[count] = offsetY;
        count++;
    }

    public double squaredDistance(int k) {
        return dx[k] * dx[k] + dy[k] * dy[k];
    }

    /** Removes entry k, whose place the last entry takes. */
    public void remove(int k) {
        count--;
        index[k] = index[count];
        dx[k] = dx[count];
        dy[k] = dy[count];
    }

    /** Removes the point that sits at the centre, but not its periodic images. */
    public void removeCentre(int point, double tolerance) {
        for (int k = 0; k < count; k++) {
            if (index[k] == point && squaredDistance(k) < tolerance * tolerance) {
                remove(k);
                return;
            }
        }
    }

    /** The entry nearest to the centre, or -1. */
    public int nearest() {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            if (squaredDistance(k) < least) {
                least = squaredDistance(k);
                best = k;
            }
        }
        return best;
    }

    void reserve(int more) {
        if (count + more > index.length) {
            int capacity = 2 * (count + more);
            index = Arrays.copyOf(index, capacity);
            dx = Arrays.copyOf(dx, capacity);
            dy = Arrays.copyOf(dy, capacity);
        }
    }
}
