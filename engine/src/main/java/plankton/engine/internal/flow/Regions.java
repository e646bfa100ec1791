package plankton.engine.internal.flow;

import static plankton.engine.internal.particles.Particles.BLOCK;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import plankton.engine.internal.operators.Operators;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Cloud;
import plankton.engine.internal.particles.Particles;

/**
 * The connected regions of fluid that have no free outflow. The divergence is not exactly conservative, so in each of
 * them continuity has a solution only with a uniform source, which is an unknown. Its pressure has a mean of zero.
 */
final class Regions {
    private static final int CHUNKS = 16;

    final int count;
    /** The region of each particle; {@link #count} if its fluid can leave. */
    final int[] of;
    /** The volume of each particle, or zero if it is passive and so has no source. */
    private final float[] volume;

    private final double[] totalVolume;
    private final Workers workers;

    Regions(Network network, Operators operators, Workers workers) {
        this.workers = workers;
        Particles particles = operators.layout.particles;
        int[] root = joinLinked(network, particles.count);
        of = new int[particles.count];
        volume = new float[particles.count];
        int regions = 0;
        for (int i = 0; i < of.length; i++) {
            int first = find(root, i + 1) - 1;
            of[i] = first < 0 ? -1 : first == i ? regions++ : of[first];
            boolean passive = operators.blockOf(i).isPassive(i % BLOCK);
            volume[i] = passive ? 0 : (float) Cloud.volume(particles.size[i], operators.layout.solids.box.dimension());
        }
        count = regions;
        Arrays.setAll(of, i -> of[i] < 0 ? count : of[i]);
        totalVolume = sums(i -> 1);
    }

    /** The mean of some values over each region, and then a zero for the fluid that can leave. */
    double[] means(IntToDoubleFunction value) {
        if (count == 0) {
            return new double[1];
        }
        double[] means = sums(value);
        Arrays.setAll(
                means, region -> region < count && totalVolume[region] > 0 ? means[region] / totalVolume[region] : 0);
        return means;
    }

    private double[] sums(IntToDoubleFunction value) {
        int stretch = Math.max(8 * BLOCK, of.length / CHUNKS + 1);
        double[][] parts = new double[(of.length + stretch - 1) / stretch][];
        workers.forRanges(of.length, stretch, (from, to) -> {
            double[] part = new double[count + 1];
            for (int i = from; i < to; ) {
                int region = of[i];
                double sum = 0;
                for (; i < to && of[i] == region; i++) {
                    sum += volume[i] * value.applyAsDouble(i);
                }
                part[region] += sum;
            }
            parts[from / stretch] = part;
        });
        double[] sums = new double[count + 1];
        for (double[] part : parts) {
            Arrays.setAll(sums, region -> sums[region] + part[region]);
        }
        return sums;
    }

    /** Union-find, in which particle i is node i + 1, the outside is node 0, and the lowest node of a set is its root. */
    private static int[] joinLinked(Network network, int particles) {
        int[] root = new int[particles + 1];
        Arrays.setAll(root, node -> node);
        for (int i = 0; i < particles; i++) {
            Network.Links links = network.linksOf(i);
            for (int k = links.start[i % BLOCK]; k < links.start[i % BLOCK + 1]; k++) {
                int one = find(root, i + 1);
                int other = find(root, links.slot[k] < particles ? links.slot[k] + 1 : 0);
                root[Math.max(one, other)] = Math.min(one, other);
            }
        }
        return root;
    }

    private static int find(int[] root, int node) {
        int at = node;
        while (root[at] != at) {
            root[at] = root[root[at]];
            at = root[at];
        }
        return at;
    }
}
