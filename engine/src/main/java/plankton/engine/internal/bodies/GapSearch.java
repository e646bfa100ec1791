package plankton.engine.internal.bodies;

import java.util.ArrayList;
import java.util.List;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.near.Figure;
import plankton.engine.internal.near.NearPair;
import plankton.engine.internal.particles.Box;
import plankton.engine.plugin.FluidView;

/** Lists the gaps narrower than a range, at a cost linear in the number of bodies. Two fixed solids have no gap. */
public final class GapSearch {
    private final Solids solids;
    private final FluidView fluid;
    private final double range;
    private final double contactRange;
    private final List<Gap> gaps = new ArrayList<>();

    /** @param contactRange two solids have a further gap at each other place where they come this close */
    public GapSearch(Solids solids, FluidView fluid, double range, double contactRange) {
        this.solids = solids;
        this.fluid = fluid;
        this.range = range;
        this.contactRange = contactRange;
    }

    public int count() {
        return gaps.size();
    }

    public Gap get(int k) {
        return gaps.get(k);
    }

    /** Searches at the present poses. */
    public void search() {
        gaps.clear();
        if (solids.allAreFixed()) {
            return;
        }
        Box box = solids.box;
        List<Figure> figures = solids.bodies.stream()
                .map(body -> Figure.of(body.shape, body.position(), body.angle))
                .toList();
        // Beyond half the box only the nearest image of a body counts, so the search need reach no further.
        double within = Math.min(range, Math.hypot(box.width(), box.height()));
        for (NearPair pair : NearPair.among(figures, box.tiling(), within)) {
            RigidBody first = solids.bodies.get(pair.first());
            RigidBody second = solids.bodies.get(pair.second());
            double clear = pair.apart().length() - first.reach - second.reach;
            if (first.id != second.id && (clear < solids.searchRange || isNearestImage(pair.apart()))) {
                consider(first, second, pair.apart());
            }
        }
        for (RigidBody body : solids.bodies) {
            Vec home = new Vec(box.wrapX(body.x), box.wrapY(body.y));
            for (BoxSide side : solids.sides) {
                if (side.distance(home.x(), home.y()) - body.reach < range) {
                    consider(body, side, home.minus(side.position()));
                }
            }
        }
    }

    private boolean isNearestImage(Vec apart) {
        Box box = solids.box;
        boolean inX = !box.periodicX() || (-box.width() / 2 < apart.x() && apart.x() <= box.width() / 2);
        return inX && (!box.periodicY() || (-box.height() / 2 < apart.y() && apart.y() <= box.height() / 2));
    }

    private void consider(RigidBody first, Solid second, Vec apart) {
        if (!first.isFixed() || !second.isFixed()) {
            List<Gap> found = Gap.between(first, second, apart, contactRange, fluid);
            if (found.get(0).width < range) {
                gaps.addAll(found);
            }
        }
    }
}
