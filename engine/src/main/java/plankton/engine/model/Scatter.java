package plankton.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.text.Words;

/**
 * Places a group by random sequential addition: each member takes the first random place that is free. Disks jam at
 * about 55% cover, their gaps counted in. The places depend on neither the resolution nor the machine.
 */
final class Scatter {
    private static final int TRIES = 20_000;

    private final Group group;
    private final Domain domain;
    private final SolidGrid grid;
    private final Random random;
    private final Solid template;

    Scatter(Group group, Domain domain, SolidGrid grid, int placedBefore) {
        this.group = group;
        this.domain = domain;
        this.grid = grid;
        template = Solid.of(group.template());
        // Random starts out alike for seeds that are close; the golden ratio spreads them.
        random = new Random(((group.seed() * 0x9e3779b97f4a7c15L) >>> 16) + placedBefore);
    }

    /** The members; if they do not fit, a mistake and none. */
    List<Body> place(Mistakes.At at) {
        String refusal = "The scatter of '" + group.name() + "' cannot fit " + group.count() + " bodies with a gap of "
                + Words.number(group.gap(), 3) + " m in the box, " + Placement.extent(domain) + ": ";
        double area = group.template().shape().area();
        double withGap = area * Math.pow(1 + group.gap() / (2 * Math.sqrt(area / Math.PI)), 2);
        double cover =
                group.count() * withGap / (domain.size().x() * domain.size().y());
        String share = "With their gaps they need " + Words.number(100 * cover, 3)
                + "% of it, and random places run out near 50%.";
        if (cover > 1 || template.shape().reach() > domain.size().length()) {
            at.fail(refusal + "they are too large or too many. " + share);
            return List.of();
        }
        List<Body> members = new ArrayList<>();
        while (members.size() < group.count()) {
            Optional<Solid> free = findPlace();
            if (free.isEmpty()) {
                at.fail(refusal + "there was room for " + members.size() + ". " + share
                        + " Use fewer or smaller bodies, a smaller gap or a larger box.");
                return List.of();
            }
            Body member = free.get().body().withName(group.memberName(members.size() + 1));
            members.add(member.withGroup(group.memberGroup())
                    .withPosition(free.get().centre()));
            grid.add(free.get());
        }
        return members;
    }

    private Optional<Solid> findPlace() {
        for (int attempt = 0; attempt < TRIES; attempt++) {
            Solid turned = group.randomAngles()
                    ? Solid.of(group.template().withAngle(2 * Math.PI * random.nextDouble()))
                    : template;
            Vec offset = Vec.of(
                    random.nextDouble() * domain.size().x(),
                    random.nextDouble() * domain.size().y());
            Solid solid = turned.movedTo(domain.origin().plus(offset));
            if (isClearOfSides(solid)
                    && grid.contact(solid, group.gap(), other -> true).isEmpty()
                    && grid.contactWithOwnImage(solid, group.gap()).isEmpty()) {
                return Optional.of(solid);
            }
        }
        return Optional.empty();
    }

    private boolean isClearOfSides(Solid solid) {
        for (Side side : Side.values()) {
            if (!domain.boundary(side).isPeriodic() && solid.clearance(domain, side) <= group.gap()) {
                return false;
            }
        }
        return true;
    }
}
