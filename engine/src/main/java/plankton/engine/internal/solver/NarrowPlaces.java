package plankton.engine.internal.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.BoxSide;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.near.Approach;
import plankton.engine.internal.near.Figure;
import plankton.engine.internal.near.Narrows;
import plankton.engine.internal.near.Neck;
import plankton.engine.internal.near.Obstacle;
import plankton.engine.internal.text.Words;
import plankton.engine.laws.Forces;
import plankton.engine.model.Body;
import plankton.engine.model.Case;
import plankton.engine.model.PairForce;

/** Finds the gaps and thin parts that even the finest particles do not resolve, with the bodies where they start. */
final class NarrowPlaces {
    private static final int ACROSS_A_GAP = 4;
    private static final int ACROSS_A_SOLID = 2;
    private static final int MOST_LISTED = 5;

    private final Case c;
    private final Solids solids;
    private final double finest;
    private final List<Finding> findings = new ArrayList<>();

    private record Finding(double severity, String text) {}

    private NarrowPlaces(Case c) {
        this.c = c;
        solids = new Solids(c);
        finest = c.resolution().spacing() / c.resolution().refinement();
    }

    /** A sentence for each of the worst places, the worst first. An accuracy resolves them all. */
    static List<String> warnings(Case c) {
        if (c.resolution().accuracy().isPresent()) {
            return List.of();
        }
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
        Set<Shape> examined = new HashSet<>();
        c.bodies().stream().filter(body -> examined.add(body.shape())).forEach(this::examineShape);
        List<BoxSide> walls = solids.sides.stream().filter(BoxSide::isWall).toList();
        List<Solid> all = new ArrayList<>(solids.bodies);
        all.addAll(walls);
        List<Figure> figures = c.bodies().stream()
                .map(body -> Figure.of(body.shape(), body.position(), body.angle()))
                .toList();
        List<Obstacle> planes = walls.stream()
                .<Obstacle>map(wall -> new Obstacle.HalfPlane(wall.position(), wall.side.inward()))
                .toList();
        for (Narrows narrows : Narrows.among(figures, planes, solids.box.tiling(), ACROSS_A_GAP * finest)) {
            Solid first = all.get(narrows.first());
            Solid second = all.get(narrows.second());
            String other = second instanceof BoxSide
                    ? "the " + second.name() + " wall"
                    : first.id == second.id ? "its periodic image" : "'" + second.name() + "'";
            if (c.pairForces().stream().noneMatch(force -> lubricates(force, first, second))) {
                Approach place = narrows.place();
                note(
                        "The gap between '" + first.name() + "' and " + other,
                        place.width(),
                        place.middle(),
                        ACROSS_A_GAP);
            }
        }
    }

    private void examineShape(Body body) {
        Neck thin = Neck.thinnestPart(body.shape(), ACROSS_A_SOLID * finest);
        note("A thin part of '" + body.name() + "'", thin.width(), inBox(thin, body), ACROSS_A_SOLID);
        Neck slot = Neck.narrowestSlot(body.shape(), ACROSS_A_GAP * finest);
        note("A gap within '" + body.name() + "'", slot.width(), inBox(slot, body), ACROSS_A_GAP);
    }

    private static Vec inBox(Neck neck, Body body) {
        return neck.middle().rotated(body.angle()).plus(body.position());
    }

    /** Lubrication supplies what the particles miss, for a body that moves. */
    private static boolean lubricates(PairForce force, Solid one, Solid other) {
        List<String> names = force.between();
        return force.law().equals(Forces.lubrication())
                && !(one.isFixed() && other.isFixed())
                && (names.isEmpty()
                        || (one.answersTo(names.get(0)) && other.answersTo(names.get(1)))
                        || (one.answersTo(names.get(1)) && other.answersTo(names.get(0))));
    }

    /** Surfaces that touch or overlap have no gap between them. */
    private void note(String what, double width, Vec middle, int wanted) {
        double across = width / finest;
        if (across > 1e-6 && across < wanted * (1 - 1e-6)) {
            Vec at = solids.box.tiling().wrapped(middle);
            findings.add(new Finding(
                    wanted / across,
                    what + " is " + Words.number(width, 3) + " m wide near "
                            + Words.point(Vec.of(rounded(at.x()), rounded(at.y()))) + ": " + Words.number(across, 2)
                            + " of the finest particles across, where " + wanted
                            + " are needed. Lower the spacing or raise"
                            + " refine, to a finest spacing of " + Words.number(width / wanted, 2)
                            + " m, or state an accuracy in place of the spacing."));
        }
    }

    private double rounded(double coordinate) {
        double grain = Math.pow(10, Math.floor(Math.log10(finest)) - 1);
        return grain * Math.rint(coordinate / grain);
    }
}
