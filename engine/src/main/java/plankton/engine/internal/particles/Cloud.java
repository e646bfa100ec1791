package plankton.engine.internal.particles;

import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import plankton.engine.geometry.Vec;

/**
 * Where the particles and the bodies are, and how large the particles. Its arrays never change, so what is derived from
 * a cloud can be kept for as long as it is the same object.
 *
 * @param position for each axis, the coordinates of all particles
 * @param poses the coordinates of the bodies, one body after another
 */
@SuppressWarnings("ArrayRecordComponent")
public record Cloud(double[][] position, double[] size, double[] poses) {
    private static final String AXES = "xyz";

    public int count() {
        return size.length;
    }

    public Vec place(int i) {
        return new Vec(position[0][i], position[1][i], position.length > 2 ? position[2][i] : 0);
    }

    public double[] coordinates(int i) {
        double[] point = new double[position.length];
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = position[axis][i];
        }
        return point;
    }

    public double finest() {
        return Arrays.stream(size).min().orElseThrow();
    }

    public double coarsest() {
        return Arrays.stream(size).max().orElseThrow();
    }

    /** The sum of the particles' volumes. */
    public double volume() {
        double sum = 0;
        for (double spacing : size) {
            sum += volume(spacing, position.length);
        }
        return sum;
    }

    public static double volume(double spacing, int dimension) {
        return dimension == 2 ? spacing * spacing : spacing * spacing * spacing;
    }

    /** The cloud after {@code travel}, a displacement in the lanes of each particle. */
    public Cloud moved(Box box, double[] travel, double[] newPoses) {
        double[][] moved = new double[position.length][count()];
        for (int axis = 0; axis < moved.length; axis++) {
            for (int i = 0; i < count(); i++) {
                moved[axis][i] = box.wrap(axis, position[axis][i] + travel[LANES * i + axis]);
            }
        }
        return new Cloud(moved, size, newPoses);
    }

    /** The displacement, in the lanes of each particle, that leads to other places of the same particles. */
    public double[] travelTo(Box box, Cloud other) {
        double[] travel = new double[LANES * count()];
        for (int axis = 0; axis < position.length; axis++) {
            for (int i = 0; i < count(); i++) {
                travel[LANES * i + axis] = box.nearest(axis, other.position[axis][i] - position[axis][i]);
            }
        }
        return travel;
    }

    public void save(SavedState state, String name) {
        for (int axis = 0; axis < position.length; axis++) {
            state.put(name + "." + AXES.charAt(axis), position[axis]);
        }
        state.put(name + ".size", size);
        state.put(name + ".poses", poses);
    }

    public static Cloud restore(SavedState state, String name, int dimension) {
        double[][] position = new double[dimension][];
        Arrays.setAll(position, axis -> state.array(name + "." + AXES.charAt(axis)));
        return new Cloud(position, state.array(name + ".size"), state.array(name + ".poses"));
    }
}
