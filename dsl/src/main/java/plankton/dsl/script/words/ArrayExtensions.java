package plankton.dsl.script.words;

/**
 * Lets scripts copy arrays. They are compiled without invokedynamic, and Groovy then takes the {@code clone} of an array
 * for the protected one of {@code Object}, which Java does not let it call.
 */
public final class ArrayExtensions {
    private ArrayExtensions() {}

    public static <T> T[] clone(T[] self) {
        return self.clone();
    }

    public static double[] clone(double[] self) {
        return self.clone();
    }

    public static float[] clone(float[] self) {
        return self.clone();
    }

    public static long[] clone(long[] self) {
        return self.clone();
    }

    public static int[] clone(int[] self) {
        return self.clone();
    }

    public static short[] clone(short[] self) {
        return self.clone();
    }

    public static byte[] clone(byte[] self) {
        return self.clone();
    }

    public static char[] clone(char[] self) {
        return self.clone();
    }

    public static boolean[] clone(boolean[] self) {
        return self.clone();
    }
}
