package plankton.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.near.Figure;
import plankton.engine.internal.near.NearPair;
import plankton.engine.internal.near.Obstacle;

/**
 * Pushes overlapping disks apart, pair by pair, until each has its gap. It aims at a little more than that gap, so that
 * it ends, and so that no two start all but touching. When the disks jam, it aims lower and moves the worst one elsewhere.
 */
final class Packing {
    /** The room that is aimed at beyond the gap, in radii: at first, and at least. Half of it is enough. */
    private static final double FIRST_ROOM = 0.04;

    private static final double LEAST_ROOM = 0.002;
    /** Successive over-relaxation: a pair is pushed so many times as far as it needs. */
    private static final double OVERSHOOT = 1.5;
    /** Pairs are listed this many radii beyond their gaps, and again when a disk has moved a third of that. */
    private static final double SKIN = 0.6;

    private static final int SWEEPS_A_ROUND = 50;
    /** The disks are jammed if a round leaves more than this share of their overlap. */
    private static final double JAMMED = 0.9;

    private static final int MOST_JAMS = 40;

    /** A scattered disk: its place among the solids, and its gap. Of two disks, the later one's gap holds. */
    record Disk(int index, double gap) {}

    private final Domain domain;
    private final List<Solid> solids;
    private final List<Disk> disks;
    private final Random random;
    private final List<Obstacle> sides = new ArrayList<>();
    /** NaN for a solid that stays where it is. */
    private final double[] gap;

    private final Vec[] moved;
    private final double[] overlap;
    private final double radius;
    private final SurfacePoint foot = new SurfacePoint();
    private List<Figure> listed = List.of();
    private List<NearPair> pairs = List.of();
    private double room;

    /** @param solids in which the disks are moved */
    Packing(Domain domain, List<Solid> solids, List<Disk> disks, long seed) {
        this.domain = domain;
        this.solids = solids;
        this.disks = disks;
        random = new Random(seed);
        gap = new double[solids.size()];
        Arrays.fill(gap, Double.NaN);
        disks.forEach(disk -> gap[disk.index] = disk.gap);
        moved = new Vec[solids.size()];
        Arrays.fill(moved, Vec.ZERO);
        overlap = new double[solids.size()];
        radius = disks.stream()
                .mapToDouble(disk -> solids.get(disk.index).shape().reach())
                .average()
                .orElseThrow();
        room = FIRST_ROOM * radius;
        for (Side side : Side.values()) {
            if (!domain.boundary(side).isPeriodic()) {
                sides.add(domain.behind(side));
            }
        }
    }

    boolean succeeds() {
        listPairs();
        double last = Double.POSITIVE_INFINITY;
        for (int jams = 0; jams < MOST_JAMS; ) {
            for (int k = 0; k < SWEEPS_A_ROUND; k++) {
                sweep(OVERSHOOT);
            }
            listPairs();
            sweep(0);
            if (Arrays.stream(overlap).allMatch(depth -> depth < room / 2)) {
                return true;
            }
            double left = Arrays.stream(overlap).sum();
            if (left > JAMMED * last) {
                jams++;
                shake();
                left = Double.POSITIVE_INFINITY;
            }
            last = left;
        }
        return false;
    }

    private void shake() {
        if (room > LEAST_ROOM * radius) {
            room /= 2;
            return;
        }
        Disk worst = disks.get(0);
        for (Disk disk : disks) {
            worst = overlap[disk.index] > overlap[worst.index] ? disk : worst;
        }
        Vec size = domain.size();
        Vec place = domain.origin().plus(Vec.of(random.nextDouble() * size.x(), random.nextDouble() * size.y()));
        moved[worst.index] = place.minus(listed.get(worst.index).centre());
        listPairs();
    }

    /** Puts the disks where they have moved to, and finds their neighbours. */
    private void listPairs() {
        for (Disk disk : disks) {
            Solid solid = solids.get(disk.index);
            solids.set(
                    disk.index,
                    solid.movedTo(domain.tiling().wrapped(solid.centre().plus(moved[disk.index]))));
            moved[disk.index] = Vec.ZERO;
        }
        double widest = disks.stream().mapToDouble(Disk::gap).max().orElseThrow();
        listed = solids.stream().map(Solid::figure).toList();
        pairs = NearPair.among(listed, domain.tiling(), widest + room + SKIN * radius);
    }

    /** Measures the deepest overlap of each disk, and pushes it by a multiple of each. */
    private void sweep(double push) {
        if (Arrays.stream(moved).anyMatch(way -> way.length() > SKIN * radius / 3)) {
            listPairs();
        }
        Arrays.fill(overlap, 0);
        for (NearPair pair : pairs) {
            int one = pair.first();
            int other = pair.second();
            if (one != other && isDisk(one) && isDisk(other)) {
                Vec apart = pair.apart().plus(moved[one]).minus(moved[other]);
                double depth = listed.get(one).reach() + listed.get(other).reach() + gap[other] + room - apart.length();
                give(one, apart.unit(), depth, push / 2);
                give(other, apart.unit().negative(), depth, push / 2);
            } else if (isDisk(one) && !isDisk(other)) {
                Vec image = listed.get(one).centre().minus(pair.apart());
                avoid(one, listed.get(other).movedTo(image), push);
            } else if (isDisk(other) && !isDisk(one)) {
                Vec image = listed.get(other).centre().plus(pair.apart());
                avoid(other, listed.get(one).movedTo(image), push);
            }
        }
        for (Obstacle side : sides) {
            disks.forEach(disk -> avoid(disk.index, side, push));
        }
    }

    private void avoid(int disk, Obstacle obstacle, double push) {
        Vec centre = listed.get(disk).centre().plus(moved[disk]);
        obstacle.nearest(centre.x(), centre.y(), foot);
        double depth = listed.get(disk).reach() + gap[disk] + room - foot.distance;
        give(disk, Vec.of(foot.normalX, foot.normalY), depth, Math.min(1, push));
    }

    private void give(int disk, Vec direction, double depth, double share) {
        if (depth > 0) {
            overlap[disk] = Math.max(overlap[disk], depth);
            moved[disk] = moved[disk].plus(direction.multiply(share * depth));
        }
    }

    private boolean isDisk(int solid) {
        return !Double.isNaN(gap[solid]);
    }
}
