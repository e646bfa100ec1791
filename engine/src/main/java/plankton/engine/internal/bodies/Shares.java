package plankton.engine.internal.bodies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import plankton.engine.plugin.Load;

/** The layout of an array with each law's load on each body that it may act on, and then that of all laws on each side. */
final class Shares {
    private final int freedoms;
    private final int bodies;
    private final int sides;
    private final List<String> labels = new ArrayList<>();
    /** For each label, the ids of its bodies in rising order, and where their loads start. */
    private final List<int[]> ids = new ArrayList<>();

    private final List<Integer> starts = new ArrayList<>();
    private int length;

    Shares(Solids solids) {
        freedoms = solids.freedoms();
        bodies = solids.bodies.size();
        sides = solids.sides.size();
    }

    /** Makes room for a law, and returns its place among the labels. */
    int add(String label, Stream<RigidBody> on) {
        int[] targets = on.mapToInt(body -> body.id).toArray();
        labels.add(label);
        ids.add(targets);
        starts.add(length);
        length += freedoms * targets.length;
        return labels.size() - 1;
    }

    int labels() {
        return labels.size();
    }

    String label(int place) {
        return labels.get(place);
    }

    int length() {
        return length + freedoms * sides;
    }

    /** Where the load on a side starts. */
    int atSide(Solid side) {
        return length + freedoms * (side.id - bodies);
    }

    /** Where the load of a law on a body starts; negative if it has none. */
    int at(int label, RigidBody body) {
        int place = Arrays.binarySearch(ids.get(label), body.id);
        return place < 0 ? -1 : starts.get(label) + freedoms * place;
    }

    /** The sum of all laws, for each freedom of each body. */
    double[] total(double[] shares) {
        double[] total = new double[freedoms * bodies];
        int at = 0;
        for (int[] targets : ids) {
            for (int k = 0; k < freedoms * targets.length; k++) {
                total[freedoms * targets[k / freedoms] + k % freedoms] += shares[at++];
            }
        }
        return total;
    }

    Map<String, Load> on(RigidBody body, double[] shares) {
        Map<String, Load> byLabel = new LinkedHashMap<>();
        for (int label = 0; label < labels.size(); label++) {
            int at = at(label, body);
            byLabel.merge(labels.get(label), at < 0 ? Load.NONE : Solid.asLoad(shares, at), Load::plus);
        }
        return byLabel;
    }
}
