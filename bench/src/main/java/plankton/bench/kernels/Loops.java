package plankton.bench.kernels;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import plankton.engine.internal.operators.Layout;
import plankton.engine.internal.operators.Operators;
import plankton.engine.internal.operators.Products;
import plankton.engine.internal.operators.RowBlock;
import plankton.engine.internal.particles.Neighbours;
import plankton.engine.internal.particles.Particles;

/** One pass of each inner loop over a whole {@link Cloud}. */
@State(Scope.Thread)
public class Loops {
    private static final VectorSpecies<Integer> WIDEST = IntVector.SPECIES_PREFERRED;

    /** The reach of a stencil in the bulk, in spacings. */
    private static final double REACH = 2.5;

    @Param("100")
    public int across;

    private final Products scalar = Products.plain();
    private final Products vector = Products.fastest();
    private final float[] results = new float[RowBlock.RESULT_SPACE];
    private final Neighbours found = new Neighbours();
    private Cloud cloud;
    private Operators operators;
    private float[] state;
    private int[] asLargeAsTheRows;

    @Setup
    public void build() {
        cloud = new Cloud(across);
        operators = cloud.space.operators();
        state = new float[Particles.LANES * cloud.space.layout.slots()];
        asLargeAsTheRows = new int[Math.toIntExact(Cloud.BYTES_PER_PAIR * cloud.pairs() / Integer.BYTES)];
        Arrays.fill(asLargeAsTheRows, 1);
    }

    @TearDown
    public void close() {
        cloud.close();
    }

    @Benchmark
    public float[] scalarProducts() {
        return multiply(scalar);
    }

    @Benchmark
    public float[] vectorProducts() {
        return multiply(vector);
    }

    /** With the gathering of neighbours, which the assembly does for itself. */
    @Benchmark
    public Operators assembly() {
        operators.assemble();
        return operators;
    }

    /** Sorts the particles into cells, and gathers the neighbours of each. */
    @Benchmark
    public long search() {
        Layout layout = cloud.space.layout;
        Particles particles = layout.particles;
        layout.indexParticles();
        long pairs = 0;
        for (int i = 0; i < particles.count; i++) {
            layout.grid.gather(particles.x[i], particles.y[i], REACH * particles.size[i], found);
            pairs += found.count;
        }
        return pairs;
    }

    /** The limit that memory sets: no product can be quicker than reading its rows. */
    @Benchmark
    public int streamingRead() {
        IntVector sum = IntVector.zero(WIDEST);
        for (int i = 0; i < WIDEST.loopBound(asLargeAsTheRows.length); i += WIDEST.length()) {
            sum = sum.add(IntVector.fromArray(WIDEST, asLargeAsTheRows, i));
        }
        return sum.reduceLanes(VectorOperators.ADD);
    }

    private float[] multiply(Products products) {
        for (RowBlock block : operators.blocks) {
            products.multiply(block, state, results);
        }
        return results;
    }
}
