package plankton.engine.internal.linear;

import java.util.Arrays;

/** One level of coarsening: the nodes of a network, gathered greedily round roots (Vaněk, Mandel and Brezina, 1996). */
final class Aggregation {
    /** A link is strong from this share of its node's strongest. */
    private static final float STRONG = 0.25f;
    /** A root needs so many free neighbours. */
    private static final int FEWEST_NEIGHBOURS = 2;

    /** The aggregate of each node; -1 for one without links, which relaxation alone solves. */
    final int[] parent;

    final int count;
    final int[] memberStart;
    final int[] members;

    Aggregation(SparseMatrix network) {
        parent = new int[network.size];
        Arrays.fill(parent, -1);
        int roots = 0;
        for (int i = 0; i < parent.length; i++) {
            roots += parent[i] < 0 && gather(network, i, roots, FEWEST_NEIGHBOURS) ? 1 : 0;
        }
        int[] rooted = parent.clone();
        for (int i = 0; i < parent.length; i++) {
            roots += parent[i] < 0 && !join(network, i, rooted) && gather(network, i, roots, 1) ? 1 : 0;
        }
        count = roots;
        memberStart = new int[count + 2];
        members = new int[parent.length];
        listMembers();
    }

    private boolean gather(SparseMatrix network, int root, int aggregate, int fewest) {
        SparseMatrix.Block rows = network.blockOf(root);
        int from = rows.start[root - rows.first];
        int to = rows.start[root - rows.first + 1];
        float least = 0;
        for (int k = from; k < to; k++) {
            least = Math.max(least, STRONG * rows.weight[k]);
        }
        int free = 0;
        for (int k = from; k < to; k++) {
            free += rows.weight[k] >= least && parent[rows.node(k)] < 0 ? 1 : 0;
        }
        if (free < fewest) {
            return false;
        }
        parent[root] = aggregate;
        for (int k = from; k < to; k++) {
            if (rows.weight[k] >= least && parent[rows.node(k)] < 0) {
                parent[rows.node(k)] = aggregate;
            }
        }
        return true;
    }

    /** Joins the aggregate of the strongest neighbour that is a root or next to one, so that no chain grows. */
    private boolean join(SparseMatrix network, int i, int[] rooted) {
        SparseMatrix.Block rows = network.blockOf(i);
        float strongest = 0;
        for (int k = rows.start[i - rows.first]; k < rows.start[i - rows.first + 1]; k++) {
            if (rows.weight[k] > strongest && rooted[rows.node(k)] >= 0) {
                strongest = rows.weight[k];
                parent[i] = rooted[rows.node(k)];
            }
        }
        return parent[i] >= 0;
    }

    /** A counting sort. Counts sit two places up, so that filling the lists leaves their starts in place. */
    private void listMembers() {
        for (int aggregate : parent) {
            memberStart[aggregate + 2] += aggregate < 0 ? 0 : 1;
        }
        for (int k = 2; k < memberStart.length; k++) {
            memberStart[k] += memberStart[k - 1];
        }
        for (int i = 0; i < parent.length; i++) {
            if (parent[i] >= 0) {
                members[memberStart[parent[i] + 1]++] = i;
            }
        }
    }
}
