package plankton.dsl.export;

/** The pixels of a picture, or the points of a grid. */
public record Size(int width, int height) {
    void check(int least, long most, String things) {
        if (Math.min(width, height) < least || (long) width * height > most) {
            throw new IllegalArgumentException("--size must be at least " + least + " " + things
                    + " each way, and at most " + most / 1_000_000 + " million in all, not " + this + ".");
        }
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
