package plankton.engine.internal.solver;

import static plankton.engine.internal.particles.Particles.LANES;
import static plankton.engine.internal.particles.Particles.U;
import static plankton.engine.internal.particles.Particles.V;

import java.util.Arrays;
import plankton.engine.internal.operators.Operators;

/**
 * Keeps the extra inertia of the stiffest particles from weighing on a body. A particle of mobility m beside a wall
 * obeys du/dt = m f + (1 - m) du_wall/dt, so only its acceleration relative to the wall, which is O(dx), is altered.
 */
final class WallFollowing {
    private Operators operators;
    private int count;
    private int[] followers = new int[0];
    private float[] wallAtStart = new float[0];

    /** Notes the walls' velocities at the start of a long step. */
    void begin(Operators rows, float[] state) {
        operators = rows;
        count = 0;
        for (int i = 0; i < rows.mobility.length; i++) {
            if (rows.mobility[i] < 1 && rows.wallSlot[i] >= 0) {
                if (count == followers.length) {
                    followers = Arrays.copyOf(followers, 2 * count + 256);
                    wallAtStart = Arrays.copyOf(wallAtStart, 2 * followers.length);
                }
                System.arraycopy(state, LANES * rows.wallSlot[i] + U, wallAtStart, 2 * count, 2);
                followers[count++] = i;
            }
        }
    }

    /** Adds the second term to a trial state, which the integrator has made from the first alone. */
    void addTo(float[] state) {
        for (int k = 0; k < count; k++) {
            state[LANES * followers[k] + U] += followed(k, U, state);
            state[LANES * followers[k] + V] += followed(k, V, state);
        }
    }

    /** Adds it for good, at the end of the long step. */
    void finish(float[] state, double[] fields) {
        for (int k = 0; k < count; k++) {
            for (int lane = U; lane <= V; lane++) {
                int at = LANES * followers[k] + lane;
                fields[at] += followed(k, lane, state);
                state[at] = (float) fields[at];
            }
        }
    }

    private float followed(int k, int lane, float[] state) {
        int i = followers[k];
        return (1 - operators.mobility[i]) * (state[LANES * operators.wallSlot[i] + lane] - wallAtStart[2 * k + lane]);
    }
}
