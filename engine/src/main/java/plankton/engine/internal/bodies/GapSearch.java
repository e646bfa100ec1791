package plankton.engine.internal.bodies;

import java.util.ArrayList;
import java.util.List;
import plankton.engine.internal.particles.Box;
import plankton.engine.plugin.FluidView;

/** Lists the gaps narrower than a range, at a cost linear in the number of bodies. Two fixed solids have no gap. */
public final class GapSearch {
    private final Solids solids;
    private final FluidView fluid;
    private final double range;
    private final double contactRange;
    private final BodyBins bins;
    private final ClosestPoints closest;
    private final List<Gap> gaps = new ArrayList<>();
    private int count;

    /** @param contactRange two solids have a further gap at each other place where they come this close */
    public GapSearch(Solids solids, FluidView fluid, double range, double contactRange, double finestSpacing) {
        this.solids = solids;
        this.fluid = fluid;
        this.range = range;
        this.contactRange = contactRange;
        // Beyond half the box only the nearest image of a body counts, so no bin need reach further.
        double widest =
                solids.bodies.stream().mapToDouble(body -> body.reach).max().orElse(0);
        double diagonal = Math.hypot(solids.box.width(), solids.box.height());
        bins = new BodyBins(solids.box, solids.bodies, Math.min(range + widest, diagonal));
        closest = new ClosestPoints(finestSpacing / 2);
    }

    public int count() {
        return count;
    }

    public Gap get(int k) {
        return gaps.get(k);
    }

    /** Searches at the present poses. */
    public void search() {
        count = 0;
        bins.refresh();
        Box box = solids.box;
        for (RigidBody body : solids.bodies) {
            double x = box.wrapX(body.x);
            double y = box.wrapY(body.y);
            for (int entry = bins.first(x, y); entry >= 0; entry = bins.next(entry)) {
                RigidBody other = bins.body(entry);
                double dx = x - bins.centreX(entry);
                double dy = y - bins.centreY(entry);
                double clear = Math.sqrt(dx * dx + dy * dy) - body.reach - other.reach;
                if (other.id > body.id && clear < range && (clear < solids.searchRange || isNearestImage(dx, dy))) {
                    consider(body, other, dx, dy);
                }
            }
            for (BoxSide side : solids.sides) {
                if (side.distance(x, y) - body.reach < range) {
                    consider(body, side, x - side.x, y - side.y);
                }
            }
        }
    }

    private boolean isNearestImage(double dx, double dy) {
        Box box = solids.box;
        boolean inX = !box.periodicX() || (-box.width() / 2 < dx && dx <= box.width() / 2);
        return inX && (!box.periodicY() || (-box.height() / 2 < dy && dy <= box.height() / 2));
    }

    private void consider(RigidBody first, Solid second, double dx, double dy) {
        if (first.isFixed() && second.isFixed()) {
            return;
        }
        Gap narrowest = spareGap(first, second);
        closest.find(narrowest, dx, dy);
        count += narrowest.width < range ? 1 : 0;
        int contacts = narrowest.width < contactRange ? closest.findContacts(narrowest, contactRange) : 0;
        for (int k = 1; k < contacts; k++) {
            closest.fillContact(k, spareGap(first, second));
            count++;
        }
    }

    private Gap spareGap(RigidBody first, Solid second) {
        if (count == gaps.size()) {
            gaps.add(new Gap(fluid));
        }
        Gap gap = gaps.get(count);
        gap.first = first;
        gap.second = second;
        return gap;
    }
}
