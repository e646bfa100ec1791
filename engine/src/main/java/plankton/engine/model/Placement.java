package plankton.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plankton.engine.geometry.Bounds;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.text.Words;

/** Puts the bodies into the box: the single ones where they are stated, and then the groups at random. */
final class Placement {
    /** A fixed body may stick out of the box, but one this many times its size is a slip of units. */
    private static final int LARGEST_IN_BOXES = 20;

    private final Mistakes mistakes;
    private final Domain domain;
    private final SolidGrid grid;

    Placement(Mistakes mistakes, Domain domain, int count) {
        this.mistakes = mistakes;
        this.domain = domain;
        grid = new SolidGrid(domain, count);
    }

    List<Body> place(List<Body> single, List<Group> groups) {
        List<Body> placed = new ArrayList<>();
        for (Body body : single) {
            // A path is not wrapped, so it may start where another one ended, beyond a periodic side.
            Solid solid = Solid.of(body).movedTo(domain.wrapped(body.position()));
            Mistakes.At at = mistakes.at("body", body.name(), "at");
            if (!mistakes.isFull() && isInBox(at, solid)) {
                checkClear(at, solid);
                grid.add(solid);
                placed.add(body);
            }
        }
        for (Group group : groups) {
            Mistakes.At at = mistakes.at("bodies", group.name(), "scatter");
            placed.addAll(new Scatter(group, domain, grid, placed.size()).place(at));
        }
        return placed;
    }

    static String extent(Domain domain) {
        return "from " + Words.point(domain.origin()) + " to "
                + Words.point(domain.origin().plus(domain.size()));
    }

    private boolean isInBox(Mistakes.At at, Solid solid) {
        String name = "'" + solid.body().name() + "'";
        Bounds bounds = solid.bounds();
        boolean huge = (domain.periodicX()
                        && bounds.width() > LARGEST_IN_BOXES * domain.size().x())
                || (domain.periodicY()
                        && bounds.height() > LARGEST_IN_BOXES * domain.size().y());
        boolean showsSurface = Arrays.stream(Side.values()).allMatch(side -> solid.clearance(domain, side) >= 0)
                || solid.surfacePointWithin(
                                this::distanceToBox, -1e-9 * domain.size().length())
                        .isPresent();
        if (huge
                || (!showsSurface
                        && solid.distance(domain.origin().plus(domain.size().div(2))) < 0)) {
            return at.word("shape")
                    .fail(name + " measures " + Words.number(bounds.width()) + " by " + Words.number(bounds.height())
                            + " m, which is too large for the box, " + extent(domain)
                            + ". Check the units of its shape.");
        }
        return showsSurface
                || at.fail(name + " at " + Words.point(solid.body().position()) + " is outside the box, "
                        + extent(domain) + ".");
    }

    private double distanceToBox(Vec point) {
        Vec offset = point.minus(domain.origin()).minus(domain.size().div(2));
        return Math.max(
                Math.abs(offset.x()) - domain.size().x() / 2,
                Math.abs(offset.y()) - domain.size().y() / 2);
    }

    private void checkClear(Mistakes.At at, Solid solid) {
        String name = "'" + solid.body().name() + "'";
        boolean fixed = solid.body().isFixed();
        if (!fixed) {
            checkSides(at, solid);
            grid.contactWithOwnImage(solid, 0).ifPresent(contact -> at.word("shape")
                    .fail(name + " overlaps its own periodic image near " + Words.point(contact.place())
                            + ". Make it smaller or the box larger."));
        }
        grid.contact(solid, 0, other -> !(fixed && other.body().isFixed()))
                .ifPresent(contact ->
                        at.fail(name + " and '" + contact.other().body().name()
                                + "' overlap or touch at the start, near " + Words.point(contact.place())
                                + (contact.acrossPeriodicSide() ? ", across a periodic side" : "")
                                + ". Only fixed bodies may overlap each other."));
    }

    private void checkSides(Mistakes.At at, Solid solid) {
        for (Side side : Side.values()) {
            Boundary boundary = domain.boundary(side);
            double clearance = solid.clearance(domain, side);
            double touching = 1e-9 * solid.shape().reach();
            if (!boundary.isPeriodic() && clearance <= touching) {
                String what = "the " + side.label() + (boundary.isWall() ? " wall" : " side");
                at.fail("'" + solid.body().name() + "' at "
                        + Words.point(solid.body().position())
                        + (clearance < -touching
                                ? " overlaps " + what + ", and reaches " + Words.number(-clearance, 3)
                                        + " m outside the box"
                                : " touches " + what)
                        + ". Only a fixed body may do that.");
                return;
            }
        }
    }
}
