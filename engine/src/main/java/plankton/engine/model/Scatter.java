package plankton.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.near.Bins;
import plankton.engine.internal.near.Figure;
import plankton.engine.internal.near.NearPair;
import plankton.engine.internal.text.Words;

/**
 * Places groups by random sequential addition: each member takes the first random place that is free. Disks jam at
 * about 55% cover, their gaps counted in; the rest of them are then dropped anywhere, and all are {@linkplain Packing
 * pushed apart}. The places depend on neither the resolution nor the machine.
 */
final class Scatter {
    private static final int TRIES = 20_000;

    private final Mistakes mistakes;
    private final Domain domain;
    private final List<Group> groups;
    private final List<Solid> solids = new ArrayList<>();
    private final List<Packing.Disk> disks = new ArrayList<>();
    private final Bins bins;
    /** A new member that may be too close to a solid has its centre within this of that solid's reach. */
    private final double margin;

    /** The first group of disks that ran out of free places, and how many it had by then. */
    private Group crowded;

    private int roomFor;

    Scatter(Mistakes mistakes, Domain domain, List<Solid> single, List<Group> groups) {
        this.mistakes = mistakes;
        this.domain = domain;
        this.groups = groups;
        margin = groups.stream()
                .filter(this::mayFit)
                .mapToDouble(group -> (1 + 1e-6) * group.template().shape().reach() + group.gap())
                .max()
                .orElse(0);
        bins = new Bins(
                domain.tiling(),
                single.size() + groups.stream().mapToInt(Group::count).sum(),
                margin);
        single.forEach(this::add);
    }

    /** The members of all groups. One that does not fit is a mistake. */
    List<Body> place() {
        int single = solids.size();
        groups.forEach(this::place);
        if (crowded != null && !new Packing(domain, solids, disks, crowded.seed()).succeeds()) {
            refuse(crowded, "there was room for " + roomFor + ".");
            return List.of();
        }
        return solids.subList(single, solids.size()).stream()
                .map(solid -> solid.body().withPosition(solid.centre()))
                .toList();
    }

    private void place(Group group) {
        if (!mayFit(group)) {
            refuse(group, "they are too large or too many.");
            return;
        }
        // Random starts out alike for seeds that are close; the golden ratio spreads them.
        Random random = new Random(((group.seed() * 0x9e3779b97f4a7c15L) >>> 16) + solids.size());
        Solid template = Solid.of(group.template());
        boolean isDisk = template.shape().isCircle();
        for (int member = 0; member < group.count(); member++) {
            Optional<Solid> free = isDisk && crowded != null ? Optional.empty() : findPlace(group, template, random);
            if (free.isEmpty() && (!isDisk || !isClearOfItself(template, group.gap()))) {
                refuse(group, "there was room for " + member + ".");
                return;
            }
            if (free.isEmpty() && crowded == null) {
                crowded = group;
                roomFor = member;
            }
            Solid solid = free.orElseGet(() -> anywhere(group, template, random));
            if (isDisk) {
                disks.add(new Packing.Disk(solids.size(), group.gap()));
            }
            Body body = solid.body().withName(group.memberName(member + 1)).withGroup(group.memberGroup());
            add(new Solid(body, solid.shape(), solid.centre()));
        }
    }

    private void add(Solid solid) {
        if (!groups.isEmpty()) {
            bins.add(solids.size(), solid.centre(), solid.shape().reach() + margin);
        }
        solids.add(solid);
    }

    private Optional<Solid> findPlace(Group group, Solid template, Random random) {
        for (int attempt = 0; attempt < TRIES; attempt++) {
            Solid solid = anywhere(group, template, random);
            if (isClearOfSides(solid, group.gap())
                    && isClearOfOthers(solid, group.gap())
                    && isClearOfItself(solid, group.gap())) {
                return Optional.of(solid);
            }
        }
        return Optional.empty();
    }

    private Solid anywhere(Group group, Solid template, Random random) {
        Solid turned = group.randomAngles()
                ? Solid.of(group.template().withAngle(2 * Math.PI * random.nextDouble()))
                : template;
        Vec offset = Vec.of(
                random.nextDouble() * domain.size().x(),
                random.nextDouble() * domain.size().y());
        return turned.movedTo(domain.origin().plus(offset));
    }

    private boolean isClearOfSides(Solid solid, double gap) {
        for (Side side : Side.values()) {
            if (!domain.boundary(side).isPeriodic() && solid.clearance(domain, side) <= gap) {
                return false;
            }
        }
        return true;
    }

    private boolean isClearOfOthers(Solid solid, double gap) {
        Vec centre = solid.centre();
        for (int entry = bins.first(centre.x(), centre.y()); entry >= 0; entry = bins.next(entry)) {
            Solid other = solids.get(bins.disk(entry)).movedTo(bins.centre(entry));
            if (solid.contactWith(other, gap).isPresent()) {
                return false;
            }
        }
        return true;
    }

    private boolean isClearOfItself(Solid solid, double gap) {
        Figure figure = solid.figure();
        return NearPair.among(List.of(figure), domain.tiling(), gap + 1e-6 * figure.reach()).stream()
                .map(pair -> solid.movedTo(solid.centre().plus(pair.apart())))
                .allMatch(image -> solid.contactWith(image, gap).isEmpty());
    }

    private boolean mayFit(Group group) {
        return cover(group) <= 1
                && group.template().shape().reach() <= domain.size().length();
    }

    /** The share of the box that a group needs, with half its gap round each member. */
    private double cover(Group group) {
        double area = group.template().shape().area();
        double withGap = area * Math.pow(1 + group.gap() / (2 * Math.sqrt(area / Math.PI)), 2);
        return group.count() * withGap / (domain.size().x() * domain.size().y());
    }

    private void refuse(Group group, String reason) {
        double cover = groups.stream().mapToDouble(this::cover).sum();
        String what = group.isOneBody() ? "it" : group.count() + " bodies";
        mistakes.at("bodies", group.name(), "scatter")
                .fail("The scatter of '" + group.name() + "' cannot fit " + what + " with a gap of "
                        + Words.number(group.gap(), 3) + " m in the box, " + Placement.extent(domain) + ": " + reason
                        + " With their gaps the scattered bodies need " + Words.number(100 * cover, 3) + "% of it, and "
                        + (group.template().shape().isCircle()
                                ? "disks jam near 80%."
                                : "random places run out near 50%.")
                        + " Use fewer or smaller bodies, a smaller gap or a larger box.");
    }
}
