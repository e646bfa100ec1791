package plankton.engine.laws;

import java.util.Random;
import java.util.SplittableRandom;

/**
 * Random numbers whose streams are unrelated for neighbouring seeds. Those of {@code new Random(1)} and {@code new
 * Random(2)} start alike, so the seed is scrambled first, by SplitMix64 (Steele, Lea and Flood, 2014).
 */
public final class Seeds {
    private Seeds() {}

    public static Random random(long seed) {
        return new Random(scrambled(seed));
    }

    /** One seed gives another stream for each name, such as that of a body. */
    public static Random random(long seed, String name) {
        long mixed = scrambled(scrambled(seed));
        for (int k = 0; k < name.length(); k++) {
            mixed = scrambled(mixed + name.charAt(k));
        }
        return new Random(mixed);
    }

    private static long scrambled(long seed) {
        return new SplittableRandom(seed).nextLong();
    }
}
