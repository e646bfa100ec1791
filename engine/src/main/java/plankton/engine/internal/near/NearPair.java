package plankton.engine.internal.near;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import plankton.engine.geometry.Vec;

/**
 * Two figures that may be close, by their places in a list. The first comes no later than the second; if they are the
 * same, the second is a periodic image.
 *
 * @param apart from the centroid of that image of the second which is meant, to that of the first
 */
public record NearPair(int first, int second, Vec apart) {
    /** All whose enclosing circles come within a range, in order, at a cost linear in the number of figures. */
    public static List<NearPair> among(List<Figure> figures, Tiling tiling, double range) {
        double least = figures.stream().mapToDouble(Figure::reach).min().orElse(0);
        Bins bins = new Bins(tiling, figures.size(), 2 * least + range);
        // Of each pair, the smaller one looks for the larger.
        for (int k = 0; k < figures.size(); k++) {
            bins.add(k, figures.get(k).centre(), 2 * figures.get(k).reach() + range);
        }
        List<NearPair> pairs = new ArrayList<>();
        for (int own = 0; own < figures.size(); own++) {
            Vec home = tiling.wrapped(figures.get(own).centre());
            double reach = figures.get(own).reach();
            for (int entry = bins.first(home.x(), home.y()); entry >= 0; entry = bins.next(entry)) {
                int other = bins.disk(entry);
                double otherReach = figures.get(other).reach();
                Vec apart = home.minus(bins.centre(entry));
                // A figure meets its own image on two sides, which is one gap.
                boolean isOnward = other == own ? apart.x() > 0 || (apart.x() == 0 && apart.y() > 0) : other > own;
                if ((reach == otherReach ? isOnward : reach < otherReach)
                        && apart.length() - reach - otherReach < range) {
                    pairs.add(
                            own <= other
                                    ? new NearPair(own, other, apart)
                                    : new NearPair(other, own, apart.negative()));
                }
            }
        }
        pairs.sort(Comparator.comparingInt(NearPair::first).thenComparingInt(NearPair::second));
        return pairs;
    }
}
