package plankton.dsl.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import plankton.engine.geometry.Bounds;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Body;
import plankton.engine.model.Case;
import plankton.engine.model.Side;

/** Finds the gaps and thin parts that even the finest particles do not resolve, with the bodies where they start. */
public final class NarrowPlaces {
    private static final int ACROSS_A_GAP = 4;
    private static final int ACROSS_A_SOLID = 2;
    private static final int MOST_LISTED = 5;

    private final Case c;
    private final Box box;
    private final double finest;
    private final List<Finding> findings = new ArrayList<>();

    private record Finding(double severity, String text) {}

    private NarrowPlaces(Case c) {
        this.c = c;
        box = Box.of(c.domain());
        finest = c.resolution().spacing() / c.resolution().refinement();
    }

    /** A sentence for each of the worst places, the worst first. */
    public static List<String> warnings(Case c) {
        NarrowPlaces places = new NarrowPlaces(c);
        places.search();
        places.findings.sort(Comparator.comparingDouble(Finding::severity).reversed());
        List<String> warnings = new ArrayList<>();
        places.findings.stream().limit(MOST_LISTED).forEach(finding -> warnings.add(finding.text()));
        if (places.findings.size() > MOST_LISTED) {
            warnings.add("Gaps and thin parts like these, not listed: " + (places.findings.size() - MOST_LISTED) + ".");
        }
        return warnings;
    }

    private void search() {
        List<Body> bodies = c.bodies();
        STRtree index = new STRtree();
        for (int i = 0; i < bodies.size(); i++) {
            index.insert(surroundings(bodies.get(i), Vec.ZERO), i);
        }
        Set<Shape> examined = new HashSet<>();
        for (int i = 0; i < bodies.size(); i++) {
            Body body = bodies.get(i);
            if (examined.add(body.shape())) {
                examineShape(body);
            }
            examineWalls(body);
            for (Vec shift : box.images()) {
                for (Object found : index.query(surroundings(body, shift))) {
                    // A body meets its own image on two sides, which is one gap.
                    if ((int) found > i || ((int) found == i && (shift.x() > 0 || (shift.x() == 0 && shift.y() > 0)))) {
                        examinePair(body, shift, bodies.get((int) found));
                    }
                }
            }
        }
    }

    private Envelope surroundings(Body body, Vec shift) {
        Vec centre = body.position().plus(shift);
        Envelope envelope = new Envelope(centre.x(), centre.x(), centre.y(), centre.y());
        envelope.expandBy(body.shape().reach() + ACROSS_A_GAP * finest / 2);
        return envelope;
    }

    private void examineShape(Body body) {
        Clearance thin = Clearance.thinnestPart(body.shape(), ACROSS_A_SOLID * finest);
        note("A thin part of '" + body.name() + "'", thin.placed(body), ACROSS_A_SOLID);
        Clearance slot = Clearance.narrowestSlot(body.shape(), ACROSS_A_GAP * finest);
        note("A gap within '" + body.name() + "'", slot.placed(body), ACROSS_A_GAP);
    }

    private void examineWalls(Body body) {
        Shape shape = body.shape().rotated(body.angle()).moved(body.position());
        Bounds bounds = shape.bounds();
        for (Side side : Side.values()) {
            double width =
                    switch (side) {
                        case LEFT -> bounds.minX() - box.x();
                        case RIGHT -> box.x() + box.width() - bounds.maxX();
                        case BOTTOM -> bounds.minY() - box.y();
                        case TOP -> box.y() + box.height() - bounds.maxY();
                    };
            if (box.sides().get(side).equals("wall")
                    && width < ACROSS_A_GAP * finest
                    && !isLubricated(body, side.label(), side.label())) {
                Vec outward = Vec.of(
                        side == Side.RIGHT ? 1 : side == Side.LEFT ? -1 : 0,
                        side == Side.TOP ? 1 : side == Side.BOTTOM ? -1 : 0);
                note(
                        "The gap between '" + body.name() + "' and the " + side.label() + " wall",
                        Clearance.toWall(shape, outward, width),
                        ACROSS_A_GAP);
            }
        }
    }

    private void examinePair(Body body, Vec shift, Body other) {
        String group = other.group().orElse(other.name());
        if (isLubricated(body, other.name(), group)
                || isLubricated(other, body.name(), body.group().orElse(body.name()))) {
            return;
        }
        Vec offset = body.position().plus(shift).minus(other.position()).rotated(-other.angle());
        Shape relative = body.shape().rotated(body.angle() - other.angle()).moved(offset);
        String second = body.name().equals(other.name()) ? "its periodic image" : "'" + other.name() + "'";
        note(
                "The gap between '" + body.name() + "' and " + second,
                Clearance.between(relative, other.shape()).placed(other),
                ACROSS_A_GAP);
    }

    /** Lubrication supplies what the particles miss, for a body that moves. */
    private boolean isLubricated(Body body, String otherName, String otherGroup) {
        return !body.isFixed()
                && c.pairForces().stream()
                        .filter(force -> force.law().toString().equals("lubrication"))
                        .map(force -> force.between())
                        .anyMatch(names -> names.isEmpty()
                                || ((names.contains(body.name())
                                                || names.contains(body.group().orElse(body.name())))
                                        && (names.contains(otherName) || names.contains(otherGroup))));
    }

    /** Surfaces that touch or overlap have no gap between them. */
    private void note(String what, Clearance clearance, int wanted) {
        double across = clearance.width() / finest;
        if (across > 1e-6 && across < wanted * (1 - 1e-6)) {
            Vec at = clearance.middle();
            findings.add(new Finding(
                    wanted / across,
                    what + " is " + Words.number(clearance.width(), 3) + " m wide near "
                            + Words.point(Vec.of(rounded(at.x()), rounded(at.y()))) + ": " + Words.number(across, 2)
                            + " of the finest particles across, where " + wanted
                            + " are needed. Lower the spacing or raise"
                            + " refine, to a finest spacing of " + Words.number(clearance.width() / wanted, 2)
                            + " m."));
        }
    }

    private double rounded(double coordinate) {
        double grain = Math.pow(10, Math.floor(Math.log10(finest)) - 1);
        return grain * Math.rint(coordinate / grain);
    }
}
