package plankton.engine.internal.bodies;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.particles.Box;
import plankton.engine.plugin.FluidView;

/**
 * The gaps that a long law reaches in a periodic box, beyond those that {@link GapSearch} lists: between a body and the
 * further images of another, and its own. Every body is then in range of nearly every other, so all pairs are tried.
 */
final class FarImages {
    /** A law is cut off at this many of the box's shortest period. */
    static final int MOST_PERIODS = 8;

    private final Solids solids;
    private final FluidView fluid;
    private final double range;
    private final boolean isNeeded;

    private record Meeting(int first, int second, long periodsX, long periodsY) {}

    FarImages(Solids solids, FluidView fluid, double range) {
        this.solids = solids;
        this.fluid = fluid;
        double period = shortestPeriod(solids.box);
        double widest =
                solids.bodies.stream().mapToDouble(body -> body.reach).max().orElse(0);
        // Gaps that may come within range during a step are listed too.
        this.range = Math.min(range, MOST_PERIODS * period) + widest;
        isNeeded = range > 0 && this.range + 2 * widest > period / 2;
    }

    /** Infinite in a box without periodic sides. */
    static double shortestPeriod(Box box) {
        return Math.min(
                box.periodicX() ? box.width() : Double.POSITIVE_INFINITY,
                box.periodicY() ? box.height() : Double.POSITIVE_INFINITY);
    }

    /** At the present poses, and less those that the search has just found. */
    List<Gap> beyond(GapSearch search) {
        List<Gap> further = new ArrayList<>();
        Set<Meeting> known = new HashSet<>();
        for (int k = 0; isNeeded && k < search.count(); k++) {
            Gap gap = search.get(k);
            known.add(meeting(gap.first, gap.second, gap.second().position()));
        }
        for (int k = 0; isNeeded && k < solids.bodies.size(); k++) {
            RigidBody first = solids.bodies.get(k);
            for (RigidBody second : solids.bodies.subList(k, solids.bodies.size())) {
                if (!(first.isFixed() && second.isFixed())) {
                    addImages(first, second, known, further);
                }
            }
        }
        return further;
    }

    private void addImages(RigidBody first, RigidBody second, Set<Meeting> known, List<Gap> further) {
        Box box = solids.box;
        double within = range + first.reach + second.reach;
        int columns = box.periodicX() ? (int) (within / box.width() + 0.5) : 0;
        int rows = box.periodicY() ? (int) (within / box.height() + 0.5) : 0;
        Vec nearest = first.separationTo(second);
        for (int row = -rows; row <= rows; row++) {
            for (int column = -columns; column <= columns; column++) {
                Vec apart = nearest.plus(new Vec(column * box.width(), row * box.height()));
                // A body meets its own images in opposite pairs, and one gap acts at both its ends.
                boolean isOwnTwin = first.id == second.id && (row < 0 || (row == 0 && column <= 0));
                if (!isOwnTwin
                        && apart.length() < within
                        && !known.contains(
                                meeting(first, second, first.position().plus(apart)))) {
                    further.add(Gap.narrowest(first, second, apart.negative(), fluid));
                }
            }
        }
    }

    private Meeting meeting(Solid first, Solid second, Vec image) {
        return new Meeting(
                first.id,
                second.id,
                Math.round((image.x() - second.x) / solids.box.width()),
                Math.round((image.y() - second.y) / solids.box.height()));
    }
}
