package plankton.bench.kernels;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The limit that arithmetic sets: multiplications and additions in registers, not fused, as in the products. There are
 * twelve independent chains, so that none waits for its last result. Each benchmark has a JVM to itself, in which the
 * species is a constant.
 */
@State(Scope.Thread)
public class Arithmetic {
    private static final int CHAINS = 12;

    /** In one call. */
    public static final int OPERATIONS = 2 * CHAINS * (1 << 20);

    /** Not a constant, or the compiler could work the loops out. */
    public float half = 0.5f;

    @Benchmark
    public float fourLanes() {
        return multiplyAdd(FloatVector.SPECIES_128);
    }

    @Benchmark
    public float allLanes() {
        return multiplyAdd(FloatVector.SPECIES_PREFERRED);
    }

    private float multiplyAdd(VectorSpecies<Float> species) {
        FloatVector w = FloatVector.broadcast(species, half);
        FloatVector a = w.add(w), b = a.add(w), c = b.add(w), d = c.add(w), e = d.add(w), f = e.add(w);
        FloatVector g = f.add(w), h = g.add(w), i = h.add(w), j = i.add(w), k = j.add(w), l = k.add(w);
        for (int left = OPERATIONS / (2 * CHAINS * species.length()); left > 0; left--) {
            a = a.mul(w).add(w);
            b = b.mul(w).add(w);
            c = c.mul(w).add(w);
            d = d.mul(w).add(w);
            e = e.mul(w).add(w);
            f = f.mul(w).add(w);
            g = g.mul(w).add(w);
            h = h.mul(w).add(w);
            i = i.mul(w).add(w);
            j = j.mul(w).add(w);
            k = k.mul(w).add(w);
            l = l.mul(w).add(w);
        }
        FloatVector first = a.add(b).add(c).add(d).add(e).add(f);
        return first.add(g).add(h).add(i).add(j).add(k).add(l).reduceLanes(VectorOperators.ADD);
    }
}
