package plankton.engine.internal.parallel;

import jdk.incubator.vector.FloatVector;

/**
 * Decides when loops use vector instructions. Each such loop has a plain twin that gives the same bits, so the choice
 * never changes a result.
 */
public final class Simd {
    /** Vector code crawls until it is compiled. Over so many rows, plain code loses about what that costs. */
    private static final long REPAYING_ROWS = 15_000_000;

    private static volatile long rowsSoFar;

    private Simd() {}

    /** Whether the JVM has the Vector API, and {@code plankton.vector} is not false. */
    public static boolean isAvailable() {
        return Module.IS_USABLE;
    }

    /** Counts rows that are about to be multiplied, and tells whether vector instructions repay their start by now. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // A lost count only delays the change.
    public static boolean repays(int rows) {
        if (rowsSoFar < REPAYING_ROWS) {
            rowsSoFar += rows;
            return false;
        }
        return isAvailable();
    }

    private static final class Module {
        static final boolean IS_USABLE = !"false".equals(System.getProperty("plankton.vector")) && isNative();

        private static boolean isNative() {
            try {
                return FloatVector.SPECIES_PREFERRED.vectorBitSize() >= 128;
            } catch (LinkageError absent) {
                return false;
            }
        }
    }
}
