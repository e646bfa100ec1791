package plankton.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import plankton.engine.geometry.Bounds;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.near.Figure;
import plankton.engine.internal.near.NearPair;
import plankton.engine.internal.text.Words;

/** Puts the bodies into the box: the single ones where they are stated, and then the groups at random. */
final class Placement {
    /** A fixed body may stick out of the box, but one this many times its size is a slip of units. */
    private static final int LARGEST_IN_BOXES = 20;

    private final Mistakes mistakes;
    private final Domain domain;

    Placement(Mistakes mistakes, Domain domain) {
        this.mistakes = mistakes;
        this.domain = domain;
    }

    List<Body> place(List<Body> single, List<Group> groups) {
        List<Solid> solids = new ArrayList<>();
        for (Body body : single) {
            // A path is not wrapped, so it may start where another one ended, beyond a periodic side.
            Solid solid = Solid.of(body).movedTo(domain.wrapped(body.position()));
            if (!mistakes.isFull() && isInBox(at(solid), solid)) {
                if (!body.isFixed()) {
                    checkSides(at(solid), solid);
                }
                solids.add(solid);
            }
        }
        checkOverlaps(solids);
        List<Body> placed = new ArrayList<>(solids.stream().map(Solid::body).toList());
        placed.addAll(new Scatter(mistakes, domain, solids, groups).place());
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

    private Mistakes.At at(Solid solid) {
        return mistakes.at("body", solid.body().name(), "at");
    }

    /** Each body is blamed at most once for its own images, and once for the bodies before it. */
    private void checkOverlaps(List<Solid> solids) {
        List<Figure> figures = solids.stream().map(Solid::figure).toList();
        double touching =
                1e-6 * figures.stream().mapToDouble(Figure::reach).max().orElse(0);
        Set<List<Object>> blamed = new HashSet<>();
        for (NearPair pair : NearPair.among(figures, domain.tiling(), touching)) {
            Solid earlier = solids.get(pair.first());
            Solid later = solids.get(pair.second());
            List<Object> blame = List.of(pair.second(), pair.first() == pair.second());
            if (mistakes.isFull()
                    || blamed.contains(blame)
                    || (earlier.body().isFixed() && later.body().isFixed())) {
                continue;
            }
            Solid image = earlier.movedTo(later.centre().plus(pair.apart()));
            later.contactWith(image, 0).ifPresent(place -> {
                blamed.add(blame);
                refuseOverlap(later, earlier, image, place);
            });
        }
    }

    private void refuseOverlap(Solid solid, Solid other, Solid image, Vec place) {
        String name = "'" + solid.body().name() + "'";
        if (solid.equals(other)) {
            at(solid)
                    .word("shape")
                    .fail(name + " overlaps its own periodic image near " + Words.point(place)
                            + ". Make it smaller or the box larger.");
            return;
        }
        double shift = image.centre().minus(other.centre()).length();
        boolean isAcross = shift > Math.min(domain.size().x(), domain.size().y()) / 2;
        at(solid)
                .fail(name + " and '" + other.body().name() + "' overlap or touch at the start, near "
                        + Words.point(place) + (isAcross ? ", across a periodic side" : "")
                        + ". Only fixed bodies may overlap each other.");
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
