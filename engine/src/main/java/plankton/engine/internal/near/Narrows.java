package plankton.engine.internal.near;

import java.util.ArrayList;
import java.util.List;
import plankton.engine.geometry.SurfacePoint;

/**
 * The narrowest place between a figure and another, its own periodic image, or a side.
 *
 * @param first its place among the figures
 * @param second its place among the figures, followed by the sides
 */
public record Narrows(int first, int second, Approach place) {
    /** All that are narrower than a range. */
    public static List<Narrows> among(List<Figure> figures, List<Obstacle> sides, Tiling tiling, double range) {
        List<Narrows> found = new ArrayList<>();
        for (NearPair pair : NearPair.among(figures, tiling, range)) {
            Figure first = figures.get(pair.first());
            Figure image = figures.get(pair.second()).movedTo(first.centre().minus(pair.apart()));
            found.add(new Narrows(pair.first(), pair.second(), ClosestPoints.narrowest(first, image)));
        }
        SurfacePoint foot = new SurfacePoint();
        for (int side = 0; side < sides.size(); side++) {
            for (int k = 0; k < figures.size(); k++) {
                Figure figure = figures.get(k);
                sides.get(side).nearest(figure.centre().x(), figure.centre().y(), foot);
                if (foot.distance - figure.reach() < range) {
                    found.add(new Narrows(k, figures.size() + side, ClosestPoints.narrowest(figure, sides.get(side))));
                }
            }
        }
        found.removeIf(narrows -> narrows.place.width() >= range);
        return found;
    }
}
