package plankton.engine.internal.flow;

import java.util.Arrays;

/**
 * A solved instant.
 *
 * @param loads of the fluid on each solid: the pressure's on each freedom, and then the viscous ones
 * @param shares the load of each law on each of its bodies
 * @param momentum of the whole box over the density, along each axis that has an equation for it
 * @param mismatch for each freedom, about how far its velocity is from one at which a law that jumps would balance
 */
@SuppressWarnings("ArrayRecordComponent")
public record Solution(
        Flow flow, double[] poses, double[] loads, double[] shares, double[] momentum, double[] mismatch, Leak leak) {
    /** The largest uniform source that continuity needed, and the root mean square of the velocity gradient. */
    public record Leak(double source, double shearRate) {}

    /** False if a law jumps where its balance would be. */
    public boolean isBalanced() {
        return Arrays.stream(mismatch).allMatch(lack -> lack == 0);
    }
}
