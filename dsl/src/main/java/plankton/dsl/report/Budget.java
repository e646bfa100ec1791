package plankton.dsl.report;

/**
 * How much a report may hold. In base 64 a particle takes 16 bytes a frame, and a number in a table 11, so the default
 * stays under 20 MB. Where sizes and values span many decades, a particle takes up to 29.
 *
 * @param particles in all frames together; a body counts as one
 * @param numbers in all tables together
 * @param outlinePoints in all shapes together
 */
record Budget(int particles, int numbers, int outlinePoints) {
    static final Budget DEFAULT = new Budget(1_000_000, 240_000, 40_000);

    /** Evenly spread indices below {@code count}, among them the last and, if there is room, the first. */
    static int[] spread(int count, int most) {
        int[] indices = new int[Math.min(count, Math.max(1, most))];
        for (int i = 0; i < indices.length; i++) {
            indices[i] =
                    indices.length == 1 ? count - 1 : (int) Math.round((double) i * (count - 1) / (indices.length - 1));
        }
        return indices;
    }
}
