package plankton.engine.internal.flow;

/** Counts of linear solves, of their iterations, and of products with the rows of all particles. */
public record Work(long solves, long iterations, long products) {
    public static final Work NONE = new Work(0, 0, 0);

    public Work plus(Work other) {
        return new Work(solves + other.solves, iterations + other.iterations, products + other.products);
    }
}
